import type { SourceLocation } from "../../../errors.js";

export type Point = readonly [x: number, y: number, z: number];

/** The scene that an application is imagined to hold, since its own cannot be loaded. */
export interface ModelScene {
  objects: readonly { position: Point; transparent: boolean }[];
  /** One for each frame. Start-up sees the first. */
  cameras: readonly { position: Point; target: Point }[];
}

/** Constants are without `GL_`. */
export interface SimulatedState {
  blend: boolean;
  blendFactors: readonly [source: string, destination: string];
  depthTest: boolean;
  depthAlwaysPasses: boolean;
  depthWrite: boolean;
  cull: boolean;
  cullFace: string;
}

/** Numbers where they could be worked out, and otherwise the name of the variable that holds them. */
export type Quantity = readonly number[] | string;

export interface SimulatedDraw {
  /** The container that the object came from, or the name of an object that stands alone. */
  source: string;
  /** Its place in the model scene. Left out for an object that stands alone, and for a bare draw call. */
  object?: number;
  /** Known from the container's or the object's name, or from a flag that was set. */
  transparent?: boolean;
  primitive: string;
  offscreen: boolean;
  state: SimulatedState;
  uniforms: ReadonlyMap<string, Quantity>;
  at: SourceLocation;
}

export interface SimulatedClear {
  colour?: Quantity;
  depth: boolean;
  state: SimulatedState;
  at: SourceLocation;
}

export interface SimulatedFrame {
  clears: SimulatedClear[];
  draws: SimulatedDraw[];
}

export interface Doubt {
  /** What may be otherwise than the frames say. */
  about: "order" | "anything";
  message: string;
  at?: SourceLocation;
}

/** One way through the application. */
export interface Simulation {
  /** Empty if no frame loop was reached. */
  frames: SimulatedFrame[];
  /** Where objects were sorted. */
  sorts: SourceLocation[];
  /** Whether the code sorts anything, be it objects or not. */
  sortsSomething: boolean;
  /** State calls that were made before there was a GL context, and so did nothing. */
  tooEarly: { call: string; at: SourceLocation }[];
  doubts: Doubt[];
  /** The condition that was taken the other way than in the first simulation. */
  flipped?: SourceLocation;
}
