import type { SourceLocation } from "../../errors.js";
import type { Expression, NumericType, Type } from "../ast.js";
import type { Dialect } from "../dialect.js";
import { invalid } from "../problems.js";
import { arrayOf, aType, holdsSampler, sizeOf } from "../types.js";
import { convertTo } from "./conversions.js";

function checkComponents(type: NumericType, args: readonly Expression[], at: SourceLocation): void {
  const needed = sizeOf(type);
  let given = 0;
  for (const arg of args) {
    if (arg.type.kind !== "numeric") invalid(arg.at, `${type.name}() cannot be made from ${aType(arg.type)}.`);
    if (given >= needed) invalid(arg.at, `${type.name}() takes ${needed} component(s), so this argument is too many.`);
    if (type.columns > 1 && arg.type.columns > 1) {
      if (args.length > 1) invalid(arg.at, `A matrix must be the only argument of ${type.name}().`);
      return;
    }
    given += sizeOf(arg.type);
  }
  if (given < needed && given !== 1) invalid(at, `${type.name}() needs ${needed} component(s), but gets ${given}.`);
}

export function construct(type: Type, args: readonly Expression[], at: SourceLocation, dialect: Dialect): Expression {
  if (type.kind === "numeric") {
    checkComponents(type, args, at);
    return { kind: "construct", type, at, args };
  }
  if ((type.kind !== "array" && type.kind !== "struct") || holdsSampler(type)) {
    return invalid(at, `${type.name} has no constructor.`);
  }
  const count = type.kind === "struct" ? type.fields.length : type.length || Math.max(1, args.length);
  if (args.length !== count) invalid(at, `${type.name} needs ${count} value(s), but gets ${args.length}.`);
  return {
    kind: "construct",
    type: type.kind === "array" ? arrayOf(type.element, count) : type,
    at,
    args: args.map((arg, index) =>
      convertTo(type.kind === "array" ? type.element : type.fields[index]!.type, arg, dialect, type.name),
    ),
  };
}
