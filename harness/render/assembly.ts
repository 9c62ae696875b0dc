import type { GeometryLayout } from "../glsl/ast.js";
import { status } from "../glsl/protocol.js";
import type { Primitive } from "./draw-list.js";

/** What a geometry shader emitted for some consecutive input primitives. */
export interface EmittedBatch {
  /** `runs` recorded vertices for each invocation, of which the later ones may be unused. */
  words: Uint32Array;
  runs: number;
  invocations: number;
}

export const emitsIn = (statusWord: number): number => (statusWord >>> status.emitsShift) & status.emitsMask;

export function inputOf(primitive: Primitive): GeometryLayout["input"] {
  return primitive === "POINTS" ? "points" : primitive.startsWith("LINE") ? "lines" : "triangles";
}

/** Calls back with each corner of each separate primitive, as GL orders them: the last is the provoking vertex. */
export function assemble(primitive: Primitive, count: number, corner: (position: number) => void): void {
  const each = (first: number, stride: number, corners: (last: number) => number[]): void => {
    for (let last = first; last < count; last += stride) for (const position of corners(last)) corner(position);
  };
  switch (primitive) {
    case "POINTS":
      return each(0, 1, (i) => [i]);
    case "LINES":
      return each(1, 2, (i) => [i - 1, i]);
    case "LINE_STRIP":
      return each(1, 1, (i) => [i - 1, i]);
    case "LINE_LOOP":
      return each(1, 1, (i) => (i === count - 1 ? [i - 1, i, i, 0] : [i - 1, i]));
    case "TRIANGLES":
      return each(2, 3, (i) => [i - 2, i - 1, i]);
    case "TRIANGLE_STRIP":
      return each(2, 1, (i) => (i % 2 === 0 ? [i - 2, i - 1, i] : [i - 1, i - 2, i]));
    case "TRIANGLE_FAN":
      return each(2, 1, (i) => [0, i - 1, i]);
  }
}

/** The strips of one invocation, as ranges of the batch's vertices. Emits past `max_vertices` have no run. */
export function stripsOf(
  { words, runs }: EmittedBatch,
  slots: number,
  invocation: number,
): { first: number; count: number }[] {
  const strips: { first: number; count: number }[] = [];
  const first = invocation * runs;
  const kept = Math.min(runs, emitsIn(words[4 * slots * first] ?? 0));
  for (let vertex = first; vertex < first + kept; vertex++) {
    if (words[4 * slots * vertex]! & status.startsStrip) strips.push({ first: vertex, count: 0 });
    strips.at(-1)!.count++;
  }
  return strips;
}
