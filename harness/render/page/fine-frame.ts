import type { DrawList } from "../draw-list.js";
import { gl } from "./context.js";
import { bindFrame } from "./frames.js";

/** Scaling by an odd factor without filtering takes each pixel's centre on the way down. */
function moveFrame(from: DrawList, to: DrawList): void {
  const source = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer;
  bindFrame(to);
  const target = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer;
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
  const buffers = gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT;
  gl.blitFramebuffer(0, 0, from.width, from.height, 0, 0, to.width, to.height, buffers, gl.NEAREST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target);
}

/** Draws on an enlarged copy of the frame, and copies the result back. */
export function onFineFrame(list: DrawList, fineness: number, draw: (fine: DrawList) => void): void {
  const fine = { ...list, width: fineness * list.width, height: fineness * list.height };
  moveFrame(list, fine);
  draw(fine);
  moveFrame(fine, list);
}
