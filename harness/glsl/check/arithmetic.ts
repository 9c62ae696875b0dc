import type { BinaryOperator, Scalar } from "../ast.js";

/** A number as a 32-bit value of a GLSL type holds it. */
export function asScalar(scalar: Scalar, value: number): number {
  if (scalar === "float") return Math.fround(value);
  if (scalar === "bool") return Number(value !== 0);
  return scalar === "int" ? value | 0 : value >>> 0;
}

const operations: Record<BinaryOperator, (a: number, b: number, scalar: Scalar) => number | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b, scalar) => (scalar === "float" ? a * b : Math.imul(a, b)),
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "<<": (a, b) => a << b,
  ">>": (a, b, scalar) => (scalar === "uint" ? a >>> b : a >> b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&&": (a, b) => Boolean(a && b),
  "||": (a, b) => Boolean(a || b),
  "^^": (a, b) => !a !== !b,
};

/** One component of a binary operation whose result is of type `scalar`. */
export function foldComponents(operator: BinaryOperator, scalar: Scalar, a: number, b: number): number {
  return asScalar(scalar, Number(operations[operator](a, b, scalar)));
}
