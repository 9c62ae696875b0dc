import type { Grab } from "../../courses/glarena/script/play.js";
import type { Sweep } from "../../courses/glarena/script/scripted-shaders.js";
import { ScriptedWork, silhouetteOf } from "../../courses/glarena/script/scripted-work.js";
import { viewerUniformNames } from "../../courses/glarena/uniforms.js";
import { ViewerShaders } from "../../courses/glarena/viewer-shaders.js";
import type { Variable } from "../../glsl/ast.js";
import type { PictureTolerance } from "../../grading/exercise.js";
import type { DrawList } from "../../render/draw-list.js";
import type { Gpu } from "../../render/gpu.js";
import { type Range, rangeOf } from "./ranges.js";
import type { Solution } from "./solution.js";

/** The rubric that measuring the solution suggests. */
export interface Plan {
  tolerance: PictureTolerance;
  identifierPoints: number;
  /** Of each view, in order. */
  viewPoints: number[];
  turnedPoints: number;
  sweeps: (Sweep & { points: number })[];
  warnings: string[];
}

const colourDistance = 0.02;
const differingShare = 0.0005;
const unbound = { pins: {}, showBindings: (): void => {} };

/** Each uniform that the solution's code reads, once. */
export function uniformsRead({ shaders }: Solution): Variable[] {
  const work = new ScriptedWork(shaders, {}, unbound);
  const withInitialisersLast = shaders.uniforms().sort((a, b) => Number(!!a.value) - Number(!!b.value));
  return [...new Map(withInitialisersLast.map((uniform) => [uniform.name, uniform])).values()].filter(({ name }) =>
    work.reads(name),
  );
}

/** Those that a statement must name. The viewer's own can often be had in other ways, but not the time. */
export const requiredUniforms = (solution: Solution): Variable[] =>
  uniformsRead(solution).filter(({ name }) => name === "time" || !viewerUniformNames.has(name));

export const typesOf = (uniforms: readonly Variable[]): Record<string, string> =>
  Object.fromEntries(uniforms.map(({ name, type }) => [name, type.name]));

export function rangesOf(solution: Solution, grabs: readonly Grab[]): { uniform: Variable; range?: Range }[] {
  const shaders = solution.brief.stages.map((stage) => solution.shaders.shader(stage));
  return uniformsRead(solution).map((uniform) => ({ uniform, range: rangeOf(uniform, shaders, grabs) }));
}

/** In the coarsest steps that give each a share, and adding up exactly. */
function shares(total: number, count: number): number[] {
  const perPoint = [4, 20, 100].find((steps) => total * steps >= 2 * count) ?? 1000;
  const steps = Math.round(total * perPoint);
  return Array.from(
    { length: count },
    (_, index) => (Math.floor(steps / count) + Number(index < steps % count)) / perPoint,
  );
}

/** Views that the starter gets right as it is share one point at most, so that it earns little. */
function viewPoints(total: number, isGiven: readonly boolean[]): number[] {
  const given = isGiven.filter(Boolean).length;
  const forGiven =
    given === isGiven.length
      ? total
      : Math.min(1, Math.floor((2 * total * given) / isGiven.length) / 4 || 0.25 * Math.sign(given));
  const [easy, hard] = [shares(forGiven, given), shares(total - forGiven, isGiven.length - given)];
  return isGiven.map((isEasy) => (isEasy ? easy : hard).shift()!);
}

export async function planRubric(
  solution: Solution,
  starter: ViewerShaders,
  grabs: readonly Grab[],
  gpu: Gpu,
): Promise<Plan> {
  const required = typesOf(requiredUniforms(solution));
  const [work, blank] = [solution.shaders, starter].map((shaders) => new ScriptedWork(shaders, required, unbound)) as [
    ScriptedWork,
    ScriptedWork,
  ];
  const pixels = Math.ceil(differingShare * Math.min(...grabs.map(({ size }) => size[0] * size[1])));
  const differing = async (a: DrawList, b: DrawList): Promise<number> =>
    (await gpu.compare(a, await gpu.read(b), colourDistance)).differingPixels;

  /** The view where the uniform changes the most, if it changes any. Periodic effects may agree at the range's ends. */
  async function bestView(
    name: string,
    { from, to }: Range,
    shown: (frame: DrawList) => DrawList,
  ): Promise<number | undefined> {
    const isWhole = /int|bool|[iub]vec/.test(required[name] ?? "");
    const inner = [from].flat().map((start, axis) => start + 0.62 * ([to].flat()[axis]! - start));
    const changes = await Promise.all(
      grabs.map(async (grab) => {
        const [first, ...others] = [from, isWhole ? inner.map(Math.round) : inner, to].map((value) =>
          shown(work.frame(grab, { [name]: value })),
        );
        return Math.max(...(await Promise.all(others.map((other) => differing(other, first!)))));
      }),
    );
    return Math.max(...changes) > 2 * pixels ? changes.indexOf(Math.max(...changes)) + 1 : undefined;
  }

  const warnings: string[] = [];
  const sweeps: Sweep[] = [];
  const fragment = new ScriptedWork(
    new ViewerShaders(solution.brief, { fragment: solution.shaders.files.fragment }),
    {},
    unbound,
  );
  for (const { uniform, range } of rangesOf(solution, grabs)) {
    const { name, type } = uniform;
    const byShape = range && !fragment.reads(name) ? await bestView(name, range, silhouetteOf) : undefined;
    const view = byShape ?? (range && (await bestView(name, range, (frame) => frame)));
    if (range && view) sweeps.push({ uniform: name, view, ...range, ...(byShape && { compare: "shape" }) });
    else if (range) warnings.push(`${name} changes no view between ${range.from} and ${range.to}, so it has no item.`);
    else if (name in required && type.kind !== "sampler")
      warnings.push(`${name} is a ${type.name}, so it has no item: write one by hand.`);
  }

  const isGiven = await Promise.all(
    grabs.map(async (grab) => (await differing(blank.frame(grab), work.frame(grab))) <= pixels),
  );
  if (isGiven.every(Boolean))
    warnings.push("In every view, the solution looks like the starter. Choose views that show what it does.");
  const forSweeps = sweeps.length === 0 ? 0 : isGiven.every(Boolean) ? 7 : sweeps.length === 1 ? 3 : 4;
  const sweepPoints = shares(forSweeps, sweeps.length);
  return {
    tolerance: { colourDistance, pixels },
    identifierPoints: 1,
    viewPoints: viewPoints(8 - forSweeps, isGiven),
    turnedPoints: 1,
    sweeps: sweeps.map((sweep, index) => ({ ...sweep, points: sweepPoints[index]! })),
    warnings,
  };
}
