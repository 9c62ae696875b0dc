import { control, status } from "../../glsl/protocol.js";
import type { Draw } from "../draw-list.js";
import { setAttributes } from "./attributes.js";
import { gl } from "./context.js";
import { findOverrun, settleBudget } from "./loop-budget.js";
import { useProgram, type LinkedProgram } from "./programs.js";
import { setUniforms } from "./uniforms.js";

/** Holds what the last capture recorded. */
export let recorded: WebGLBuffer | null = null;

/** Runs the current program on some vertices, by transform feedback, and returns their slots. */
export function capture(first: number, count: number, slots: number): Uint32Array {
  const words = new Uint32Array(count * slots * 4);
  if (count === 0) return words;
  // The browser would record into a used buffer while an earlier draw still has to read from it.
  gl.deleteBuffer(recorded);
  recorded = gl.createBuffer();
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, recorded);
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, words.byteLength, gl.DYNAMIC_COPY);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, first, count);
  gl.endTransformFeedback();
  gl.disable(gl.RASTERIZER_DISCARD);
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, words);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
  return words;
}

/** Captures vertices from 0 on, with as large a budget as their loops need. */
export function captureWithinBudget(
  linked: LinkedProgram,
  { program }: Draw,
  count: number,
  slots: number,
): { words: Uint32Array; budget: number } {
  let words: Uint32Array = new Uint32Array();
  const budget = settleBudget(program, (turns, only) => {
    gl.uniform1i(linked.control(control.vertexBudget), turns);
    words = only === undefined ? capture(0, count, slots) : capture(only, 1, slots);
    return findOverrun(words.length / (4 * slots), (index) => words[4 * slots * index]! >>> status.loopShift);
  });
  return { words, budget };
}

/** Runs the author's vertex shader alone on each vertex of a draw. */
export function captureVertices(step: Draw): { words: Uint32Array; budget: number } {
  const linked = useProgram(step.program, "vertexCapture");
  setUniforms(linked, step);
  setAttributes(linked, step.attributes);
  return captureWithinBudget(linked, step, step.vertexCount, step.program.vertexCapture!.slots);
}
