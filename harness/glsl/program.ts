import type { SourceLocation } from "../errors.js";
import type { GeometryLayout } from "./ast.js";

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
  /** A sampler's texture unit, from `layout(binding = n)`. */
  binding?: number;
}

export interface ProgramAttribute {
  name: string;
  glName: string;
  type: string;
  /** From `layout(location = n)`. */
  location?: number;
}

/** A vertex shader that is run only to record `slots` vectors of four words for each vertex (see protocol.ts). */
export interface Capture {
  source: string;
  slots: number;
  /** `gl_Position` and the other outputs, under their author's names, each with its first word. */
  outputs: readonly { name: string; scalar: "float" | "int" | "uint"; word: number; size: number }[];
}

/** A linked program in GLSL ES 3.00, as plain data. */
export interface Program {
  /** With a geometry stage, this only passes on what that stage recorded. */
  vertex: string;
  fragment: string;
  /** Every one that is declared, used or not. */
  uniforms: readonly ProgramUniform[];
  attributes: readonly ProgramAttribute[];
  /** The author's vertex shader, when a geometry stage follows it or its loops are counted. */
  vertexCapture?: Capture;
  geometry?: Capture & GeometryLayout;
  /**
   * A fragment shader that writes only where the real one would run out of turns: the loop's number, as red + 256 green.
   * It is cheap, because the compiler drops all that no loop depends on.
   */
  rehearsal?: string;
  /** The loops whose turns are counted, because they might never end. */
  loops?: readonly { stage: Stage; at: SourceLocation }[];
}

/** How many numbers a uniform of a type holds. A sampler holds one: its unit. */
export function componentsOf(type: string): number {
  const [, kind, first = 1, second] = /(vec|mat)(\d)(?:x(\d))?/.exec(type) ?? [];
  return Number(first) * Number(second ?? (kind === "mat" ? first : 1));
}
