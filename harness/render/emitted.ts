import type { Program } from "../glsl/program.js";
import { emitsIn, stripsOf, type EmittedBatch } from "./assembly.js";

/** `gl_Position` and each other output that the geometry shader writes, by its author's name. */
export type EmittedVertex = Readonly<Record<string, readonly number[]>>;

/** What one invocation of a geometry shader emitted. There is one for each input primitive, unless it asks for more. */
export interface Emitted {
  /** Without the vertices past `max_vertices`. */
  strips: EmittedVertex[][];
  /** How often it called `EmitVertex`, those past `max_vertices` included. */
  emits: number;
}

export function decodeEmitted({ geometry }: Program, batches: readonly EmittedBatch[]): Emitted[] {
  const { slots, outputs } = geometry!;
  return batches.flatMap((batch) => {
    const { buffer, byteOffset, length } = batch.words;
    const views = {
      uint: batch.words,
      int: new Int32Array(buffer, byteOffset, length),
      float: new Float32Array(buffer, byteOffset, length),
    };
    const vertexAt = (index: number): EmittedVertex =>
      Object.fromEntries(
        outputs.map(({ name, scalar, word, size }) => {
          const start = 4 * slots * index + word;
          return [name, Array.from(views[scalar].subarray(start, start + size))];
        }),
      );
    return Array.from({ length: batch.invocations }, (_, invocation) => ({
      strips: stripsOf(batch, slots, invocation).map(({ first, count }) =>
        Array.from({ length: count }, (_, i) => vertexAt(first + i)),
      ),
      emits: emitsIn(batch.words[4 * slots * invocation * batch.runs] ?? 0),
    }));
  });
}
