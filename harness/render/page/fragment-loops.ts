import { control } from "../../glsl/protocol.js";
import type { Draw, DrawList } from "../draw-list.js";
import { gl } from "./context.js";
import { readFrame } from "./frames.js";
import { findOverrun, settleBudget, type Overrun } from "./loop-budget.js";
import type { LinkedProgram } from "./programs.js";
import { setState } from "./state.js";

const framebuffer = gl.createFramebuffer();
const reports = gl.createRenderbuffer();

/** Rehearsals have a frame of their own, where only fragments that run out of turns leave a mark. */
export function onReportFrame<Result>({ width, height }: DrawList, work: () => Result): Result {
  const frame = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer;
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.bindRenderbuffer(gl.RENDERBUFFER, reports);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, width, height);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, reports);
  const result = work();
  gl.bindFramebuffer(gl.FRAMEBUFFER, frame);
  return result;
}

/** The marks that some rehearsals leave on a clean report frame. */
export function overrunIn({ width, height }: DrawList, rehearsals: () => void): Overrun | undefined {
  setState({}, { width, height });
  gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  rehearsals();
  const { data } = readFrame({ width, height });
  return findOverrun(width * height, (pixel) => data[4 * pixel]! + 256 * data[4 * pixel + 1]!);
}

export function rehearse(linked: LinkedProgram, step: Draw, list: DrawList, turns: number, issue: () => void): void {
  setState({ ...step.state, depthTest: undefined, blend: undefined, colourMask: undefined }, list);
  gl.uniform1i(linked.control(control.fragmentBudget), turns);
  issue();
}

/** Returns the budget that is enough for a draw. */
export function settleFragmentLoops(linked: LinkedProgram, step: Draw, list: DrawList, issue: () => void): number {
  const run = (turns: number, only?: number): Overrun | undefined =>
    overrunIn(list, () => {
      if (only !== undefined) {
        gl.enable(gl.SCISSOR_TEST);
        gl.scissor(only % list.width, Math.floor(only / list.width), 1, 1);
      }
      rehearse(linked, step, list, turns, issue);
      gl.disable(gl.SCISSOR_TEST);
    });
  return onReportFrame(list, () => settleBudget(step.program, run));
}
