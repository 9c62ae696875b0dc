import { HandInError, messageOf, UnsupportedError } from "../errors.js";
import type { Exercise, Preview, PreviewControls, Slider } from "../grading/exercise.js";
import { quietBench } from "../grading/expectations.js";
import type { Grader } from "../grading/grader.js";
import { Random } from "../grading/random.js";
import { figure, Verdict } from "../grading/verdict.js";
import type { HandInFile } from "../intake/hand-in.js";
import { once } from "../once.js";
import type { DrawList } from "../render/draw-list.js";
import type { Gpu } from "../render/gpu.js";

const samples = 12;
/** About 5 levels of 255. */
const colourDistance = 0.02;
/** Correct variants of a shader, such as one that normalises again, change up to a third of this. */
const visibleShare = 0.001;

/** The defaults first. Then each slider covers its range, in an order of its own. */
function settingsOf(sliders: readonly Slider[]): PreviewControls[] {
  const random = new Random("witness");
  const sweeps = sliders.map(({ name, min, max, step }) => {
    const shares = Array.from({ length: samples }, (_, index) => ({
      share: index / (samples - 1),
      order: random.between(0, 1),
    }));
    const shuffled = shares.sort((a, b) => a.order - b.order);
    return {
      name,
      values: shuffled.map(({ share }) =>
        Number((min + step * Math.floor((share * (max - min)) / step + 0.5)).toPrecision(6)),
      ),
    };
  });
  const defaults = Object.fromEntries(sliders.map(({ name, value }) => [name, value]));
  const varied = Array.from({ length: samples }, (_, index) => ({
    yaw: random.integer(-60, 60),
    pitch: random.integer(-10, 45),
    distance: random.decimal(0.8, 1.3),
    values: Object.fromEntries(sweeps.map(({ name, values }) => [name, values[index]!])),
  }));
  return [{ yaw: 0, pitch: 15, distance: 1, values: defaults }, ...varied];
}

/** Tells whether a hand-in looks different from the solution. It draws the exercise's preview, which no item sees. */
export class Witness {
  private readonly settings: PreviewControls[];
  private readonly expected = once(() =>
    this.grader.pool.use(async (gpu) => gpu.readAll(await this.frames(this.solution, gpu))),
  );

  constructor(
    private readonly exercise: Exercise,
    private readonly preview: Preview<unknown>,
    private readonly solution: readonly HandInFile[],
    private readonly grader: Grader,
  ) {
    this.settings = settingsOf(preview.sliders);
  }

  /** The largest difference in words, or nothing if there is none to see. */
  async difference(files: readonly HandInFile[]): Promise<string | undefined> {
    const expected = await this.expected();
    try {
      const shares = await this.grader.pool.use(async (gpu) =>
        Promise.all(
          (await this.frames(files, gpu)).map(async (frame, index) => {
            const { differingPixels } = await gpu.compare(frame, expected[index]!, colourDistance);
            return differingPixels / (frame.width * frame.height);
          }),
        ),
      );
      const most = Math.max(...shares);
      const { values, ...camera } = this.settings[shares.indexOf(most)]!;
      const setting = Object.entries({ ...values, ...camera }).map(([name, value]) => `${name} ${value}`);
      return most > visibleShare
        ? `${figure(100 * most)}% of the preview's pixels change, with ${setting.join(", ")}`
        : undefined;
    } catch (error) {
      if (![HandInError, UnsupportedError, Verdict].some((kind) => error instanceof kind)) throw error;
      return `the preview cannot be drawn: ${messageOf(error)}`;
    }
  }

  private async frames(files: readonly HandInFile[], gpu: Gpu): Promise<DrawList[]> {
    const work = await this.exercise.open(quietBench(files, gpu, this.grader.seed));
    const frames: DrawList[] = [];
    for (const controls of this.settings) frames.push(await this.preview.draw(work, controls));
    return frames;
  }
}
