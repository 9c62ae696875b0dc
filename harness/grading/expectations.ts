import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UsageError } from "../errors.js";
import { hashOf } from "../hash.js";
import { readHandIn } from "../intake/read-hand-in.js";
import { once, oncePer } from "../once.js";
import type { Pixels } from "../render/draw-list.js";
import type { Gpu } from "../render/gpu.js";
import { decodePng } from "../render/png.js";
import type { LoadedExercise } from "./catalogue.js";
import type { Bench, View } from "./exercise.js";
import { seeded } from "./random.js";

export interface ExpectedPicture {
  item: string;
  caption: string;
  view: View<unknown>;
  /** Where a student kit keeps it, from the exercise's folder. */
  path: string;
  pixels: Pixels;
  png: Uint8Array;
}

/** A bench for work whose notes nobody reads: the reference solution, or a preview. */
export function quietBench(files: Bench["files"], gpu: Gpu, seed: number): Bench {
  const ignore = (): void => {};
  return {
    files,
    gpu,
    pins: {},
    pinnedByStudent: new Set(),
    seeded: (make) => seeded(seed, make),
    note: ignore,
    showSources: ignore,
    showBindings: ignore,
    alsoGrade: ignore,
  };
}

/** The reference's pictures for one exercise and seed, each drawn once. A student kit has them recorded instead. */
export class Expectations {
  readonly hasSolution: boolean;
  private readonly pictures = new Map<string, ExpectedPicture>();
  private readonly solution = once(() => readHandIn(join(this.loaded.folder, "solution")));

  /** Work holds on to its Gpu, which is lent for one hand-in only. */
  readonly reference = oncePer(async (gpu: Gpu) =>
    this.loaded.exercise.open(quietBench((await this.solution()).files, gpu, this.seed)),
  );

  constructor(
    private readonly loaded: LoadedExercise,
    private readonly seed: number,
  ) {
    this.hasSolution = existsSync(join(loaded.folder, "solution"));
  }

  /** All that were asked for so far. Grading the solution asks for every one. */
  get known(): ExpectedPicture[] {
    return [...this.pictures.values()];
  }

  async picture(item: string, view: View<unknown>, gpu: Gpu): Promise<ExpectedPicture> {
    const path = `expected/${this.seed}/${item}-${hashOf(view.caption).slice(0, 12)}.png`;
    if (!this.pictures.has(path)) {
      const picture = await (this.hasSolution ? this.draw(view, gpu) : this.recall(path));
      this.pictures.set(path, { item, caption: view.caption, view, path, ...picture });
    }
    return this.pictures.get(path)!;
  }

  private async draw(view: View<unknown>, gpu: Gpu): Promise<Pick<ExpectedPicture, "pixels" | "png">> {
    try {
      const { actual: png } = await gpu.photograph(await view.draw(await this.reference(gpu)));
      return { pixels: decodePng(png), png };
    } catch (error) {
      // Left as it is, it would be held against the student.
      throw error instanceof UsageError ? error : new Error(`The reference solution failed: ${messageOf(error)}`);
    }
  }

  private async recall(path: string): Promise<Pick<ExpectedPicture, "pixels" | "png">> {
    const png = await readFile(join(this.loaded.folder, path)).catch(() => {
      const { id } = this.loaded.exercise;
      throw new UsageError(`This copy of ${id} has no solution, and no expected pictures for seed ${this.seed}.`);
    });
    return { pixels: decodePng(png), png };
  }
}
