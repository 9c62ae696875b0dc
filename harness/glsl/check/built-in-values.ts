type Vector = readonly number[];

const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);
const roundEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
const dot = (a: Vector, b: Vector): number => a.reduce((sum, x, i) => sum + x * b[i]!, 0);
const sameInJavaScript =
  "sin cos tan asin acos sinh cosh tanh asinh acosh atanh pow exp log log2 sqrt abs sign floor ceil trunc min max";

const byComponent: Record<string, (...values: number[]) => number | boolean> = {
  ...Object.fromEntries(sameInJavaScript.split(" ").map((name) => [name, Math[name as "max"]])),
  radians: (x) => (x * Math.PI) / 180,
  degrees: (x) => (x * 180) / Math.PI,
  atan: (y, x = 1) => Math.atan2(y, x),
  exp2: (x) => 2 ** x,
  inversesqrt: (x) => 1 / Math.sqrt(x),
  round: roundEven,
  roundEven,
  fract: (x) => x - Math.floor(x),
  mod: (x, y) => x - y * Math.floor(x / y),
  clamp,
  mix: (x, y, a) => x * (1 - a) + y * a,
  step: (edge, x) => x >= edge,
  smoothstep(low, high, x) {
    const t = clamp((x - low) / (high - low), 0, 1);
    return t * t * (3 - 2 * t);
  },
  fma: (a, b, c) => a * b + c,
  matrixCompMult: (a, b) => a * b,
  lessThan: (a, b) => a < b,
  lessThanEqual: (a, b) => a <= b,
  greaterThan: (a, b) => a > b,
  greaterThanEqual: (a, b) => a >= b,
  equal: (a, b) => a === b,
  notEqual: (a, b) => a !== b,
  not: (a) => !a,
};

/** The determinant of a square matrix, by expansion along its first column. */
function determinant(matrix: Vector): number {
  const size = Math.sqrt(matrix.length);
  if (size <= 1) return matrix[0] ?? 1;
  return matrix.slice(0, size).reduce((sum, x, row) => sum + x * cofactor(matrix, 0, row), 0);
}

function cofactor(matrix: Vector, column: number, row: number): number {
  const size = Math.sqrt(matrix.length);
  return (
    (-1) ** (column + row) * determinant(matrix.filter((_, i) => i % size !== row && Math.floor(i / size) !== column))
  );
}

const whole: Record<string, (...values: Vector[]) => Vector> = {
  length: (a) => [Math.hypot(...a)],
  distance: (a, b) => [Math.hypot(...a.map((x, i) => x - b[i]!))],
  dot: (a, b) => [dot(a, b)],
  cross: (a, b) => a.map((_, i) => a[(i + 1) % 3]! * b[(i + 2) % 3]! - a[(i + 2) % 3]! * b[(i + 1) % 3]!),
  normalize: (a) => a.map((x) => x / Math.hypot(...a)),
  reflect: (incident, normal) => incident.map((x, i) => x - 2 * dot(normal, incident) * normal[i]!),
  outerProduct: (column, row) => row.flatMap((y) => column.map((x) => x * y)),
  determinant: (matrix) => [determinant(matrix)],
  inverse(matrix) {
    const size = Math.sqrt(matrix.length);
    return matrix.map((_, i) => cofactor(matrix, i % size, Math.floor(i / size)) / determinant(matrix));
  },
  any: (a) => [Number(a.some(Boolean))],
  all: (a) => [Number(a.every(Boolean))],
};

/** The result of a built-in function on constants, if it is one that we can work out. */
export function foldBuiltIn(name: string, args: readonly Vector[], rows: number, columns: number): Vector | undefined {
  const each = (component: (i: number) => number): Vector =>
    Array.from({ length: rows * columns }, (_, i) => component(i));
  if (name === "transpose") return each((i) => args[0]![(i % rows) * columns + Math.floor(i / rows)]!);
  const operation = byComponent[name];
  return operation
    ? each((i) => Number(operation(...args.map((arg) => arg[i % arg.length]!))))
    : whole[name]?.(...args);
}
