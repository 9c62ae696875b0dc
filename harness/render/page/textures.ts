import type { Pixels, Texture } from "../draw-list.js";
import { cacheFor, gl } from "./context.js";

const black: Texture = { image: { width: 1, height: 1, data: new Uint8Array([0, 0, 0, 255]) } };
const textures = cacheFor<WebGLTexture>((texture) => gl.deleteTexture(texture));

/** By unit. */
const bound: WebGLTexture[] = [];

function targetOf(samplerType: string): GLenum {
  if (samplerType.includes("Cube")) return gl.TEXTURE_CUBE_MAP;
  if (samplerType.includes("3D")) return gl.TEXTURE_3D;
  return samplerType.includes("Array") ? gl.TEXTURE_2D_ARRAY : gl.TEXTURE_2D;
}

function upload(target: GLenum, { width, height, data }: Pixels): void {
  const [format, type] = data instanceof Float32Array ? [gl.RGBA32F, gl.FLOAT] : [gl.RGBA8, gl.UNSIGNED_BYTE];
  if (target === gl.TEXTURE_2D) gl.texImage2D(target, 0, format, width, height, 0, gl.RGBA, type, data);
  else if (target !== gl.TEXTURE_CUBE_MAP) gl.texImage3D(target, 0, format, width, height, 1, 0, gl.RGBA, type, data);
  else {
    const side = Math.min(width, height);
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, width);
    for (let face = 0; face < 6; face++) {
      gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, format, side, side, 0, gl.RGBA, type, data);
    }
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 0);
  }
}

/** A shadow sampler needs a depth texture. At the far plane, it shades nothing. */
function uploadFarDepth(target: GLenum): void {
  const far = [gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT, new Uint16Array([0xffff])] as const;
  if (target === gl.TEXTURE_2D_ARRAY) gl.texImage3D(target, 0, gl.DEPTH_COMPONENT16, 1, 1, 1, 0, ...far);
  else if (target === gl.TEXTURE_2D) gl.texImage2D(target, 0, gl.DEPTH_COMPONENT16, 1, 1, 0, ...far);
  else {
    for (let face = 0; face < 6; face++) {
      gl.texImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, gl.DEPTH_COMPONENT16, 1, 1, 0, ...far);
    }
  }
  gl.texParameteri(target, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
}

export function bindTexture(unit: number, samplerType: string, texture: Texture = black): void {
  const target = targetOf(samplerType);
  const isShadow = samplerType.endsWith("Shadow");
  const { image, wrap = "repeat", filter = "linear" } = isShadow ? black : texture;
  const bind = (handle: WebGLTexture): void => {
    if (bound[unit] === handle) return;
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(target, (bound[unit] = handle));
  };
  const handle = textures(image.data, `${samplerType} ${image.width} ${wrap} ${filter}`, () => {
    const created = gl.createTexture();
    bind(created);
    if (isShadow) uploadFarDepth(target);
    else upload(target, image);
    const magnify = filter === "nearest" ? gl.NEAREST : gl.LINEAR;
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, magnify);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, filter === "mipmap" ? gl.LINEAR_MIPMAP_LINEAR : magnify);
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) {
      gl.texParameteri(target, axis, wrap === "repeat" ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    }
    if (filter === "mipmap") gl.generateMipmap(target);
    return created;
  });
  bind(handle);
}
