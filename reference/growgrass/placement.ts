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

export function growthOf({ strips, emits }: Emitted): Growth {
  const blades = new Map<number, Growth["blades"][number]>();
  for (const vertex of strips.flat().filter(callOf)) {
    if (!blades.has(callOf(vertex))) blades.set(callOf(vertex), { matrix: vertex.fragmarkMatrix!, vertices: [] });
    blades.get(callOf(vertex))!.vertices.push(vertex.gl_Position!);
  }
  return { strips, emits, blades: [...blades.values()] };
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
export const axesOf = (matrix: Matrix): Vector3[] => [0, 1, 2].map((index) => column(matrix, index));

/** Far above the rounding of floats, and far below the smallest real mistake: dividing by 81 is 1.2% off. */
export const relativeTolerance = 0.003;

export const isClose = (actual: Vector3, expected: Vector3, size: number = length(expected)): boolean =>
  distance(actual, expected) <= relativeTolerance * size;

export const allClose = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((value, index) => Math.abs(value - b[index]!) <= relativeTolerance * Math.max(1, Math.abs(value)));
