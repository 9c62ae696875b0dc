import type { HandInFile } from "../intake/hand-in.js";
import type { DrawList } from "../render/draw-list.js";
import type { Gpu } from "../render/gpu.js";
import type { CourseAssets } from "../scene/course-assets.js";
import type { Random } from "./random.js";
import type { BindingResult, CurveEvidence, Pins, TableEvidence } from "./results.js";

/** What an exercise has at hand while it opens one hand-in. */
export interface Bench {
  files: readonly HandInFile[];
  /** The instructor's pins over the student's own. */
  pins: Pins;
  /** The roles that only the student pinned. Such a pin settles a doubt, but does not overrule evidence. */
  pinnedByStudent: ReadonlySet<string>;
  gpu: Gpu;
  /** Builds scenes or values from the run's seed, once for the whole class. `make` must be a top-level function. */
  seeded<Value>(make: (random: Random) => Value): Value;
  /** A remark for the report that costs nothing. */
  note(text: string): void;
  /** Marks files as the graded ones: the report shows them. */
  showSources(...files: HandInFile[]): void;
  showBindings(bindings: readonly BindingResult[]): void;
  /** Another reading of the hand-in that cannot be ruled out. An item whose mark differs under it goes to review. */
  alsoGrade(work: unknown): void;
}

/** One scene, drawn alike with the student's work and with the reference solution. */
export interface View<Work> {
  /** Unique in its item: the expected picture is stored under it. */
  caption: string;
  draw(work: Work): DrawList | Promise<DrawList>;
}

export interface PictureTolerance {
  /** The pixelmatch distance, from 0 to 1, up to which two colours are the same. */
  colourDistance: number;
  /** How many pixels of one view may differ by more. */
  pixels: number;
}

export interface ItemContext<Work> extends Pick<Bench, "gpu" | "note"> {
  student: Work;
  /** Drawn from the run's seed, and the same for every student. */
  random: Random;
  /** For pictures only. A mark must not depend on them, since a self-check may lack them. */
  courseAssets: Pick<CourseAssets, "mesh" | "picture">;
  show(evidence: CurveEvidence | TableEvidence): void;
  /** Fails unless each view looks like the reference's, and shows the pictures. Returns what was measured. */
  expectPictures(views: readonly View<Work>[], tolerance: PictureTolerance): Promise<string>;
  /** Shows views beside the reference's, without judging them. */
  showPictures(views: readonly View<Work>[], colourDistance: number): Promise<void>;
  /** Shows views as the frames of an animation, beside the reference's. */
  showAnimation(caption: string, frames: readonly View<Work>[]): Promise<void>;
}

export interface Item<Work> {
  id: string;
  points: number;
  title: string;
  /** Passes by returning what it measured. `fail`, `partial` and `review` end it otherwise. */
  check(context: ItemContext<Work>): string | Promise<string>;
}

export interface Slider {
  name: string;
  min: number;
  max: number;
  step: number;
  value: number;
}

/** The live page's camera, in degrees and as a multiple of the usual distance, and its sliders' values. */
export interface PreviewControls {
  yaw: number;
  pitch: number;
  distance: number;
  values: Readonly<Record<string, number>>;
}

export interface Preview<Work> {
  sliders: readonly Slider[];
  draw(work: Work, controls: PreviewControls): DrawList | Promise<DrawList>;
}

/** `Work` is a hand-in as the rubric sees it. The reference solution is opened like any other. */
export interface Exercise<Work = unknown> {
  id: string;
  title: string;
  /** Whether the files plainly hold this exercise. It picks the exercises when the user names none. */
  recognises(files: readonly HandInFile[]): boolean;
  /** Finds the work, or calls `missing`. Compiling is left to the items, so that each fails on its own account. */
  open(bench: Bench): Work | Promise<Work>;
  items: readonly Item<Work>[];
  preview?: Preview<Work>;
}

export function defineExercise<Work>(exercise: Exercise<Work>): Exercise<Work> {
  return exercise;
}

export function item<Work>(id: string, points: number, title: string, check: Item<Work>["check"]): Item<Work> {
  return { id, points, title, check };
}
