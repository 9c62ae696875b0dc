import { componentsOf, type Program, type ProgramAttribute, type ProgramUniform } from "../../glsl/program.js";
import { control, slotName } from "../../glsl/protocol.js";
import { cacheFor, gl } from "./context.js";
import { PageFailure } from "./failure.js";

export interface ActiveUniform extends ProgramUniform {
  slot: WebGLUniformLocation;
  /** What GL holds for it now. */
  held: number[];
}

export interface LinkedProgram {
  handle: WebGLProgram;
  uniforms: ActiveUniform[];
  attributes: (ProgramAttribute & { slot: number })[];
  /** One of the uniforms that the translator adds, or null where it added none. */
  control(name: (typeof control)[keyof typeof control]): WebGLUniformLocation | null;
}

/** The parts of a program that are run before its draw. */
type Pass = "vertexCapture" | "geometry" | "rehearsal";

const noFragments = "#version 300 es\nvoid main() {}";

function compile(handle: WebGLProgram, type: GLenum, source: string): WebGLShader {
  const shader = gl.createShader(type)!;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(handle, shader);
  return shader;
}

function link(program: Program, pass?: Pass): LinkedProgram {
  const capture = pass && pass !== "rehearsal" ? program[pass] : undefined;
  const handle = gl.createProgram();
  const shaders = [
    compile(handle, gl.VERTEX_SHADER, capture?.source ?? program.vertex),
    compile(handle, gl.FRAGMENT_SHADER, capture ? noFragments : pass ? program.rehearsal! : program.fragment),
  ];
  if (capture) {
    const slots = Array.from({ length: capture.slots }, (_, slot) => slotName(slot));
    gl.transformFeedbackVaryings(handle, slots, gl.INTERLEAVED_ATTRIBS);
  }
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
  const controls = new Map(Object.values(control).map((name) => [name, gl.getUniformLocation(handle, name)]));
  return {
    handle,
    control: (name) => controls.get(name) ?? null,
    uniforms: program.uniforms.flatMap((uniform) => {
      const slot = gl.getUniformLocation(handle, uniform.glName);
      return slot ? [{ ...uniform, slot, held: Array<number>(componentsOf(uniform.type)).fill(0) }] : [];
    }),
    attributes: program.attributes
      .map((attribute) => ({ ...attribute, slot: gl.getAttribLocation(handle, attribute.glName) }))
      .filter(({ slot }) => slot >= 0),
  };
}

const linked = cacheFor<LinkedProgram>(({ handle }) => gl.deleteProgram(handle));

let inUse: LinkedProgram | undefined;

export function useProgram(program: Program, pass?: Pass): LinkedProgram {
  const result = linked(program, pass ?? "", () => link(program, pass));
  if (result !== inUse) gl.useProgram(result.handle);
  return (inUse = result);
}
