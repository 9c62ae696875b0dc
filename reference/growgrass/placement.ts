import type { Emitted, EmittedVertex } from "fragmark/glsl";
import { distance, length, product, type Matrix, type Vector3 } from "fragmark/scene";

/** What the geometry shader made of one input triangle. */
export interface Growth {
  strips: readonly EmittedVertex[][];
  emits: number;
  /** For each call of the blade: its matrix, and its vertices in clip space. */
  blades: { matrix: Matrix; vertices: (readonly number[])[] }[];
}

export const callOf = (vertex: EmittedVertex): number => vertex.fragmarkCall?.[0] ?? 0;

/** Takes the columns that `watchGeometry` adds out of the student's own vertices again. */
export function growthOf({ strips, emits }: Emitted): Growth {
  const all = strips.flat();
  const positionsOf = (call: number): (readonly number[])[] =>
    all.filter((vertex) => callOf(vertex) === call).map((vertex) => vertex.gl_Position!);
  const calls = new Set(all.map(callOf).filter((call) => call > 0));
  return {
    strips: strips.map((strip) => strip.filter((vertex) => callOf(vertex) >= 0)).filter((strip) => strip.length > 0),
    emits: emits - all.filter((vertex) => callOf(vertex) < 0).length,
    blades: [...calls].map((call) => ({ matrix: positionsOf(-call).flat(), vertices: positionsOf(call) })),
  };
}

export const transform = (matrix: Matrix, vector: readonly number[]): readonly number[] =>
  product(matrix, [...vector, ...Array<number>(12).fill(0)]).slice(0, 4);

/** A multiple of a matrix, or of a position, draws the same. This is the one that ends in 1. */
export function standardised(values: readonly number[]): readonly number[] {
  return Math.abs(values.at(-1)!) > 1e-6 ? values.map((value) => value / values.at(-1)!) : values;
}

export const column = (matrix: Matrix, index: number): Vector3 => [
  matrix[4 * index]!,
  matrix[4 * index + 1]!,
  matrix[4 * index + 2]!,
];
export const lastRow = (matrix: Matrix): number[] => [3, 7, 11, 15].map((index) => matrix[index]!);
export const axesOf = (matrix: Matrix): Vector3[] => [0, 1, 2].map((index) => column(matrix, index));

/** Far above the rounding of floats, and far below the smallest real mistake: dividing by 81 is 1.2% off. */
export const relativeTolerance = 0.003;

export const isClose = (actual: Vector3, expected: Vector3, size: number = length(expected)): boolean =>
  distance(actual, expected) <= relativeTolerance * size;

export const allClose = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((value, index) => Math.abs(value - b[index]!) <= relativeTolerance * Math.max(1, Math.abs(value)));
