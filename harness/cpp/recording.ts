import type { Diagnostic, SourceLocation } from "../errors.js";
import type { Program, ShaderFile } from "../glsl/program.js";
import type { Draw } from "../render/draw-list.js";
import type { GlState } from "./gl/state.js";

/** A program that the running code linked. Draws with the same program share one of these. */
export interface LinkedProgram {
  /** GL's name for it, counted from 1. */
  id: number;
  /** False for one that the framework made. */
  byStudent: boolean;
  shaders: readonly ShaderFile[];
  /** Its attributes' locations include those from `glBindAttribLocation`. */
  program: Program;
}

export type Vertices = Pick<Draw, "primitive" | "vertexCount" | "indices" | "attributes">;

interface Event {
  state: GlState;
  /** The innermost line of the hand-in that led to it. Left out when the framework acted alone. */
  at?: SourceLocation;
}

export interface RecordedDraw extends Event, Pick<Draw, "uniforms" | "textures"> {
  kind: "draw";
  /** Left out when none was in use. */
  program?: LinkedProgram;
  /** The id that the driver gave to `fragmark::drawObject`. */
  object?: number;
  /** What was in the buffers, for a draw through `glDrawArrays` or `glDrawElements`. */
  vertices?: Vertices;
}

/** The buffers that were asked for. The masks in `state` may still protect them. */
export interface RecordedClear extends Event {
  kind: "clear";
  colour: boolean;
  depth: boolean;
}

export type GlEvent = RecordedDraw | RecordedClear;

export interface StateCall {
  name: string;
  args: readonly number[];
  at?: SourceLocation;
}

/** What one call of the driver did. */
export interface Trace {
  events: GlEvent[];
  stateCalls: StateCall[];
  finalState: GlState;
}

export interface Recording {
  /** One for each call of the script. */
  traces: Trace[];
  /** The calls that OpenGL refused or ignored, each once. */
  refusals: Diagnostic[];
  /** How many shaders the hand-in's own code gave a source. */
  studentsShaders: number;
  /** Why programs did not compile or link. */
  shaderErrors: Diagnostic[];
  /** The files that the code tried to read: as it named them, and the hand-in's file if there is one. */
  opened: { name: string; path?: string; at?: SourceLocation }[];
  /** The start of what it printed. */
  output: string;
}
