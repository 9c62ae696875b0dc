import type { DrawList } from "../render/draw-list.js";
import type { Comparison, Gpu } from "../render/gpu.js";
import type { Assets } from "./assets.js";
import type { ItemContext, View } from "./exercise.js";
import type { Expectations, ExpectedPicture } from "./expectations.js";
import type { Evidence, PicturesEvidence } from "./results.js";
import { fail, figure } from "./verdict.js";

interface Setting {
  item: string;
  work: unknown;
  gpu: Gpu;
  expectations: Expectations;
  assets: Assets;
  evidence: Evidence[];
}

interface Compared extends Comparison {
  list: DrawList;
  expected: ExpectedPicture;
}

/** A symptom, where the other mistakes are causes. */
export const pictureDiffers = "The picture differs from the reference";

export function pictureChecks(
  setting: Setting,
): Pick<ItemContext<unknown>, "expectPictures" | "showPictures" | "showAnimation"> {
  const { item, work, gpu, expectations, assets, evidence } = setting;

  async function compareAll(views: readonly View<unknown>[], colourDistance: number): Promise<Compared[]> {
    const pairs: Omit<Compared, keyof Comparison>[] = [];
    for (const view of views)
      pairs.push({ list: await view.draw(work), expected: await expectations.picture(item, view, gpu) });
    return Promise.all(
      pairs.map(async (pair) => ({ ...pair, ...(await gpu.compare(pair.list, pair.expected.pixels, colourDistance)) })),
    );
  }

  async function photograph(compared: Compared, colourDistance?: number): Promise<PicturesEvidence> {
    const {
      list,
      identical,
      differingPixels,
      expected: { caption, pixels, png },
    } = compared;
    const against =
      differingPixels > 0 && colourDistance !== undefined ? { expected: pixels, colourDistance } : undefined;
    const { actual, difference } = identical
      ? { actual: png, difference: undefined }
      : await gpu.photograph(list, against);
    return {
      kind: "pictures",
      caption,
      width: list.width,
      height: list.height,
      expected: assets.add(png, "png"),
      actual: assets.add(actual, "png"),
      difference: difference && assets.add(difference, "png"),
      differingPixels,
    };
  }

  return {
    async expectPictures(views, { colourDistance, pixels: allowed }) {
      const worstFirst = (await compareAll(views, colourDistance)).sort(
        (a, b) => b.differingPixels - a.differingPixels,
      );
      const wrong = worstFirst.filter((view) => view.differingPixels > allowed).length;
      evidence.push(
        ...(await Promise.all(worstFirst.slice(0, wrong > 1 ? 2 : 1).map((view) => photograph(view, colourDistance)))),
      );
      const { differingPixels, list, expected } = worstFirst[0]!;
      if (differingPixels === 0)
        return `No pixel differs from the reference in ${views.length === 1 ? "the view" : `${views.length} views`}.`;
      if (wrong === 0) {
        if (views.length === 1) return `${differingPixels} pixels differ from the reference; up to ${allowed} may.`;
        return `At most ${differingPixels} pixels differ from the reference in any of ${views.length} views; up to ${allowed} may.`;
      }
      const percent = figure((100 * differingPixels) / (list.width * list.height));
      const tally = views.length > 1 ? `${wrong} of ${views.length} views differ from the reference. ` : "";
      return fail(
        `${tally}In "${expected.caption}", ${differingPixels} pixels (${percent}%) differ; up to ${allowed} may.`,
        { mistake: pictureDiffers },
      );
    },

    async showPictures(views, colourDistance) {
      evidence.push(
        ...(await Promise.all(
          (await compareAll(views, colourDistance)).map((view) => photograph(view, colourDistance)),
        )),
      );
    },

    async showAnimation(caption, views) {
      // At the largest distance no pixel counts, but identical frames are still recognised and stored once.
      const pictures = await Promise.all((await compareAll(views, 1)).map((frame) => photograph(frame)));
      const frames = pictures.map(({ caption: label, expected, actual }) => ({ label, expected, actual }));
      evidence.push({ kind: "animation", caption, frames });
    },
  };
}
