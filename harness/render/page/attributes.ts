import type { Draw } from "../draw-list.js";
import { cacheFor, gl } from "./context.js";
import type { LinkedProgram } from "./programs.js";

const buffers = cacheFor<WebGLBuffer>((buffer) => gl.deleteBuffer(buffer));
let enabledSlots: number[] = [];

export function bindBuffer(target: GLenum, data: Float32Array | Uint32Array): void {
  const buffer = buffers(data, String(target), () => {
    const created = gl.createBuffer();
    gl.bindBuffer(target, created);
    gl.bufferData(target, data, gl.STATIC_DRAW);
    return created;
  });
  gl.bindBuffer(target, buffer);
}

export function setAttributes(program: LinkedProgram, attributes: Draw["attributes"]): void {
  for (const slot of enabledSlots) gl.disableVertexAttribArray(slot);
  enabledSlots = [];
  for (const { name, type, slot } of program.attributes) {
    const values = Object.hasOwn(attributes, name) ? attributes[name]! : { constant: [0, 0, 0, 1] };
    const constant = "constant" in values ? [...values.constant] : [0, 0, 0, 1];
    if (type.startsWith("i")) gl.vertexAttribI4iv(slot, constant);
    else if (type.startsWith("u")) gl.vertexAttribI4uiv(slot, constant);
    else if ("constant" in values) gl.vertexAttrib4fv(slot, constant);
    else {
      bindBuffer(gl.ARRAY_BUFFER, values.data);
      gl.vertexAttribPointer(slot, values.size, gl.FLOAT, false, 0, 0);
      gl.enableVertexAttribArray(slot);
      enabledSlots.push(slot);
    }
  }
}
