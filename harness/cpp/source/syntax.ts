import type { SourceLocation } from "../../errors.js";

/** C++ as plain data, with only what matters to a reader. Pointers are not told from what they point at. */
export type Expression =
  | { kind: "number"; value: number; isWhole?: boolean }
  | { kind: "string"; value: string }
  | { kind: "name"; name: string; scope?: string; typeArguments?: string }
  | { kind: "member"; object: Expression; name: string }
  | { kind: "index"; object: Expression; index: Expression }
  | Call
  // The postfix operators are `x++` and `x--`.
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | Assignment
  | { kind: "conditional"; condition: Expression; then: Expression; otherwise: Expression }
  | { kind: "cast"; type: string; operand: Expression }
  | { kind: "list"; type?: string; items: Expression[] }
  | { kind: "lambda"; definition: FunctionDefinition }
  | { kind: "other"; parts: Expression[] };

export interface Call {
  kind: "call";
  callee: Expression;
  args: Expression[];
  at: SourceLocation;
}

export interface Assignment {
  kind: "assign";
  operator: string;
  target: Expression;
  value: Expression;
  at: SourceLocation;
}

export interface Variable {
  name: string;
  type: string;
  /** Declared with `&` or `*`, so that it aliases its value. */
  indirect: boolean;
  /** A C array. `type` is then that of an element. */
  isArray?: boolean;
  /** Constructor arguments and braces give a list. */
  value?: Expression;
  /** The names of a structured binding. */
  parts?: string[];
  at: SourceLocation;
}

export type Statement =
  | { kind: "expression"; expression: Expression }
  | { kind: "declare"; variable: Variable; isStatic: boolean }
  | { kind: "block"; body: Statement[] }
  | { kind: "if"; condition: Expression; then: Statement; otherwise?: Statement }
  | Loop
  | ForEach
  | { kind: "switch"; subject: Expression; cases: { label?: Expression; body: Statement[] }[] }
  | { kind: "return"; value?: Expression }
  | { kind: "break" | "continue" | "throw" };

export interface Loop {
  kind: "loop";
  start: Statement[];
  condition?: Expression;
  step?: Expression;
  body: Statement;
  at: SourceLocation;
}

export interface ForEach {
  kind: "forEach";
  variable: Variable;
  range: Expression;
  body: Statement;
  at: SourceLocation;
}

export interface FunctionDefinition {
  name: string;
  /** The class of a method. */
  owner?: string;
  parameters: Variable[];
  /** A constructor's starts with its initialisers, as assignments. */
  readonly body: Statement;
  /** Its source, without comments. */
  text: string;
  /** Whether the parser had to skip some of it. */
  garbled: boolean;
  at: SourceLocation;
}

export interface ClassDefinition {
  name: string;
  bases: string[];
  fields: Variable[];
}

/** One file. */
export interface Unit {
  functions: FunctionDefinition[];
  /** The functions that are only declared here, with default arguments. */
  prototypes: Pick<FunctionDefinition, "name" | "owner" | "parameters">[];
  classes: ClassDefinition[];
  /** Globals and static fields. */
  variables: Variable[];
  /** `using` and `typedef` names, with their types. */
  aliases: Map<string, string>;
}

export function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "member":
      return [expression.object];
    case "index":
      return [expression.object, expression.index];
    case "call":
      return [expression.callee, ...expression.args];
    case "unary":
    case "cast":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "assign":
      return [expression.target, expression.value];
    case "conditional":
      return [expression.condition, expression.then, expression.otherwise];
    case "list":
      return expression.items;
    case "other":
      return expression.parts;
    default:
      return [];
  }
}

/** The expression and all that it is made of, lambdas' bodies apart. */
export function flatten(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  for (const part of partsOf(expression)) flatten(part, found);
  return found;
}

/** The name that an expression ends in: `c` for `a->b.c`, `a.c[2]`, `&c` and `a.c()`. */
export function lastName(expression: Expression): string | undefined {
  switch (expression.kind) {
    case "name":
    case "member":
      return expression.name;
    case "index":
      return lastName(expression.object);
    case "call":
      return lastName(expression.callee);
    case "unary":
    case "cast":
      return lastName(expression.operand);
    default:
      return undefined;
  }
}

/** Its identifiers and strings, from left to right. */
export function wordsOf(expression: Expression): string[] {
  const own = expression.kind === "string" ? [expression.value] : "name" in expression ? [expression.name] : [];
  return [...partsOf(expression).flatMap(wordsOf), ...own].filter((word) => word !== "this");
}
