import type { Clear, Draw, DrawList, Pixels } from "../draw-list.js";
import { bindBuffer, setAttributes } from "./attributes.js";
import { gl } from "./context.js";
import { bindFrame, readFrame } from "./frames.js";
import { useProgram } from "./programs.js";
import { setState } from "./state.js";
import { setUniforms } from "./uniforms.js";

function clear({ colour, depth }: Clear): void {
  gl.colorMask(true, true, true, true);
  gl.depthMask(true);
  if (colour) gl.clearBufferfv(gl.COLOR, 0, [...colour]);
  if (depth !== undefined) gl.clearBufferfv(gl.DEPTH, 0, [depth]);
}

function draw(step: Draw, list: DrawList): void {
  const program = useProgram(step.program);
  setUniforms(program, step);
  setAttributes(program, step.attributes);
  setState(step.state ?? {}, list);
  const primitive = gl[step.primitive ?? "TRIANGLES"];
  if (!step.indices) return gl.drawArrays(primitive, 0, step.vertexCount);
  bindBuffer(gl.ELEMENT_ARRAY_BUFFER, step.indices);
  gl.drawElements(primitive, step.indices.length, gl.UNSIGNED_INT, 0);
}

export function play(list: DrawList): Pixels {
  bindFrame(list);
  clear({ kind: "clear", colour: [0, 0, 0, 0], depth: 1 });
  for (const step of list.steps) {
    if (step.kind === "clear") clear(step);
    else draw(step, list);
  }
  return readFrame(list);
}
