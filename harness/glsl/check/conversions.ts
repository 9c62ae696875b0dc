import type { Expression, Scalar, Type } from "../ast.js";
import type { Dialect } from "../dialect.js";
import { invalid } from "../problems.js";
import { aType, numeric, sameType } from "../types.js";
import { rootOf } from "../walk.js";

export function scalarConverts(from: Scalar, to: Scalar, dialect: Dialect): boolean {
  if (from === to) return true;
  if (from === "bool" || !dialect.has("implicitConversions")) return false;
  return to === "float" || (from === "int" && to === "uint" && dialect.has("shader5"));
}

export function converts(from: Type, to: Type, dialect: Dialect): boolean {
  if (from.kind !== "numeric" || to.kind !== "numeric") return sameType(from, to);
  return from.rows === to.rows && from.columns === to.columns && scalarConverts(from.scalar, to.scalar, dialect);
}

/** The same value with components of another type. */
export function withScalar(operand: Expression, scalar: Scalar): Expression {
  const { type, at } = operand;
  if (type.kind !== "numeric" || type.scalar === scalar) return operand;
  return { kind: "convert", type: numeric(scalar, type.rows), at, operand };
}

/** `needer` starts the sentence that says why the value does not fit. */
export function convertTo(type: Type, value: Expression, dialect: Dialect, needer: string): Expression {
  if (!converts(value.type, type, dialect)) {
    invalid(value.at, `${needer} needs ${aType(type)}, but this is ${aType(value.type)}.`);
  }
  return type.kind === "numeric" ? withScalar(value, type.scalar) : value;
}

/** Converts whichever of two operands has the lesser component type. */
export function balance(a: Expression, b: Expression, dialect: Dialect): [Expression, Expression] {
  if (a.type.kind !== "numeric" || b.type.kind !== "numeric") return [a, b];
  if (scalarConverts(a.type.scalar, b.type.scalar, dialect)) return [withScalar(a, b.type.scalar), b];
  return scalarConverts(b.type.scalar, a.type.scalar, dialect) ? [a, withScalar(b, a.type.scalar)] : [a, b];
}

export function requireWritable(target: Expression): void {
  for (let part = target; "base" in part; part = part.base) {
    if (part.kind === "swizzle" && new Set(part.components).size < part.components.length) {
      invalid(part.at, "A swizzle that repeats a component cannot be assigned to.");
    }
  }
  const root = rootOf(target);
  if (root.kind !== "variable") invalid(target.at, "Only a variable can be assigned to, and this is not one.");
  const { name, storage, readOnly } = root.variable;
  const what = readOnly ? "a constant" : storage === "in" ? "an input" : storage === "uniform" ? "a uniform" : "";
  if (what) invalid(root.at, `\`${name}\` is ${what}, so it cannot be changed. Copy it into a variable of your own.`);
  if (target.type.kind === "sampler") invalid(root.at, "A sampler cannot be assigned to.");
}
