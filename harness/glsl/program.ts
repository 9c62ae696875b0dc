export type Stage = "vertex" | "geometry" | "fragment";

export interface ShaderFile {
  stage: Stage;
  /** The name that messages use for it. */
  path: string;
  text: string;
}

/** One settable value. Arrays, structs and blocks are spelled out: `lights[0].colour` is one uniform. */
export interface ProgramUniform {
  /** As the author wrote it. */
  name: string;
  /** In the translated source. */
  glName: string;
  /** A GLSL scalar, vector, matrix or sampler type. */
  type: string;
  /** The value of its initialiser. Matrices are column-major, and booleans 0 or 1. */
  initial?: readonly number[];
}

export interface ProgramAttribute {
  name: string;
  glName: string;
  type: string;
  /** From `layout(location = n)`. */
  location?: number;
}

/** A linked program in GLSL ES 3.00, as plain data. */
export interface Program {
  vertex: string;
  fragment: string;
  /** Every one that is declared, used or not. */
  uniforms: readonly ProgramUniform[];
  attributes: readonly ProgramAttribute[];
}
