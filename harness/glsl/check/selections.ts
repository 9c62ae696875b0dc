import type { SourceLocation } from "../../errors.js";
import type { Expression } from "../ast.js";
import { invalid, limits } from "../problems.js";
import { quoted, type Token } from "../read/tokens.js";
import { aType, elementOf, holdsSampler, int, isInteger, isScalar, numeric, sizeOf } from "../types.js";
import { constantValue, isConstant } from "./constants.js";
import type { Context } from "./context.js";
import { suggestion } from "./suggest.js";

/** The length that emulators' leniency gives an unsized array which is indexed by a variable. */
const assumedLength = 8;

export function indexed(base: Expression, index: Expression, at: SourceLocation, context: Context): Expression {
  const element = elementOf(base.type) ?? invalid(at, `This is ${aType(base.type)}, which cannot be indexed.`);
  if (!isInteger(index.type) || !isScalar(index.type)) {
    invalid(index.at, `An index must be an int, but this is ${aType(index.type)}.`);
  }
  const position = constantValue(index)?.[0];
  if (!isConstant(index) && holdsSampler(element.type))
    context.require("shader5", index, "Picking a sampler by a variable");
  const implied = context.impliedLengths.get(base.type);
  const count = implied === undefined ? element.count : Math.floor(limits.variableSize / sizeOf(element.type));
  if (position !== undefined && (position < 0 || position >= count)) {
    invalid(index.at, `Index ${position} is outside this ${base.type.name}, which goes from 0 to ${count - 1}.`);
  }
  if (implied !== undefined) {
    if (position === undefined && !context.dialect.lenient) {
      invalid(index.at, "An array that is indexed by a variable must be declared with its size.");
    }
    context.impliedLengths.set(base.type, Math.max(implied, position === undefined ? assumedLength : position + 1));
  }
  return { kind: "index", type: element.type, at: base.at, base, index };
}

function lengthOf(base: Expression, name: Token, context: Context): Expression {
  const element = elementOf(base.type) ?? invalid(name.at, `This is ${aType(base.type)}, which has no \`.length()\`.`);
  if (base.type.kind !== "array" && !context.dialect.has("pack420")) {
    invalid(name.at, `\`.length()\` counts an array's elements. The length of a vector is \`length(v)\`.`);
  }
  if (element.count === 0) invalid(name.at, "`.length()` needs an array that is declared with its size.");
  return { kind: "literal", type: int, at: base.at, value: element.count };
}

export function member(base: Expression, name: Token, context: Context): Expression {
  const { type, at } = base;
  if (name.text === "length()") return lengthOf(base, name, context);
  const missing = `This is ${aType(type)}, which has no ${quoted(name)}.`;
  if (type.kind === "struct") {
    const names = type.fields.map((field) => field.name);
    const field = type.fields[names.indexOf(name.text)] ?? invalid(name.at, missing + suggestion(name.text, names));
    return { kind: "field", type: field.type, at, base, name: field.name };
  }
  if (type.kind !== "numeric" || type.columns > 1 || (type.rows === 1 && !context.dialect.has("pack420"))) {
    return invalid(name.at, missing);
  }
  const letters = ["xyzw", "rgba", "stpq"].find((set) => set.includes(name.text[0]!)) ?? "";
  const components = [...name.text].map((letter) => letters.indexOf(letter));
  if (components.length > 4 || components.some((each) => each < 0 || each >= type.rows)) invalid(name.at, missing);
  return { kind: "swizzle", type: numeric(type.scalar, components.length), at, base, components };
}
