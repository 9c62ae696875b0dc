import { mat4, vec4 } from "gl-matrix";
import { type Scalar, scalar, unknownFrom, type Value, type Vector, vector } from "./values.js";

const operators: Partial<Record<string, (a: number, b: number) => number | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

const isNumeric = (value: Value): value is Scalar | Vector => value.kind === "number" || value.kind === "vector";
const numbersOf = (value: Scalar | Vector): readonly number[] =>
  value.kind === "number" ? [value.value] : value.values;
const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);
const difference = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((value, index) => value - (b[index] ?? 0));

export function arithmetic(operator: string, left: Value, right: Value): Value {
  const apply = operators[operator];
  if (!apply || !isNumeric(left) || !isNumeric(right)) return unknownFrom(left, right);
  if (left.kind === "number" && right.kind === "number") return scalar(apply(left.value, right.value), left, right);
  const [a, b] = [numbersOf(left), numbersOf(right)];
  if (operator === "==" || operator === "!=")
    return scalar((a.join() === b.join()) === (operator === "=="), left, right);
  if (operator === "*" && a.length === 16 && b.length > 1) {
    const product = b.length === 16 ? mat4.multiply([], [...a], [...b]) : vec4.transformMat4([], [...b], [...a]);
    return vector([...product], left, right);
  }
  const longer = a.length > b.length ? a : b;
  return vector(
    longer.map((_, index) => Number(apply(a[index] ?? a[0]!, b[index] ?? b[0]!))),
    left,
    right,
  );
}

type Numbers = readonly number[];

const functions = new Map<string, (a: Numbers, b: Numbers, c: Numbers) => number | Numbers>(
  Object.entries({
    distance: (a, b) => Math.hypot(...difference(a, b)),
    distance2: (a, b) => Math.hypot(...difference(a, b)) ** 2,
    length: (a) => Math.hypot(...a),
    length2: (a) => dot(a, a),
    hypot: (a, b, c) => Math.hypot(...a, ...b, ...c),
    dot,
    normalize: (a) => a.map((value) => value / Math.hypot(...a)),
    sqrt: (a) => a.map(Math.sqrt),
    abs: (a) => a.map(Math.abs),
    floor: (a) => a.map(Math.floor),
    round: (a) => a.map(Math.round),
    pow: (a, b) => a.map((value) => value ** b[0]!),
    min: (a, b) => a.map((value, index) => Math.min(value, b[index] ?? b[0]!)),
    max: (a, b) => a.map((value, index) => Math.max(value, b[index] ?? b[0]!)),
    inverse: (a) => [...(mat4.invert([], [...a]) ?? [NaN])],
    translate: (a, b) => [...mat4.translate([], [...a], [...b])],
    column: (a, b) => a.slice(b[0]! * 4, b[0]! * 4 + 4),
  } satisfies Record<string, (a: Numbers, b: Numbers, c: Numbers) => number | Numbers>),
);

/** A vector from a constructor's arguments, as glm makes it. Nothing, if the type is no vector or matrix. */
export function constructVector(type: string, args: readonly Value[]): Value | undefined {
  const [, shape, digit] = /\b(?:[dfi]?|Im)(vec|Vec|mat)([234])\b[^>]*$/.exec(type) ?? [];
  if (!shape) return undefined;
  const [first] = args;
  if (first?.kind === "unknown" && first.name && !first.about) return first;
  if (!first || !args.every(isNumeric) || (shape === "mat" && digit !== "4")) return unknownFrom(...args);
  const numbers = args.flatMap(numbersOf);
  if (shape === "mat") return vector(numbers.length === 16 ? numbers : [...mat4.identity([])], ...args);
  return vector(
    Array.from({ length: Number(digit) }, (_, index) => numbers[numbers.length === 1 ? 0 : index] ?? 0),
    ...args,
  );
}

/** The result of one of glm's or <cmath>'s functions. Nothing, if the name is not one. */
export function callMaths(name: string, args: readonly Value[]): Value | undefined {
  const [first] = args;
  // Neither moves an object's origin.
  if ((name === "rotate" || name === "scale") && first?.kind === "vector" && args.length > 1) return first;
  if (/^(value_ptr|make_vec[34])$/.test(name)) return first;
  const apply = functions.get(name.replace(/^f(?=abs|min|max)/, "").replace(/(?<=sqrt|pow|abs|floor|hypot)f$/, ""));
  if (!apply || !first) return constructVector(name, args);
  if (!args.every(isNumeric)) return unknownFrom(...args);
  const [a = [], b = [], c = []] = args.map(numbersOf);
  const result = [apply(a, b, c)].flat();
  if (result.length === 0 || result.some(Number.isNaN)) return unknownFrom(...args);
  return result.length === 1 ? scalar(result[0]!, ...args) : vector(result, ...args);
}

/** The place of `x`, `g` or the like in a vector. */
export function componentNamed(name: string): number {
  return name.length === 1 ? Math.max("xyzw".indexOf(name), "rgba".indexOf(name)) : -1;
}
