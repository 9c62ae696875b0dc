import type { Program, ProgramAttribute, ProgramUniform } from "../../glsl/program.js";
import { cacheFor, gl } from "./context.js";
import { PageFailure } from "./failure.js";

export interface ActiveUniform extends ProgramUniform {
  slot: WebGLUniformLocation;
}

export interface LinkedProgram {
  handle: WebGLProgram;
  uniforms: ActiveUniform[];
  attributes: (ProgramAttribute & { slot: number })[];
}

function compile(handle: WebGLProgram, type: GLenum, source: string): WebGLShader {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(handle, shader);
  return shader;
}

function link(program: Program): LinkedProgram {
  const handle = gl.createProgram();
  const shaders = [
    compile(handle, gl.VERTEX_SHADER, program.vertex),
    compile(handle, gl.FRAGMENT_SHADER, program.fragment),
  ];
  gl.linkProgram(handle);
  const log = gl.getProgramParameter(handle, gl.LINK_STATUS)
    ? undefined
    : ([...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)].find(Boolean) ?? "");
  for (const shader of shaders) gl.deleteShader(shader);
  if (log !== undefined) {
    gl.deleteProgram(handle);
    // Our own checker found the source valid, so this cannot be held against its author.
    throw new PageFailure({
      cause: "unsupported",
      message: `WebGL refused the translated shaders: ${log.replaceAll("\0", "").trim()}`,
    });
  }
  return {
    handle,
    uniforms: program.uniforms.flatMap((uniform) => {
      const slot = gl.getUniformLocation(handle, uniform.glName);
      return slot ? [{ ...uniform, slot }] : [];
    }),
    attributes: program.attributes
      .map((attribute) => ({ ...attribute, slot: gl.getAttribLocation(handle, attribute.glName) }))
      .filter(({ slot }) => slot >= 0),
  };
}

const linked = cacheFor<LinkedProgram>(({ handle }) => gl.deleteProgram(handle));

export function useProgram(program: Program): LinkedProgram {
  const result = linked(program, "", () => link(program));
  gl.useProgram(result.handle);
  return result;
}
