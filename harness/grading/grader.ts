import type { HandIn } from "../intake/hand-in.js";
import { oncePer } from "../once.js";
import { RenderPool } from "../render/pool.js";
import { CourseAssets } from "../scene/course-assets.js";
import type { LoadedExercise } from "./catalogue.js";
import { Expectations } from "./expectations.js";
import { gradeHandIn, type Graded } from "./grade-hand-in.js";
import type { Pins, Results, SubmissionResult } from "./results.js";

/** The seed of self-checks and student kits. */
export const publicSeed = 1;

export interface GraderOptions {
  seed?: number;
  /** How many browsers may run at once. */
  jobs?: number;
  browser?: string;
  /** A folder of the course's own models and textures. */
  courseAssets?: string;
}

const inOrder = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Grades hand-ins on one seed, with browsers that stay warm until `close`. */
export class Grader {
  readonly seed: number;
  readonly courseAssets: CourseAssets;
  readonly pool: RenderPool;
  readonly expectations = oncePer((loaded: LoadedExercise) => new Expectations(loaded, this.seed));

  constructor({ seed = publicSeed, jobs = 1, browser, courseAssets }: GraderOptions = {}) {
    this.seed = seed;
    this.courseAssets = new CourseAssets(courseAssets);
    this.pool = new RenderPool(jobs, browser);
  }

  grade(loaded: LoadedExercise, handIn: HandIn, pins: Pins = {}): Promise<Graded> {
    const expectations = this.expectations(loaded);
    return this.pool.use((gpu) =>
      gradeHandIn({
        exercise: loaded.exercise,
        handIn,
        seed: this.seed,
        pins,
        gpu,
        expectations,
        courseAssets: this.courseAssets,
      }),
    );
  }

  async results(
    exercises: readonly LoadedExercise[],
    submissions: readonly SubmissionResult[],
    strays: Results["strays"] = [],
  ): Promise<Results> {
    return {
      formatVersion: 1,
      seed: this.seed,
      renderer: await this.pool.renderer(),
      exercises: exercises.map(({ exercise: { id, title } }) => ({ id, title })),
      submissions: submissions.toSorted((a, b) => inOrder(a.student, b.student) || inOrder(a.exercise, b.exercise)),
      strays,
    };
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
