import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../../../errors.js";
import type {
  Bench,
  Exercise,
  ItemContext,
  PictureTolerance,
  Preview,
  PreviewControls,
  View,
} from "../../../grading/exercise.js";
import type { Random } from "../../../grading/random.js";
import { explained, figure } from "../../../grading/verdict.js";
import { decodeText } from "../../../intake/decode.js";
import { once } from "../../../once.js";
import type { ShaderBrief } from "../find-shaders.js";
import { viewerShaders } from "../viewer-shaders.js";
import { assetsIn } from "./assets.js";
import { type Grab, playScript } from "./play.js";
import { ScriptedWork, silhouetteOf, type UniformTypes } from "./scripted-work.js";

export interface ScriptedBrief extends ShaderBrief {
  /** A `.test` script. Its models and textures lie beside it, or in `models` and `textures` folders there. */
  script: URL;
  /** The uniforms that the statement names, with their types. */
  uniforms: UniformTypes;
}

type Value = number | readonly number[];

/** How to try one uniform. */
export interface Sweep {
  uniform: string;
  /** The script's grab to draw, counted from 1. */
  view: number;
  from: Value;
  to: Value;
  /** "shape" compares silhouettes, so that a wrong colour does not cost this item too. Default: "picture". */
  compare?: "picture" | "shape";
}

export interface ScriptedShaders extends Pick<Exercise, "recognises"> {
  open(bench: Bench): ScriptedWork;
  /** The script's grab, counted from 1. */
  view(number: number): View<ScriptedWork>;
  /** The first and the last view, with the camera turned by angles that are drawn from the seed. */
  turnedViews(random: Random): View<ScriptedWork>[];
  /** Fails unless the uniform, at values drawn from the seed, gives the reference's pictures. */
  expectEffect(context: ItemContext<ScriptedWork>, sweep: Sweep, tolerance: PictureTolerance): Promise<string>;
  /** A live page with a slider for the view and for each scalar that is swept. */
  preview(sweeps: readonly Sweep[]): Preview<ScriptedWork>;
}

const valuesTried = 3;
const mostWholeValues = 6;

const isWhole = (type: string = "float"): boolean => /^(u?int|bool|[iub]vec)/.test(type);

/** All of a few whole numbers, or else one value from each part of the range. */
function valuesOf({ from, to }: Sweep, whole: boolean, random: Random): number[][] {
  const [low, high] = [[from].flat(), [to].flat()];
  const count = high[0]! - low[0]! + 1;
  if (whole && low.length === 1 && count <= mostWholeValues)
    return Array.from({ length: count }, (_, step) => [low[0]! + step]);
  return Array.from({ length: valuesTried }, (_, part) =>
    low.map((start, axis) => {
      const value =
        start +
        ((high[axis]! - start) * random.between(0, 1) + (high[axis]! - start) * ((part + axis) % valuesTried)) /
          valuesTried;
      return whole ? Math.round(value) : Number(value.toPrecision(3));
    }),
  );
}

function turned(grab: Grab, { yaw, pitch, distance }: Omit<PreviewControls, "values">): Grab {
  const from = { yaw: 0, pitch: 0, distance: 2, ...grab.orbit };
  return {
    ...grab,
    orbit: { ...from, yaw: from.yaw + yaw, pitch: from.pitch + pitch, distance: from.distance * distance },
  };
}

export function readGrabs(script: URL): Grab[] {
  const path = fileURLToPath(script);
  const { grabs } = playScript(decodeText(readFileSync(path)), path, assetsIn([dirname(path)]));
  const [missing] = grabs.flatMap((grab) => grab.missing);
  if (missing) throw new UsageError(missing);
  return grabs;
}

/** A GLarena shader exercise that is judged on the pictures of a test script. */
export function scriptedShaders(brief: ScriptedBrief): ScriptedShaders {
  const { recognises, open } = viewerShaders(brief);
  const grabs = once(() => readGrabs(brief.script));

  function grab(number: number): Grab {
    const found = grabs()[number - 1];
    if (!found)
      throw new UsageError(
        `${fileURLToPath(brief.script)} has ${grabs().length} grabs, so there is no view ${number}.`,
      );
    return found;
  }

  function viewsOf(sweep: Sweep, random: Random): View<ScriptedWork>[] {
    return valuesOf(sweep, isWhole(brief.uniforms[sweep.uniform]), random).map((value) => ({
      caption: `${sweep.uniform} = ${value.length > 1 ? figure(value) : value}${sweep.compare === "shape" ? ", as a silhouette" : ""}`,
      draw(work) {
        const frame = work.frame(grab(sweep.view), { [sweep.uniform]: value });
        return sweep.compare === "shape" ? silhouetteOf(frame) : frame;
      },
    }));
  }

  return {
    recognises,
    open: (bench) => new ScriptedWork(open(bench), brief.uniforms, bench),
    view: (number) => ({ caption: `View ${number}`, draw: (work) => work.frame(grab(number)) }),

    turnedViews: (random) =>
      [1, grabs().length].map((number, index) => {
        const side = index === 0 ? 1 : -1;
        const turn = { yaw: side * random.integer(15, 35), pitch: side * random.integer(10, 25), distance: 1 };
        return {
          caption: `View ${number}, turned by ${turn.yaw} degrees`,
          draw: (work) => work.frame(turned(grab(number), turn)),
        };
      }),

    expectEffect({ student, random, expectPictures }, sweep, tolerance) {
      const { uniform } = sweep;
      const unused = { mistake: `${uniform} is not used`, hint: `Your shaders never read ${uniform}.` };
      return explained(expectPictures(viewsOf(sweep, random), tolerance), () =>
        student.reads(uniform) ? undefined : unused,
      );
    },

    preview: (sweeps) => ({
      get sliders() {
        const scalars = sweeps.flatMap(({ uniform: name, from: min, to: max }) => {
          if (typeof min !== "number" || typeof max !== "number") return [];
          const step = isWhole(brief.uniforms[name]) ? 1 : Number(((max - min) / 100).toPrecision(3));
          return { name, min, max, step, value: max };
        });
        return [{ name: "the view", min: 1, max: grabs().length, step: 1, value: 1 }, ...scalars];
      },
      draw: (work, { values: { "the view": view = 1, ...values }, ...turn }) =>
        work.frame(turned(grab(view), turn), values),
    }),
  };
}
