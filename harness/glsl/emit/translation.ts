import type { Shader, Statement, UserFunction, Variable } from "../ast.js";
import { unsupported } from "../problems.js";
import type { Program } from "../program.js";
import { control } from "../protocol.js";
import { contains, webGlSamplers } from "../types.js";
import { functionsReachedFrom } from "../walk.js";
import { EsPrinter } from "./es-printer.js";
import { needsCounting } from "./loop-bounds.js";
import type { Names } from "./names.js";

export type CountedLoop = NonNullable<Program["loops"]>[number];

export const header = `#version 300 es
precision highp float;
precision highp int;
${webGlSamplers.map((name) => `precision highp ${name};`).join("\n")}`;

// The loop that is blamed is the one that has gone round most often without ending.
const loopCounter = (budget: string): string => `uniform int ${budget};
int fm_turns = 0, fm_longest = 0, fm_culprit = 0, fm_overrun = 0;
bool fm_turn(int loop, int own) {
  if (own > fm_longest) { fm_longest = own; fm_culprit = loop; }
  if (++fm_turns > ${budget} && fm_overrun == 0) fm_overrun = fm_culprit;
  return fm_overrun == 0;
}`;

/** What a stage puts around the author's code. */
export interface Wrapping {
  declarations: readonly string[];
  before: readonly string[];
  after: readonly string[];
}

/**
 * One shader in ES 3.00. Its inputs and outputs become plain globals, which a `main` of ours fills and empties.
 * Blocks, outputs that survive `EmitVertex` and inputs that nothing feeds then need no case of their own.
 */
export class Translation {
  readonly countsLoops: boolean;
  private readonly printer: EsPrinter;
  private readonly code: string[];
  private readonly run: string[];

  constructor(
    readonly shader: Shader,
    readonly names: Names,
    loops: CountedLoop[],
  ) {
    const main = shader.functions.find(({ name }) => name === "main")!;
    const { at } = main;
    // ES takes only constant initialisers for globals.
    const statements = shader.globals.flatMap((variable): Statement[] => {
      const { type, initialiser: value } = variable;
      if (!value || variable.value) return [];
      const target = { kind: "variable", type, at, variable } as const;
      return [{ kind: "expression", at, expression: { kind: "assign", type, at, operator: "=", target, value } }];
    });
    statements.push({
      kind: "expression",
      at,
      expression: { kind: "call", type: main.returns, at, callee: main, args: [] },
    });
    const start: UserFunction = { ...main, body: { kind: "block", at, statements } };

    this.countsLoops = needsCounting(statements);
    const numberLoop = (loop: Statement): number => loops.push({ stage: shader.stage, at: loop.at });
    const printer = (this.printer = new EsPrinter(names, this.countsLoops ? numberLoop : undefined));
    const reached = [...functionsReachedFrom(start)].slice(1);
    this.code = [
      ...reached.map((each) => `${printer.head(each)};`),
      ...reached.map((each) => printer.definition(each)),
    ];
    this.run = statements.map((statement) => printer.statement(statement));
  }

  /** Whether code that can run mentions the variable. */
  uses(variable: Variable): boolean {
    return this.printer.mentioned.has(variable);
  }

  name(variable: Variable): string {
    return this.printer.variableName(variable);
  }

  /** The global that stands for a built-in variable, if the shader mentions it. */
  builtIn(name: string): string | undefined {
    const variable = this.shader.builtIns.find((each) => each.name === name);
    return variable && this.name(variable);
  }

  /** Statements that give built-in inputs their values. */
  fill(values: Readonly<Record<string, string>>): string[] {
    return Object.entries(values).flatMap(([name, value]) =>
      this.builtIn(name) ? `${this.builtIn(name)} = ${value};` : [],
    );
  }

  private global(variable: Variable): string {
    const { storage, builtIn, type, at } = variable;
    const isAttribute = storage === "in" && this.shader.stage === "vertex" && !builtIn;
    if (isAttribute && type.kind === "array") unsupported(at, "an array as an attribute");
    if (contains(type, ({ kind, name }) => kind === "sampler" && !webGlSamplers.includes(name))) {
      unsupported(at, `a ${type.name}`);
    }
    return `${storage === "uniform" || isAttribute ? `${storage} ` : ""}${this.printer.declaration(variable)}`;
  }

  source({ declarations, before, after }: Wrapping): string {
    const { builtIns, globals, stage } = this.shader;
    const variables = [...builtIns, ...globals].filter((each) => this.uses(each)).map((each) => this.global(each));
    return [
      header,
      ...this.printer.structs.values(),
      ...variables,
      ...(this.countsLoops ? [loopCounter(stage === "fragment" ? control.fragmentBudget : control.vertexBudget)] : []),
      ...declarations,
      ...[...this.printer.helpers].map(([definition, name]) => definition.replaceAll("@", name)),
      ...this.code,
      `void main() {\n  ${[...before, ...this.run, ...after].join("\n  ")}\n}\n`,
    ].join("\n");
  }
}
