import type { Program } from "../glsl/program.js";

export type Colour = readonly [red: number, green: number, blue: number, alpha: number];

/** Rows run bottom to top, as in GL. Arrays are sent to the page once and must not change afterwards. */
export interface Pixels {
  width: number;
  height: number;
  /** RGBA: bytes from 0 to 255, or floats. */
  data: Uint8Array | Float32Array;
}

export interface Texture {
  image: Pixels;
  /** Default: repeat. */
  wrap?: "repeat" | "clamp";
  /** Default: linear. */
  filter?: "nearest" | "linear" | "mipmap";
}

/** One value for each vertex, or one for all of them. */
export type VertexValues = { size: number; data: Float32Array } | { constant: Colour };

/** Matrices are column-major. */
export type UniformValue = number | boolean | readonly number[];

export type BlendFactor =
  "ZERO" | "ONE" | "SRC_ALPHA_SATURATE" | `${"" | "ONE_MINUS_"}${"SRC" | "DST" | "CONSTANT"}_${"COLOR" | "ALPHA"}`;
export type DepthFunction = "NEVER" | "LESS" | "EQUAL" | "LEQUAL" | "GREATER" | "NOTEQUAL" | "GEQUAL" | "ALWAYS";

/** What is left out is off, or at GL's default. */
export interface DrawState {
  depthTest?: DepthFunction;
  /** Default: true. */
  depthWrite?: boolean;
  cull?: "BACK" | "FRONT" | "FRONT_AND_BACK";
  frontFace?: "CCW" | "CW";
  blend?: { source: BlendFactor; destination: BlendFactor };
  polygonMode?: "FILL" | "LINE";
  /** The offset in force for this draw's polygon mode. */
  polygonOffset?: { factor: number; units: number };
  colourMask?: readonly [boolean, boolean, boolean, boolean];
  /** Default: the whole frame. */
  viewport?: readonly [x: number, y: number, width: number, height: number];
}

export type Primitive =
  "POINTS" | "LINES" | "LINE_STRIP" | "LINE_LOOP" | "TRIANGLES" | "TRIANGLE_STRIP" | "TRIANGLE_FAN";

/** Attributes, uniforms and textures go by their author's names. Those that the program lacks are ignored. */
export interface Draw {
  kind: "draw";
  program: Program;
  /** Default: triangles. */
  primitive?: Primitive;
  vertexCount: number;
  indices?: Uint32Array;
  attributes: Readonly<Record<string, VertexValues>>;
  /** A uniform that is left out has its initialiser's value, or zero. */
  uniforms: Readonly<Record<string, UniformValue>>;
  /** A sampler that is left out reads opaque black. A cube sampler shows its picture on all six faces. */
  textures?: Readonly<Record<string, Texture>>;
  state?: DrawState;
  /** Set by `onFineGrid`: the draw is rasterised on a frame this many times finer. */
  fineness?: number;
}

export interface Clear {
  kind: "clear";
  colour?: Colour;
  depth?: number;
}

/** All that it takes to make one frame. The frame starts as transparent black at depth 1. */
export interface DrawList {
  width: number;
  height: number;
  /** Floats keep a probe's values exact, and unclamped. Default: bytes. */
  precision?: "byte" | "float";
  steps: readonly (Clear | Draw)[];
}
