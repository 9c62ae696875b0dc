import type {
  Block,
  Expression,
  NumericType,
  Statement,
  StatementOf,
  StructType,
  Type,
  UserFunction,
  Variable,
} from "./ast.js";

const binaryLevels = ["||", "^^", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
export const level = { sequence: 0, assign: 1, conditional: 2, binary: 3, prefix: 14, postfix: 15 } as const;

function levelOf(expression: Expression): number {
  switch (expression.kind) {
    case "sequence":
    case "assign":
    case "conditional":
      return level[expression.kind];
    case "binary":
      return level.binary + binaryLevels.findIndex((group) => group.split(" ").includes(expression.operator));
    case "convert":
      return levelOf(expression.operand);
    case "unary":
    case "increment":
    case "literal":
      return level.prefix;
    default:
      return level.postfix;
  }
}

export function printNumber({ scalar }: NumericType, value: number): string {
  if (scalar === "bool") return String(value !== 0);
  if (scalar !== "float") return `${value}${scalar === "uint" ? "u" : ""}`;
  if (Number.isFinite(Math.fround(value))) return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
  return `uintBitsToFloat(${value > 0 ? "0x7f800000u" : value < 0 ? "0xff800000u" : "0x7fc00000u"})`;
}

/** Prints a tree in its author's own terms. The translator overrides what ES spells differently. */
export class Printer {
  variableName(variable: Variable): string {
    return variable.name;
  }

  functionName(callee: UserFunction): string {
    return callee.name;
  }

  typeName(type: Type): string {
    return type.name;
  }

  fieldName(_struct: StructType, name: string): string {
    return name;
  }

  /** In parentheses if it binds less tightly than `least`. */
  expression(expression: Expression, least: number = level.sequence): string {
    const text = this.bare(expression);
    return levelOf(expression) < least ? `(${text})` : text;
  }

  protected list(args: readonly Expression[]): string {
    return args.map((arg) => this.expression(arg, level.assign)).join(", ");
  }

  protected bare(node: Expression): string {
    const tight = (operand: Expression): string => this.expression(operand, level.postfix);
    switch (node.kind) {
      case "literal":
        return printNumber(node.type as NumericType, node.value);
      case "variable":
        return this.variableName(node.variable);
      case "unary":
        return node.operator + this.expression(node.operand, level.prefix).replace(/^[-+]/, " $&");
      case "increment":
        return node.prefix ? node.operator + tight(node.target) : tight(node.target) + node.operator;
      case "binary":
        return `${this.expression(node.left, levelOf(node))} ${node.operator} ${this.expression(node.right, levelOf(node) + 1)}`;
      case "assign":
        return `${tight(node.target)} ${node.operator} ${this.expression(node.value, level.assign)}`;
      case "conditional":
        return `${this.expression(node.condition, level.binary)} ? ${this.list([node.whenTrue])} : ${this.expression(node.whenFalse, level.conditional)}`;
      case "sequence":
        return this.list(node.expressions);
      case "index":
        return `${tight(node.base)}[${this.expression(node.index, level.assign)}]`;
      case "field":
        return `${tight(node.base)}.${this.fieldName(node.base.type as StructType, node.name)}`;
      case "swizzle":
        return `${tight(node.base)}.${node.components.map((component) => "xyzw"[component]).join("")}`;
      case "call":
        return `${this.functionName(node.callee)}(${this.list(node.args)})`;
      case "builtIn":
        return `${node.name}(${this.list(node.args)})`;
      case "construct":
        return `${this.typeName(node.type)}(${this.list(node.args)})`;
      case "convert":
        return this.expression(node.operand);
    }
  }

  /** `float weights[4]`. */
  typed(type: Type, name: string): string {
    return type.kind === "array"
      ? this.typed(type.element, `${name}[${type.length}]`)
      : `${this.typeName(type)} ${name}`;
  }

  declaration(variable: Variable): string {
    const { type, readOnly, initialiser } = variable;
    const value = initialiser ? ` = ${this.list([initialiser])}` : "";
    return `${readOnly ? "const " : ""}${this.typed(type, this.variableName(variable))}${value};`;
  }

  struct(type: StructType): string {
    const fields = type.fields.map((field) => `${this.typed(field.type, this.fieldName(type, field.name))};`);
    return `struct ${this.typeName(type)} { ${fields.join(" ")} };`;
  }

  head(callee: UserFunction): string {
    const parameters = callee.parameters.map(
      (each) =>
        `${each.direction === "in" ? "" : `${each.direction} `}${this.typed(each.type, this.variableName(each))}`,
    );
    return `${this.typeName(callee.returns)} ${this.functionName(callee)}(${parameters.join(", ")})`;
  }

  protected braces(lines: readonly string[]): string {
    return ["{", ...lines.filter(Boolean).map((line) => line.replace(/^/gm, "  ")), "}"].join("\n");
  }

  protected lines({ statements }: Block): string[] {
    return statements.map((statement) => this.statement(statement));
  }

  private enclosed(statement: Statement): string {
    return statement.kind === "block" ? this.statement(statement) : this.braces([this.statement(statement)]);
  }

  private branch({ condition, whenTrue, whenFalse }: StatementOf<"if">): string {
    const start = `if (${this.expression(condition)}) ${this.enclosed(whenTrue)}`;
    if (!whenFalse) return start;
    return `${start} else ${whenFalse.kind === "if" ? this.statement(whenFalse) : this.enclosed(whenFalse)}`;
  }

  protected loop({ form, start, step, body }: StatementOf<"loop">, condition: string): string {
    if (form === "do") return `do ${this.enclosed(body)} while (${condition});`;
    if (form === "while") return `while (${condition}) ${this.enclosed(body)}`;
    const starts = start.map((statement) => this.statement(statement));
    const rest = `${condition}; ${step ? this.expression(step) : ""}) ${this.enclosed(body)}`;
    return starts.length > 1 ? this.braces([...starts, `for (; ${rest}`]) : `for (${starts[0] ?? ";"} ${rest}`;
  }

  statement(node: Statement): string {
    switch (node.kind) {
      case "block":
        return this.braces(this.lines(node));
      case "declare":
        return this.declaration(node.variable);
      case "struct":
        return this.struct(node.type);
      case "expression":
        return `${this.expression(node.expression)};`;
      case "if":
        return this.branch(node);
      case "loop":
        return this.loop(node, node.condition ? this.expression(node.condition) : "");
      case "switch":
        return `switch (${this.expression(node.selector)}) ${this.braces([...this.lines(node.body), node.body.statements.length > 0 ? "break;" : ""])}`;
      case "case":
        return node.value ? `case ${this.expression(node.value)}:` : "default:";
      case "return":
        return node.value ? `return ${this.expression(node.value)};` : "return;";
      default:
        return `${node.kind};`;
    }
  }
}
