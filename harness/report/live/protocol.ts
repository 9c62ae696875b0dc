import type { Slider } from "../../grading/exercise.js";

export interface Stage {
  exercise: string;
  /** Left out when the exercise has no preview. */
  sliders?: readonly Slider[];
  /** False in a student kit, where only the public cases have an expected picture. */
  hasSolution: boolean;
  /** The captions of the views that the rubric compares. */
  cases: string[];
}

/** Sent on connecting, and after every check. */
export interface LiveState {
  revision: number;
  title: string;
  stages: Stage[];
  /** Rendered, with every text escaped. */
  verdictsHtml: string;
}

/** A picture as a data URL, or why there is none. */
export type Shot = { picture: string } | { absence: string };

export interface Frame {
  actual: Shot;
  /** Or the difference, when that is asked for. */
  expected: Shot;
}

export const cameraLimits = {
  yaw: { min: -180, max: 180, step: 1, value: 0 },
  // From a little above, since a ground seen edge-on shows nothing.
  pitch: { min: -89, max: 89, step: 1, value: 20 },
  distance: { min: 0.25, max: 4, step: 0.01, value: 1 },
} as const;
