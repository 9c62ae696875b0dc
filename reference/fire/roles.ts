import { colourGap, oncePer, type Colour } from "fragmark";
import { isLookup, samplersAmong, scalarsAmong, upstream } from "fragmark/binding";
import type { Candidate, Flow, FlowNode, Probed, Roles, RoleValues } from "fragmark/binding";
import type { ProjectBrief, Sample } from "fragmark/gameloft";
import { linearTexture } from "fragmark/scene";

export type FireRole = "displacementMap" | "flames" | "mask" | "time" | "dispMax";
export type Uv = readonly [u: number, v: number];

const lookupsIn = (nodes: Iterable<FlowNode>): FlowNode[] =>
  [...upstream(nodes, isLookup)].filter((node) => isLookup(node) && node.stage === "fragment");
const coordinatesOf = (lookups: readonly FlowNode[]): FlowNode[] =>
  lookups.flatMap(({ operands }) => operands.slice(1));
const samplersOf = (flow: Flow, lookups: readonly FlowNode[]): Candidate[] =>
  samplersAmong(flow, upstream(lookups.map(({ operands }) => operands[0]!)));

const variesOverMesh = (lookup: FlowNode): boolean =>
  [...upstream([lookup])].some(({ input }) => input?.kind === "attribute");

/** The lookups whose values are shown, and those whose values say where to look. */
const lookupsOf = oncePer((flow: Flow): { shown: FlowNode[]; displacing: FlowNode[] } => {
  const shown = lookupsIn([...flow.colour, ...flow.discards]).filter((lookup) => samplersOf(flow, [lookup]).length > 0);
  return { shown, displacing: lookupsIn(coordinatesOf(shown)) };
});

export const showsFire = (flow: Flow): boolean => lookupsOf(flow).displacing.length > 0;

export const roles: Roles<FireRole> = {
  displacementMap: {
    propose: (flow) => samplersOf(flow, lookupsOf(flow).displacing),
    structural: true,
    named: (name) => /disp|noise/i.test(name),
  },
  flames: {
    propose: (flow) => samplersOf(flow, lookupsIn(flow.rgb).filter(variesOverMesh)),
    structural: true,
    named: (name) => /fire|flame/i.test(name) && !/mask|alpha|disp/i.test(name),
  },
  mask: { propose: (flow) => samplersOf(flow, lookupsOf(flow).shown), named: (name) => /mask/i.test(name) },
  time: {
    propose: (flow) => scalarsAmong(flow, upstream(coordinatesOf(lookupsOf(flow).displacing))),
    named: (name) => /time|timp|clock/i.test(name),
  },
  dispMax: {
    propose(flow) {
      const { shown, displacing } = lookupsOf(flow);
      const displaced = shown.filter((lookup) =>
        lookupsIn(coordinatesOf([lookup])).some((source) => displacing.includes(source)),
      );
      return scalarsAmong(flow, upstream(coordinatesOf(displaced), isLookup));
    },
    named: (name) => /disp|max/i.test(name),
  },
};

export const grey = (level: number): Colour => [level, level, level, level];
export const orange: Colour = [0.9, 0.45, 0.1, 1];
/** Its blue is constant, so that red and green over blue give the coordinates however the colour is scaled. */
export const ruler = linearTexture((u, v) => [u, v, 1, 1]);
export const coordinatesIn = (pixel: Probed): Uv => (pixel ? [pixel[0] / pixel[2], pixel[1] / pixel[2]] : [NaN, NaN]);
export const alphaOf = (pixel: Probed): number => pixel?.[3] ?? 0;

/** So close to the camera that a fog which no uniform controls has no effect either. */
export const closeUp = 0.001;

/** Flat flames, not displaced, with whatever `values` changes. */
export function flame(values: RoleValues<FireRole>, uv: Uv = [0.4, 0.3]): Sample<FireRole> {
  return {
    spot: { distance: closeUp, uv },
    values: { flames: orange, displacementMap: [0.5, 0.5, 0.5, 1], time: 0, dispMax: 0.1, ...values },
  };
}

const settings: RoleValues<FireRole>[] = [
  {},
  { flames: ruler, displacementMap: [0.75, 0.25, 0.5, 1] },
  { flames: ruler, displacementMap: ruler, time: 0.45 },
  // It scores nothing. It keeps the time bound in a shader that reads only the map's red.
  { flames: ruler, displacementMap: linearTexture((_, v) => grey(v)), time: 0.45 },
];

export const trial: ProjectBrief<FireRole>["trial"] = {
  // The mask may be read either way round, so everything is drawn under a white one and a black one.
  samples: [1, 0].flatMap((level) => settings.map((values) => flame({ ...values, mask: grey(level) }))),
  isBlind: (pixels) => pixels.every((pixel) => !pixel || !(pixel[0] > pixel[2])),
  misfit(pixels, binding) {
    const [white, black] = [pixels.slice(0, settings.length), pixels.slice(settings.length)];
    const [[plain, displaced, scrolled], [closed]] =
      alphaOf(black[0]) > alphaOf(white[0]) ? [black, white] : [white, black];
    // All or nothing, so that no extra is rewarded for bringing a wrong offset a little closer.
    const misses = (pixel: Probed, [u, v]: Uv): number =>
      Number(colourGap([...coordinatesIn(pixel), 0, 1], [u, v, 0, 1]) > 0.002);
    const mask = Math.min(1, Math.abs(alphaOf(plain) - 1)) + Math.min(1, Math.abs(alphaOf(closed)));
    const offset = binding.has("dispMax") ? 0.3 * misses(displaced, [0.45, 0.25]) : 0.35;
    const scroll = binding.has("time") ? 0.3 * misses(scrolled, [0.38, 0.35]) : 0.35;
    return 2 * colourGap(plain, orange) + (Number.isNaN(mask) ? 2 : mask) / 2 + offset + scroll;
  },
};
