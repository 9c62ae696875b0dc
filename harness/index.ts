export { HandInError } from "./errors.js";
export { colourGap, colourTolerance, rgbFigure, sameColour } from "./grading/colours.js";
export { defineExercise, item } from "./grading/exercise.js";
export type {
  Bench,
  Exercise,
  ItemContext,
  PictureTolerance,
  Preview,
  PreviewControls,
  View,
} from "./grading/exercise.js";
export type { Random } from "./grading/random.js";
export type { ItemResult, Results, SubmissionResult } from "./grading/results.js";
export {
  expectClose,
  explained,
  fail,
  figure,
  missing,
  partial,
  review,
  skip,
  unlessExcused,
  type Explanation,
} from "./grading/verdict.js";
export type { HandInFile } from "./intake/hand-in.js";
export { once, oncePer } from "./once.js";
export type { Colour, DrawList, Pixels, Texture } from "./render/draw-list.js";
export type { Gpu } from "./render/gpu.js";
export { colourAt } from "./render/pixels.js";
