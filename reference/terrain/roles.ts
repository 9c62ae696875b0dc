import { colourGap, oncePer, type Colour } from "fragmark";
import { isLookup, samplersAmong, scalarsAmong, upstream } from "fragmark/binding";
import type { Candidate, Flow, FlowNode, Probed, Roles, RoleValues } from "fragmark/binding";
import type { ProjectBrief, Sample } from "fragmark/gameloft";
import { linearTexture } from "fragmark/scene";
import { fogDistances } from "../fog/fog-flow.js";
import { cameraRole, distanceNamed, fogColourRole } from "../fog/roles.js";
import { twoFogs, type FogStyle } from "../fog/setting.js";
import { farEnd, fogTrial, nearEnd } from "../fog/trial.js";

export const details = ["redTexture", "greenTexture", "blueTexture"] as const;
export type TerrainRole =
  (typeof details)[number] | "blendMap" | "tiling" | "fogColour" | "camera" | "fogStart" | "fogRange";

const lookupsInRed = oncePer((flow: Flow): FlowNode[] =>
  [...upstream([flow.colour[0]!], isLookup)].filter((node) => isLookup(node) && node.stage === "fragment"),
);
const samplersOf = (flow: Flow, lookups: readonly FlowNode[]): Candidate[] =>
  samplersAmong(flow, upstream(lookups.map(({ operands }) => operands[0]!)));

/** A texture's red reaches the picture's red. A map's green and blue do too, as weights. */
const blendMaps = (flow: Flow): Candidate[] =>
  samplersOf(
    flow,
    lookupsInRed(flow).filter(({ component }) => component === 1 || component === 2),
  );
const detailLookups = (flow: Flow): FlowNode[] => lookupsInRed(flow).filter(({ component }) => component === 0);
const detailTextures = (flow: Flow): Candidate[] => samplersOf(flow, detailLookups(flow));

export const showsTerrain = (flow: Flow): boolean =>
  blendMaps(flow).length > 0 && samplersOf(flow, lookupsInRed(flow)).length >= 4;

function tilingFactors(flow: Flow): Candidate[] {
  const [map] = blendMaps(flow);
  const others = detailLookups(flow).filter((lookup) =>
    samplersOf(flow, [lookup]).some(({ name }) => name !== map?.name),
  );
  return scalarsAmong(flow, upstream(others));
}

export const roles: Roles<TerrainRole> = {
  blendMap: { propose: blendMaps, structural: true },
  redTexture: { propose: detailTextures, structural: true },
  greenTexture: { propose: detailTextures, structural: true },
  blueTexture: { propose: detailTextures, structural: true },
  tiling: { propose: tilingFactors, named: (name) => /til|repeat/i.test(name) },
  fogColour: fogColourRole,
  camera: cameraRole,
  fogStart: { propose: fogDistances, named: (name) => distanceNamed(name) === "inner" },
  fogRange: { propose: fogDistances, named: (name) => ["range", "outer"].includes(distanceNamed(name) ?? "") },
};

/** It sums to 1, so that it suits a shader that forgets to divide. */
export const evenBlend: Colour = [1 / 3, 1 / 3, 1 / 3, 1];

export const style: FogStyle<TerrainRole> = {
  values: ({ surface, fog, radii: { inner, outer } }) => ({
    blendMap: evenBlend,
    ...Object.fromEntries(details.map((detail) => [detail, surface])),
    tiling: 1,
    fogColour: fog,
    fogStart: inner,
    fogRange: outer - inner,
  }),
  distanceRoles: [["fogStart"], ["fogRange"]],
  describe: ({ inner, outer }) => `start ${inner} and range ${Number((outer - inner).toPrecision(4))}`,
  slips: [
    [
      (d, { inner, outer }) => (d - inner) / (outer - 2 * inner),
      "The range is used as the end",
      "You divide by range - start. The range is a length already.",
    ],
    [
      (d, { inner, outer }) => d / (outer - inner),
      "The start is not subtracted",
      "Are you dividing d instead of d - start?",
    ],
    [
      (d, { inner, outer }) => (d - inner) / outer,
      "The amount is divided by start + range",
      "Divide by the range alone.",
    ],
    [
      (d, { inner, outer }) => (d - outer + inner) / inner,
      "Start and range are swapped",
      "Start and range are in each other's place.",
    ],
  ],
};

export const black: Colour = [0, 0, 0, 1];
export const primaries = { redTexture: [1, 0, 0, 1], greenTexture: [0, 1, 0, 1], blueTexture: [0, 0, 1, 1] } as const;
/** Its blue is constant, so that red and green over blue give the coordinates however the texture is weighted. */
export const ruler = linearTexture((u, v) => [u, v, 1, 1]);
export const coordinatesIn = (pixel: Probed): [u: number, v: number] =>
  pixel ? [pixel[0] / pixel[2], pixel[1] / pixel[2]] : [NaN, NaN];

/** The ground with no fog on it. */
export function ground(
  clear: Pick<typeof nearEnd, "spot" | "radii">,
  values: RoleValues<TerrainRole>,
  uv?: readonly [number, number],
): Sample<TerrainRole> {
  return {
    spot: { ...clear.spot, uv },
    values: { ...style.values({ surface: black, fog: twoFogs[0], radii: clear.radii }), ...values },
  };
}

const fog = fogTrial(style);
const unevenBlend: Colour = [0.6, 0.3, 0.1, 1];

export const trial: ProjectBrief<TerrainRole>["trial"] = {
  samples: [
    ...fog.samples,
    // Under inverted fog, the ground shows at the far end.
    ...[nearEnd, farEnd].flatMap((end) => [
      ground(end, { ...primaries, blendMap: unevenBlend }),
      ground(end, { redTexture: ruler, greenTexture: ruler, blueTexture: ruler, tiling: 3 }, [0.1, 0.2]),
    ]),
  ],
  isBlind: fog.isBlind,
  misfit(pixels, binding) {
    const [blendedNear, tiledNear, blendedFar, tiledFar] = pixels.slice(fog.samples.length);
    const isTiled = [tiledNear, tiledFar].some(
      (pixel) => colourGap([...coordinatesIn(pixel), 0, 1], [0.3, 0.6, 0, 1]) < 0.002,
    );
    const tiling = isTiled ? 0 : binding.has("tiling") ? 0.3 : 0.35;
    return (
      fog.misfit(pixels, binding) +
      Math.min(colourGap(blendedNear, unevenBlend), colourGap(blendedFar, unevenBlend)) +
      tiling
    );
  },
};
