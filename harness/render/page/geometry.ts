import { control } from "../../glsl/protocol.js";
import { assemble, emitsIn, inputOf, stripsOf, type EmittedBatch } from "../assembly.js";
import type { Draw } from "../draw-list.js";
import { setAttributes } from "./attributes.js";
import { capture, captureVertices, captureWithinBudget, recorded } from "./capture.js";
import { gl } from "./context.js";
import { PageFailure } from "./failure.js";
import { inPieces } from "./pieces.js";
import { useProgram } from "./programs.js";
import { setUniforms } from "./uniforms.js";

/** A mesh of any size goes through in batches of at most this. */
const batchBytes = 16 * 2 ** 20;
const batchPrimitives = 2048;

const primitivesTexture = gl.createTexture();
const primitivesUnit = (gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS) as number) - 1;
const replayArray = gl.createVertexArray();
const replayIndices = gl.createBuffer();

function inputCorners({ program, primitive = "TRIANGLES", indices, vertexCount }: Draw): number[] {
  const [given, taken] = [inputOf(primitive), program.geometry!.input];
  if (given !== taken) {
    const message = `The geometry shader takes ${taken}, but is given ${given}. It needs \`layout(${given}) in;\`.`;
    throw new PageFailure({ cause: "hand-in", message });
  }
  const corners: number[] = [];
  assemble(primitive, indices?.length ?? vertexCount, (position) => corners.push(indices?.[position] ?? position));
  return corners;
}

/** Gives the geometry shader its inputs: a row for each primitive. */
function uploadPrimitives(vertices: Uint32Array, slots: number, corners: readonly number[], rows: number): void {
  const stride = 4 * slots;
  const texels = new Uint32Array(corners.length * stride);
  corners.forEach((vertex, corner) => {
    for (let word = 0; word < stride; word++) texels[corner * stride + word] = vertices[vertex * stride + word]!;
  });
  gl.activeTexture(gl.TEXTURE0 + primitivesUnit);
  gl.bindTexture(gl.TEXTURE_2D, primitivesTexture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  const width = (corners.length / rows) * slots;
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32UI, width, rows, 0, gl.RGBA_INTEGER, gl.UNSIGNED_INT, texels);
}

/** Runs a draw's vertex and geometry shaders. While a batch is the current one, its vertices are in `recorded`. */
export function* emitBatches(step: Draw): Generator<EmittedBatch> {
  const { input, slots, maxVertices, invocations: each } = step.program.geometry!;
  const corners = inputCorners(step);
  const perPrimitive = input === "points" ? 1 : input === "lines" ? 2 : 3;
  const { words: vertices } = captureVertices(step);
  const perBatch = Math.min(batchPrimitives, Math.floor(batchBytes / (16 * slots * each * (maxVertices || 1))));
  for (let first = 0; first * perPrimitive < corners.length; first += perBatch) {
    const batch = corners.slice(first * perPrimitive, (first + perBatch) * perPrimitive);
    const rows = batch.length / perPrimitive;
    const invocations = rows * each;
    const linked = useProgram(step.program, "geometry");
    setUniforms(linked, step);
    setAttributes(linked, {});
    uploadPrimitives(vertices, step.program.vertexCapture!.slots, batch, rows);
    gl.uniform1i(linked.control(control.primitives), primitivesUnit);
    gl.uniform1i(linked.control(control.firstPrimitive), first);

    // One run of each invocation tells how many are needed, which is often far fewer than max_vertices.
    gl.uniform1i(linked.control(control.runs), 1);
    const { words } = captureWithinBudget(linked, step, invocations, slots);
    let most = 0;
    for (let index = 0; index < invocations; index++) most = Math.max(most, emitsIn(words[4 * slots * index]!));
    const runs = Math.min(most, maxVertices);
    gl.uniform1i(linked.control(control.runs), runs);
    yield { words: runs === 1 ? words : capture(0, invocations * runs, slots), runs, invocations };
  }
}

/** Calls back with a function that draws the current batch with the current program. */
export function replay(step: Draw, batch: EmittedBatch, draw: (issue: () => void) => void): void {
  const { output, slots } = step.program.geometry!;
  const [strip, separate] = (
    {
      points: ["POINTS", gl.POINTS],
      line_strip: ["LINE_STRIP", gl.LINES],
      triangle_strip: ["TRIANGLE_STRIP", gl.TRIANGLES],
    } as const
  )[output];
  const indices: number[] = [];
  for (let invocation = 0; invocation < batch.invocations; invocation++) {
    for (const { first, count } of stripsOf(batch, slots, invocation)) {
      assemble(strip, count, (position) => indices.push(first + position));
    }
  }
  if (indices.length === 0) return;
  gl.bindVertexArray(replayArray);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, replayIndices);
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(indices), gl.STREAM_DRAW);
  gl.bindBuffer(gl.ARRAY_BUFFER, recorded);
  for (let slot = 0; slot < slots; slot++) {
    gl.vertexAttribIPointer(slot, 4, gl.UNSIGNED_INT, 16 * slots, 16 * slot);
    gl.enableVertexAttribArray(slot);
  }
  // WebGL refuses to record into a buffer that is bound anywhere else.
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  try {
    draw(() =>
      inPieces(step, separate, indices.length, (first, count) =>
        gl.drawElements(separate, count, gl.UNSIGNED_INT, 4 * first),
      ),
    );
  } finally {
    for (let slot = 0; slot < slots; slot++) gl.disableVertexAttribArray(slot);
    gl.bindVertexArray(null);
  }
}
