import type { Token } from "./tokens.js";

/**
 * An expression before names and types are resolved. `token` is its operator or name.
 * A `call` of an array constructor has a `size` for each pair of brackets, ahead of its arguments.
 * A `list` is an initialiser in braces.
 */
export interface ExpressionSyntax<Leaf = Token> {
  kind:
    | "atom"
    | "prefix"
    | "postfix"
    | "binary"
    | "assign"
    | "conditional"
    | "sequence"
    | "index"
    | "member"
    | "call"
    | "size"
    | "list";
  token: Leaf;
  parts: ExpressionSyntax<Leaf>[];
}

/** One entry for each pair of brackets, outermost first. */
export type Sizes = (ExpressionSyntax | undefined)[];

export interface Qualifiers {
  words: Token[];
  layout: { name: Token; value?: ExpressionSyntax }[];
}

export interface TypeSyntax {
  name: Token;
  sizes: Sizes;
  /** When this defines a struct, or an interface block. */
  members?: VariablesSyntax[];
}

export interface Declarator {
  name: Token;
  sizes: Sizes;
  initialiser?: ExpressionSyntax;
}

export interface VariablesSyntax {
  kind: "variables" | "interface";
  qualifiers: Qualifiers;
  type: TypeSyntax;
  declarators: Declarator[];
}

export interface FunctionSyntax {
  kind: "function";
  returns: TypeSyntax;
  name: Token;
  /** Each has one declarator, or none if it has no name. */
  parameters: VariablesSyntax[];
  body?: StatementSyntax[];
}

/** Such as `layout(triangles) in;`. */
export interface DefaultsSyntax {
  kind: "defaults";
  qualifiers: Qualifiers;
}

export type DeclarationSyntax = VariablesSyntax | FunctionSyntax | DefaultsSyntax;

export type StatementSyntax = { token: Token } & (
  | { kind: "block"; statements: StatementSyntax[] }
  | { kind: "declaration"; declaration: DeclarationSyntax }
  | { kind: "expression"; expression: ExpressionSyntax }
  | { kind: "if"; condition: ExpressionSyntax; whenTrue: StatementSyntax; whenFalse?: StatementSyntax }
  | {
      kind: "loop";
      start?: StatementSyntax;
      condition?: ExpressionSyntax;
      step?: ExpressionSyntax;
      body: StatementSyntax;
    }
  | { kind: "switch"; selector: ExpressionSyntax; statements: StatementSyntax[] }
  | { kind: "case" | "return"; value?: ExpressionSyntax }
  | { kind: "break" | "continue" | "discard" }
);
