import { invalid, unsupported } from "../problems.js";
import { builtInType } from "../types.js";
import type { Cursor } from "./cursor.js";
import type {
  DeclarationSyntax,
  Declarator,
  ExpressionSyntax,
  Qualifiers,
  Sizes,
  TypeSyntax,
  VariablesSyntax,
} from "./syntax.js";

const qualifierWords = new Set(
  `const in out inout uniform attribute varying highp mediump lowp invariant flat smooth noperspective centroid sample
   patch precise buffer shared coherent volatile restrict readonly writeonly subroutine`.split(/\s+/),
);

/** Later versions added keywords, so a word is a qualifier only where a variable could not stand. */
function seesQualifier(cursor: Cursor): boolean {
  const [{ text }, after] = [cursor.peek(), cursor.peek(1)];
  if (text === "layout" || text === "subroutine") return after.text === "(" || after.kind === "name";
  return qualifierWords.has(text) && (after.kind === "name" || (after.text === ";" && /^(in|out|uniform)$/.test(text)));
}

export function seesDeclaration(cursor: Cursor): boolean {
  if (seesQualifier(cursor) || cursor.sees("struct")) return true;
  if (builtInType(cursor.peek().text) && cursor.peek(1).text === ";") return true;
  let ahead = 1;
  for (let depth = 0; depth > 0 || cursor.peek(ahead).text === "["; ahead++) {
    const { text } = cursor.peek(ahead);
    if (text === "" || text === ";") return false;
    depth += Number(text === "[") - Number(text === "]");
  }
  return cursor.peek().kind === "name" && cursor.peek(ahead).kind === "name";
}

function readQualifiers(cursor: Cursor): Qualifiers {
  const qualifiers: Qualifiers = { words: [], layout: [] };
  while (seesQualifier(cursor)) {
    const word = cursor.next();
    if (word.text === "subroutine") unsupported(word.at, "subroutines");
    if (word.text !== "layout") {
      qualifiers.words.push(word);
      continue;
    }
    cursor.expect("(");
    do {
      const name = cursor.name("a layout qualifier");
      qualifiers.layout.push({ name, value: cursor.accept("=") && cursor.expression(",") });
    } while (cursor.accept(","));
    cursor.expect(")");
  }
  return qualifiers;
}

function readSizes(cursor: Cursor): Sizes {
  const sizes: Sizes = [];
  while (cursor.accept("[")) {
    sizes.push(cursor.sees("]") ? undefined : cursor.expression());
    cursor.expect("]");
  }
  return sizes;
}

function readMembers(cursor: Cursor): VariablesSyntax[] {
  const members: VariablesSyntax[] = [];
  cursor.expect("{");
  do members.push(cursor.nested(() => readVariables(cursor, readQualifiers(cursor), readType(cursor))));
  while (!cursor.accept("}"));
  return members;
}

function readType(cursor: Cursor): TypeSyntax {
  const keyword = cursor.accept("struct");
  const name = keyword && cursor.sees("{") ? keyword : cursor.name("a type");
  const members = keyword && readMembers(cursor);
  return { name, members, sizes: readSizes(cursor) };
}

function readInitialiser(cursor: Cursor): ExpressionSyntax {
  const token = cursor.accept("{");
  if (!token) return cursor.expression(",");
  const parts: ExpressionSyntax[] = [];
  do parts.push(cursor.nested(() => readInitialiser(cursor)));
  while (cursor.accept(",") && !cursor.sees("}"));
  cursor.expect("}");
  return { kind: "list", token, parts };
}

function readDeclarator(cursor: Cursor): Declarator {
  const name = cursor.name("a name");
  const sizes = readSizes(cursor);
  return { name, sizes, initialiser: cursor.accept("=") && readInitialiser(cursor) };
}

function readVariables(cursor: Cursor, qualifiers: Qualifiers, type: TypeSyntax): VariablesSyntax {
  const declarators: Declarator[] = [];
  if (cursor.peek().kind === "name" || !(cursor.sees(";") || type.members)) {
    do declarators.push(readDeclarator(cursor));
    while (cursor.accept(","));
  }
  cursor.expect(";");
  return { kind: "variables", qualifiers, type, declarators };
}

function readParameters(cursor: Cursor): VariablesSyntax[] {
  const parameters: VariablesSyntax[] = [];
  cursor.expect("(");
  if (cursor.peek(1).text === ")") cursor.accept("void");
  if (cursor.accept(")")) return parameters;
  do {
    const qualifiers = readQualifiers(cursor);
    const type = readType(cursor);
    const declarators = cursor.peek().kind === "name" ? [readDeclarator(cursor)] : [];
    parameters.push({ kind: "variables", qualifiers, type, declarators });
  } while (cursor.accept(","));
  cursor.expect(")");
  return parameters;
}

/** Reads a declaration with its `;`, or a function's head up to its `{`. */
export function readDeclaration(cursor: Cursor): DeclarationSyntax {
  // Everything runs in high precision, and invariance makes no difference to one program.
  if (cursor.accept("precision")) {
    readQualifiers(cursor);
    readType(cursor);
  }
  const qualifiers = readQualifiers(cursor);
  if (qualifiers.words.at(-1)?.text === "invariant" && [",", ";"].includes(cursor.peek(1).text)) cursor.expression();
  if (cursor.accept(";")) return { kind: "defaults", qualifiers };
  if (qualifiers.words.length > 0 && !cursor.sees("struct") && cursor.peek(1).text === "{") {
    const type = { name: cursor.name("a name"), members: readMembers(cursor), sizes: [] };
    return { ...readVariables(cursor, qualifiers, type), kind: "interface" };
  }
  const type = readType(cursor);
  if (cursor.peek(1).text !== "(") return readVariables(cursor, qualifiers, type);
  const name = cursor.name("a name");
  const stray = qualifiers.words.find(({ text }) => !/^(const|precise|highp|mediump|lowp)$/.test(text));
  if (stray) invalid(stray.at, `A function cannot be \`${stray.text}\`.`);
  const parameters = readParameters(cursor);
  const body = cursor.accept(";") ? undefined : [];
  return { kind: "function", returns: type, name, parameters, body };
}
