import { invalid, unsupported } from "../problems.js";
import { Cursor } from "./cursor.js";
import { readDeclaration, seesDeclaration } from "./declarations.js";
import type { DeclarationSyntax, ExpressionSyntax, StatementSyntax } from "./syntax.js";
import type { Token } from "./tokens.js";

function readBraces(cursor: Cursor): StatementSyntax[] {
  const opening = cursor.expect("{");
  const statements: StatementSyntax[] = [];
  while (!cursor.accept("}")) {
    if (cursor.done) invalid(opening.at, "This `{` is never closed.");
    statements.push(readInner(cursor));
  }
  return statements;
}

function readInner(cursor: Cursor): StatementSyntax {
  return cursor.nested(() => readStatement(cursor));
}

/** To its author, a chain of `else if` is flat, so it may be longer than other nesting may be deep. */
function readAlternative(cursor: Cursor): StatementSyntax {
  return cursor.nested(() => readStatement(cursor), cursor.sees("if") ? 1 / 4 : 1);
}

function readUpTo(cursor: Cursor, end: string): ExpressionSyntax | undefined {
  const expression = cursor.sees(end) ? undefined : cursor.expression();
  cursor.expect(end);
  return expression;
}

function readLoopCondition(cursor: Cursor, end: string): ExpressionSyntax | undefined {
  if (cursor.sees("bool") && seesDeclaration(cursor))
    unsupported(cursor.peek().at, "a declaration as a loop's condition");
  return readUpTo(cursor, end);
}

function readCondition(cursor: Cursor): ExpressionSyntax {
  cursor.expect("(");
  const condition = cursor.expression();
  cursor.expect(")");
  return condition;
}

function readSimple(cursor: Cursor): StatementSyntax {
  const token = cursor.peek();
  if (seesDeclaration(cursor)) {
    const declaration = readDeclaration(cursor);
    if (declaration.kind === "function" && declaration.body) {
      if (!cursor.sees("{")) cursor.expect(";");
      invalid(declaration.name.at, "A function cannot be defined inside another. Is a `}` missing above?");
    }
    return { kind: "declaration", token, declaration };
  }
  const expression = readUpTo(cursor, ";");
  return expression ? { kind: "expression", token, expression } : { kind: "block", token, statements: [] };
}

const readers: Record<string, (cursor: Cursor, token: Token) => StatementSyntax> = {
  if: (cursor, token) => ({
    kind: "if",
    token,
    condition: readCondition(cursor),
    whenTrue: readInner(cursor),
    whenFalse: cursor.accept("else") && readAlternative(cursor),
  }),
  else: (_, token) => invalid(token.at, "This `else` has no `if`."),
  for(cursor, token) {
    cursor.expect("(");
    const start = readSimple(cursor);
    const [condition, step] = [readLoopCondition(cursor, ";"), readUpTo(cursor, ")")];
    return { kind: "loop", token, start, condition, step, body: readInner(cursor) };
  },
  while(cursor, token) {
    cursor.expect("(");
    const condition = readLoopCondition(cursor, ")") ?? invalid(token.at, "This `while` has no condition.");
    return { kind: "loop", token, condition, body: readInner(cursor) };
  },
  do(cursor, token) {
    const body = readInner(cursor);
    cursor.expect("while");
    const condition = readCondition(cursor);
    cursor.expect(";");
    return { kind: "loop", token, condition, body };
  },
  switch: (cursor, token) => ({
    kind: "switch",
    token,
    selector: readCondition(cursor),
    statements: readBraces(cursor),
  }),
  case: readLabel,
  default: readLabel,
  return: (cursor, token) => ({ kind: "return", token, value: readUpTo(cursor, ";") }),
  break: readJump,
  continue: readJump,
  discard: readJump,
};

function readLabel(cursor: Cursor, token: Token): StatementSyntax {
  const value = token.text === "case" ? cursor.expression(":") : undefined;
  cursor.expect(":");
  return { kind: "case", token, value };
}

function readJump(cursor: Cursor, token: Token): StatementSyntax {
  cursor.expect(";");
  return { kind: token.text as "break" | "continue" | "discard", token };
}

function readStatement(cursor: Cursor): StatementSyntax {
  const token = cursor.peek();
  if (token.text === "{") return { kind: "block", token, statements: readBraces(cursor) };
  return Object.hasOwn(readers, token.text) ? readers[token.text]!(cursor, cursor.next()) : readSimple(cursor);
}

/**
 * Reads declarations and statements, and hands each expression to glsl-parser. Given whole files, that library
 * refuses default arguments and a stray `;`, and its work could not be shared between hand-ins.
 */
export function parseShader(tokens: readonly Token[], path: string): DeclarationSyntax[] {
  const cursor = new Cursor(tokens, path);
  const declarations: DeclarationSyntax[] = [];
  while (!cursor.done) {
    if (cursor.sees("}")) invalid(cursor.peek().at, "This `}` has no `{`.");
    const declaration = readDeclaration(cursor);
    if (declaration.kind === "function" && declaration.body) declaration.body = readBraces(cursor);
    declarations.push(declaration);
  }
  return declarations;
}
