import { messageOf } from "../../errors.js";
import type { LoadedExercise } from "../../grading/catalogue.js";
import type { PreviewControls, Slider } from "../../grading/exercise.js";
import { type Expectations, quietBench } from "../../grading/expectations.js";
import type { Grader } from "../../grading/grader.js";
import { studentPins } from "../../grading/student-pins.js";
import type { HandIn } from "../../intake/hand-in.js";
import { once, oncePer } from "../../once.js";
import type { DrawList } from "../../render/draw-list.js";
import type { Gpu } from "../../render/gpu.js";
import { pngUrl } from "../assets.js";
import { lingeringGpu } from "./lingering-gpu.js";
import { cameraLimits, type Frame, type Shot, type Stage } from "./protocol.js";

const VISIBLE_COLOUR_DISTANCE = 0.02;
const ONLY_PUBLIC_CASES = "This copy holds no solution, so only the public cases have an expected picture.";

function controlsIn(query: URLSearchParams, sliders: readonly Slider[]): PreviewControls {
  const read = (key: string, { min, max, value }: Omit<Slider, "name">): number => {
    const asked = parseFloat(query.get(key) ?? "");
    return Number.isNaN(asked) ? value : Math.min(max, Math.max(min, asked));
  };
  return {
    yaw: read("yaw", cameraLimits.yaw),
    pitch: read("pitch", cameraLimits.pitch),
    distance: read("distance", cameraLimits.distance),
    values: Object.fromEntries(sliders.map((slider) => [slider.name, read(`slider.${slider.name}`, slider)])),
  };
}

async function shotOf(photograph: () => Promise<Uint8Array>): Promise<Shot> {
  try {
    return { picture: pngUrl(await photograph()) };
  } catch (error) {
    return { absence: messageOf(error) };
  }
}

/** Draws one exercise for the live page, on the renderer that grades it. */
export class Previews {
  private readonly gpu: Gpu;
  private readonly expectations: Expectations;

  private readonly workIn = oncePer(async ({ files }: HandIn) => {
    const { exercise } = this.loaded;
    const pins = studentPins(files, exercise.id, () => {});
    return exercise.open({
      ...quietBench(files, this.gpu, this.grader.seed),
      pins,
      pinnedByStudent: new Set(Object.keys(pins)),
    });
  });

  constructor(
    private readonly grader: Grader,
    private readonly loaded: LoadedExercise,
  ) {
    this.gpu = lingeringGpu(grader.pool);
    this.expectations = grader.expectations(loaded);
  }

  get stage(): Stage {
    const { id, preview } = this.loaded.exercise;
    const { hasSolution, known } = this.expectations;
    return { exercise: id, sliders: preview?.sliders, hasSolution, cases: known.map(({ caption }) => caption) };
  }

  /** The query names a public case by its number, or gives the camera and the sliders. */
  async frame(handIn: HandIn, query: URLSearchParams): Promise<Frame> {
    const { gpu } = this;
    const { known, hasSolution, reference } = this.expectations;
    const { preview } = this.loaded.exercise;
    const publicCase = known[parseInt(query.get("case") ?? "")];
    const draw = async (work: unknown): Promise<DrawList> => {
      if (publicCase) return publicCase.view.draw(work);
      if (!preview) throw new Error("There is nothing to draw yet.");
      return preview.draw(work, controlsIn(query, preview.sliders));
    };
    const yours = once(async () => draw(await this.workIn(handIn)));
    const theirs = async (): Promise<DrawList> => draw(await reference(gpu));

    const expected = async (): Promise<Uint8Array> => publicCase?.png ?? (await gpu.photograph(await theirs())).actual;
    const difference = async (): Promise<Uint8Array> => {
      const pixels = publicCase?.pixels ?? (await gpu.read(await theirs()));
      return (await gpu.photograph(await yours(), { expected: pixels, colourDistance: VISIBLE_COLOUR_DISTANCE }))
        .difference!;
    };
    return {
      actual: await shotOf(async () => (await gpu.photograph(await yours())).actual),
      expected:
        publicCase || hasSolution
          ? await shotOf(query.has("difference") ? difference : expected)
          : { absence: ONLY_PUBLIC_CASES },
    };
  }
}
