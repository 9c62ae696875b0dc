import { control } from "../../glsl/protocol.js";
import type { Draw, DrawList } from "../draw-list.js";
import { gl } from "./context.js";
import { readFrame } from "./frames.js";
import { findOverrun, settleBudget } from "./loop-budget.js";
import type { LinkedProgram } from "./programs.js";
import { setState } from "./state.js";

const framebuffer = gl.createFramebuffer();
const reports = gl.createRenderbuffer();

/**
 * Rehearses a draw on a frame of its own, where only fragments that run out of turns leave a mark.
 * Returns the budget that is enough.
 */
export function settleFragmentLoops(
  linked: LinkedProgram,
  step: Draw,
  { width, height }: DrawList,
  issue: () => void,
): number {
  const frame = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer;
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.bindRenderbuffer(gl.RENDERBUFFER, reports);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, width, height);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, reports);
  setState({ ...step.state, depthTest: undefined, blend: undefined, colourMask: undefined }, { width, height });
  const budget = settleBudget(step.program, (turns, only) => {
    gl.uniform1i(linked.control(control.fragmentBudget), turns);
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
    if (only !== undefined) {
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(only % width, Math.floor(only / width), 1, 1);
    }
    issue();
    gl.disable(gl.SCISSOR_TEST);
    const { data } = readFrame({ width, height });
    return findOverrun(width * height, (pixel) => data[4 * pixel]! + 256 * data[4 * pixel + 1]!);
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, frame);
  return budget;
}
