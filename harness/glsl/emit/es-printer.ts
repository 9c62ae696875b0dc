import type {
  Expression,
  ExpressionOf,
  NumericType,
  Statement,
  StatementOf,
  StructType,
  Type,
  UserFunction,
  Variable,
} from "../ast.js";
import { constantValue, isConstant } from "../check/constants.js";
import { level, Printer, printNumber } from "../printer.js";
import { unsupported } from "../problems.js";
import { holdsSampler, int, isScalar, sameType, sizeOf } from "../types.js";
import { operandsOf } from "../walk.js";
import type { Names } from "./names.js";
import { signedRemainder, standInFor } from "./stand-ins.js";

/** Each choice repeats its call once for each sampler, and choices can nest. */
const maxSamplerChoices = 200;
const maxSamplers = 32;

/** A selector chain such as `maps[i].colour`, with one index replaced. */
function withIndex(chain: Expression, step: Expression, index: Expression): Expression {
  if (chain === step && chain.kind === "index") return { ...chain, index };
  return "base" in chain ? { ...chain, base: withIndex(chain.base, step, index) } : chain;
}

function variableIndexIn(chain: Expression): ExpressionOf<"index"> | undefined {
  if (chain.kind === "index" && !isConstant(chain.index)) return chain;
  return "base" in chain ? variableIndexIn(chain.base) : undefined;
}

/** Prints GLSL ES 3.00, and collects the definitions that the printed code needs. */
export class EsPrinter extends Printer {
  readonly structs = new Map<string, string>();
  readonly helpers = new Map<string, string>();
  readonly mentioned = new Set<Variable>();
  private samplerChoices = 0;

  constructor(
    private readonly names: Names,
    /** Gives a loop its number. Left out when loops are not counted. */
    private readonly numberLoop?: (loop: Statement) => number,
  ) {
    super();
  }

  override variableName(variable: Variable): string {
    this.mentioned.add(variable);
    return this.names.variable(variable);
  }

  override functionName(callee: UserFunction): string {
    return this.names.function(callee);
  }

  override fieldName(struct: StructType, name: string): string {
    return this.names.field(struct, name);
  }

  /** WebGL allows no void operand of `,` or `?:`, so void functions return a bool. */
  override typeName(type: Type): string {
    if (type.kind === "array") return `${this.typeName(type.element)}[${type.length}]`;
    if (type.kind !== "struct") return type.kind === "void" ? "bool" : type.name;
    const name = this.names.struct(type);
    if (!this.structs.has(name)) {
      for (const field of type.fields) this.typeName(field.type);
      this.structs.set(name, "").set(name, this.struct(type));
    }
    return name;
  }

  /** Defines something once, and returns the name that it has in place of `@`. */
  private helper(definition: string): string {
    if (!this.helpers.has(definition)) this.helpers.set(definition, `fm_helper${this.helpers.size}`);
    return this.helpers.get(definition)!;
  }

  protected override bare(node: Expression): string {
    switch (node.kind) {
      case "convert":
        return `${node.type.name}(${this.list([node.operand])})`;
      case "swizzle":
        if (!isScalar(node.base.type)) break;
        return `${isScalar(node.type) ? "" : node.type.name}(${this.list([node.base])})`;
      case "conditional":
        if (node.type.kind === "struct" || node.type.kind === "array") return this.chooseAggregate(node);
        break;
      case "binary":
      case "assign":
        if (node.operator.startsWith("%") && (node.type as NumericType).scalar === "int") return this.remainder(node);
        break;
      case "call":
      case "builtIn":
        return this.call(node);
    }
    return super.bare(node);
  }

  /** WebGL's `?:` takes no structs or arrays. */
  private chooseAggregate({ type, condition, whenTrue, whenFalse }: ExpressionOf<"conditional">): string {
    const name = this.typeName(type);
    const box = this.helper(
      `${name} @; bool @Put(${name} v) { @ = v; return true; } ${name} @Get(bool b) { return @; }`,
    );
    return `${box}Get((${this.expression(condition)}) ? ${box}Put(${this.list([whenTrue])}) : ${box}Put(${this.list([whenFalse])}))`;
  }

  private call(node: ExpressionOf<"call" | "builtIn">): string {
    for (const arg of node.args) {
      const step = holdsSampler(arg.type) && variableIndexIn(arg);
      if (step) return this.callForEachSampler(node, arg, step);
    }
    if (node.kind === "call") {
      const converted = node.args.find((arg, index) => !sameType(arg.type, node.callee.parameters[index]!.type));
      return converted ? unsupported(converted.at, "an `out` argument of another type") : super.bare(node);
    }
    if (node.type.kind === "void") return `fm_${node.name}()`;
    const result = standInFor(node);
    return result ? this.standIn(node, result) : super.bare(node);
  }

  /** Works out a node by a function whose parameters a, b and c are its operands. */
  private standIn(node: Expression, result: string): string {
    const value = constantValue(node);
    if (value) return `(${this.constant(node.type, value)})`;
    const operands = operandsOf(node);
    const parameters = operands.map(({ type }, index) => `${type.name} ${"abc"[index]}`).join(", ");
    const head = `${node.type.name} @(${node.kind === "assign" ? "inout " : ""}${parameters})`;
    return `${this.helper(`${head} { return ${result}; }`)}(${this.list(operands)})`;
  }

  private remainder(node: Expression): string {
    return this.standIn(node, `${node.kind === "assign" ? "a = " : ""}${signedRemainder(node.type as NumericType)}`);
  }

  /** ES picks a sampler from an array only by a constant, so the call is made for whichever constant is meant. */
  private callForEachSampler(
    node: ExpressionOf<"call" | "builtIn">,
    arg: Expression,
    step: ExpressionOf<"index">,
  ): string {
    const count = sizeOf(step.base.type) / sizeOf(step.type);
    if (count > maxSamplers || ++this.samplerChoices > maxSamplerChoices)
      unsupported(step.at, "so many samplers that are picked by a variable");
    const chosen = this.helper(`int @; // ${this.samplerChoices}`);
    const calls = Array.from({ length: count }, (_, value) => {
      const fixed = withIndex(arg, step, { kind: "literal", type: int, at: step.at, value });
      const call = this.call({ ...node, args: node.args.map((each) => (each === arg ? fixed : each)) });
      return value < count - 1 ? `${chosen} == ${value} ? ${call} : ` : call;
    });
    return `(${chosen} = int(${this.list([step.index])}), ${calls.join("")})`;
  }

  private constant(type: Type, value: readonly number[]): string {
    if (type.kind === "numeric") {
      const numbers = value.map((each) => printNumber(type, each)).join(", ");
      return isScalar(type) ? numbers : `${type.name}(${numbers})`;
    }
    const types =
      type.kind === "array"
        ? Array<Type>(type.length).fill(type.element)
        : (type as StructType).fields.map((field) => field.type);
    let offset = 0;
    const parts = types.map((part) => this.constant(part, value.slice(offset, (offset += sizeOf(part)))));
    return `${this.typeName(type)}(${parts.join(", ")})`;
  }

  override declaration(variable: Variable): string {
    const { type, readOnly, value } = variable;
    const head = this.typed(type, this.variableName(variable));
    if (readOnly && value) return `const ${head} = ${this.constant(type, value)};`;
    return variable.initialiser && variable.storage === "local"
      ? `${head} = ${this.list([variable.initialiser])};`
      : `${head};`;
  }

  override statement(node: Statement): string {
    if (node.kind === "struct") return "";
    if (node.kind === "return" && !node.value) return "return true;";
    // A fragment that ran out of turns has to get as far as saying so.
    if (node.kind === "discard" && this.numberLoop) return "if (fm_overrun == 0) discard;";
    if (node.kind !== "loop" || !this.numberLoop) return super.statement(node);
    return this.countedLoop(node, this.numberLoop(node));
  }

  private countedLoop(node: StatementOf<"loop">, number: number): string {
    const condition = node.condition ? `(${this.expression(node.condition, level.sequence)}) && ` : "";
    return this.braces([
      `int fm_own${number} = 0;`,
      this.loop(node, `${condition}fm_turn(${number}, ++fm_own${number})`),
    ]);
  }

  definition(callee: UserFunction): string {
    const fallback = `${this.typed(callee.returns, "fm_none")}; return fm_none;`;
    const ends = callee.body!.statements.at(-1)?.kind === "return";
    return `${this.head(callee)} ${this.braces([...this.lines(callee.body!), ends ? "" : fallback])}`;
  }
}
