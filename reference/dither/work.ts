import { once, review, type Bench, type DrawList, type Pixels } from "fragmark";
import { fedWithColour, viewerFrame, type ViewerScene, type ViewerShaders } from "fragmark/glarena";
import type { Chart, Charts } from "./chart.js";
import { cells, isPure, responseOf, turnsAt, type Response } from "./response.js";

type Uniform = ReturnType<ViewerShaders["uniforms"]>[number];

export interface Measured {
  frames: [mode1: Pixels, mode2: Pixels];
  /** Of each cell. */
  mode1: Response[];
  mode2: Response[];
  /** The student's vertex shader is missing, or is what spoils the threshold. */
  byStandIn: boolean;
}

const thresholdHolds = ({ mode1 }: Measured): boolean => mode1.every((cell) => isPure(cell) && turnsAt(cell, 0.5));

export class Dither {
  constructor(
    readonly shaders: ViewerShaders,
    private readonly bench: Bench,
    readonly charts: Charts,
  ) {}

  /** The uniform that picks the mode, also under another name or type. */
  readonly mode = once((): Uniform[] => {
    const scalars = this.shaders.ownUniforms().filter(({ type }) => /^(u?int|float|bool)$/.test(type.name));
    const likeliestFirst: ((uniform: Uniform) => boolean)[] = [
      ({ name }) => name === "mode",
      ({ name }) => name === this.bench.pins.mode,
      ({ name }) => /mod/i.test(name),
      ({ type }) => type.name.endsWith("int"),
      () => true,
    ];
    const found = likeliestFirst.map((fits) => scalars.filter(fits)).find((list) => list.length > 0) ?? [];
    const candidates = [...new Set(found.map(({ name }) => name))];
    const [name] = candidates;
    if (candidates.length > 1) {
      this.bench.showBindings([
        { role: "mode", reason: "several uniforms could be it", certainty: "unsure", candidates },
      ]);
      review(`There is no uniform called mode, and any of ${candidates.join(", ")} could stand for it.`);
    }
    if (name && name !== "mode") {
      this.bench.showBindings([{ role: "mode", name, reason: "no other uniform fits", certainty: "sure", candidates }]);
    }
    return found;
  });

  frame(scene: ViewerScene, mode: number): DrawList {
    return this.shaders.frame(scene, this.uniformsFor(mode));
  }

  readonly own = once(() => this.measure(this.charts.plain, (scene, mode) => this.frame(scene, mode), false));

  /** The fragment shader's answer to the light. A stand-in supplies the light if the vertex shader does not. */
  readonly measured = once(async (): Promise<Measured> => {
    const own = this.shaders.has("vertex") ? await this.own() : undefined;
    if (own && thresholdHolds(own)) return own;
    const standIn = fedWithColour(this.shaders.shader("fragment"));
    if (!standIn) return this.own();
    const frame: Dither["frame"] = (scene, mode) => viewerFrame(standIn, scene, this.uniformsFor(mode));
    const fed = await Promise.all(this.charts.fed.map((chart) => this.measure(chart, frame, true)));
    return fed.find(thresholdHolds) ?? own ?? fed[0]!;
  });

  private uniformsFor(mode: number): Record<string, number> {
    // A boolean can only say whether to dither.
    return Object.fromEntries(this.mode().map(({ name, type }) => [name, type.name === "bool" ? mode - 1 : mode]));
  }

  private async measure(chart: Chart, frame: Dither["frame"], byStandIn: boolean): Promise<Measured> {
    const frames = (await this.bench.gpu.readAll([frame(chart, 1), frame(chart, 2)])) as Measured["frames"];
    const responses = (pixels: Pixels): Response[] => cells.map((cell) => responseOf(pixels, chart, cell));
    return { frames, mode1: responses(frames[0]), mode2: responses(frames[1]), byStandIn };
  }
}
