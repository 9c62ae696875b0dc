import type { DrawList, Pixels } from "../draw-list.js";
import { gl } from "./context.js";

type Format = Pick<DrawList, "width" | "height" | "precision">;

const keptFrames = 8;
const frames = new Map<string, { framebuffer: WebGLFramebuffer; attachments: WebGLRenderbuffer[] }>();

function attach({ width, height }: Format, attachment: GLenum, format: GLenum): WebGLRenderbuffer {
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorage(gl.RENDERBUFFER, format, width, height);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
  return renderbuffer;
}

export function bindFrame(format: Format): void {
  const key = `${format.width} ${format.height} ${format.precision ?? "byte"}`;
  const known = frames.get(key);
  if (known) {
    // The frame in use must not be the next to go: a fine frame is made while it still holds a picture.
    frames.delete(key);
    frames.set(key, known);
    return gl.bindFramebuffer(gl.FRAMEBUFFER, known.framebuffer);
  }
  for (const [oldest, { framebuffer, attachments }] of frames) {
    if (frames.size < keptFrames) break;
    gl.deleteFramebuffer(framebuffer);
    for (const attachment of attachments) gl.deleteRenderbuffer(attachment);
    frames.delete(oldest);
  }
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  const colour = attach(format, gl.COLOR_ATTACHMENT0, format.precision === "float" ? gl.RGBA32F : gl.RGBA8);
  frames.set(key, { framebuffer, attachments: [colour, attach(format, gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24)] });
}

export function readFrame({ width, height, precision }: Format): Pixels {
  const data = new (precision === "float" ? Float32Array : Uint8Array)(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, precision === "float" ? gl.FLOAT : gl.UNSIGNED_BYTE, data);
  return { width, height, data };
}
