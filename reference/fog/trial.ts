import { colourGap, type Colour } from "fragmark";
import type { Probed } from "fragmark/binding";
import type { ProjectBrief, Sample, Spot } from "fragmark/gameloft";
import { allClear, allFog, clamp01, twoFogs, twoSurfaces, type FogStyle, type Radii } from "./setting.js";

/** Either end of any fog, even one whose distances are fixed in the shader. */
export const nearEnd = { spot: { distance: 0.5 }, radii: allClear };
export const farEnd = { spot: { distance: 3000 }, radii: allFog };

const quarterWay: Radii = { inner: 2, outer: 6 };

/** A spot with two surface colours, and then with another fog colour. */
export function varied<Name extends string>(style: FogStyle<Name>, spot: Spot, radii: Radii): Sample<Name>[] {
  const sample = (surface: Colour, fog: Colour): Sample<Name> => ({
    spot,
    values: style.values({ surface, fog, radii }),
  });
  return [sample(twoSurfaces[0], twoFogs[0]), sample(twoSurfaces[1], twoFogs[0]), sample(twoSurfaces[0], twoFogs[1])];
}

/** How much of the change between two inputs shows between two pixels: 1 for all of it. */
function shareShown([a, b]: readonly Probed[], [inputA, inputB]: readonly [Colour, Colour]): number {
  const sum = (colour: Colour): number => colour[0] + colour[1] + colour[2];
  const share = a && b ? (sum(a) - sum(b)) / (sum(inputA) - sum(inputB)) : 0;
  return Number.isFinite(share) ? share : 0;
}

export const surfaceShare = (pixels: readonly Probed[]): number => shareShown(pixels, twoSurfaces);
export const fogShare = ([first, , third]: readonly Probed[]): number => shareShown([first, third], twoFogs);

/** Scores fog and inverted fog alike, so that the search cannot mend the one by swapping the radii. */
export function fogTrial<Name extends string>(
  style: FogStyle<Name | "camera" | "fogColour">,
): ProjectBrief<Name | "camera" | "fogColour">["trial"] {
  const middle = varied(style, { distance: 3 }, quarterWay).slice(0, 2);
  const nudged = (
    roles: readonly string[],
    value: number | number[],
    sample: Sample<Name | "camera" | "fogColour">,
  ): typeof sample => ({
    ...sample,
    values: { ...sample.values, ...Object.fromEntries(roles.map((role) => [role, value])) },
  });
  const samples = [
    ...varied(style, nearEnd.spot, nearEnd.radii),
    ...varied(style, farEnd.spot, farEnd.radii),
    ...middle,
    varied(style, { distance: 3, eye: [4, 1.5, -2] }, quarterWay)[0]!,
    // A player earns its role only by having an effect, or an idle one could be picked over one that shows a mistake.
    nudged(["camera"], [9000, 0, 0], middle[0]!),
    ...style.distanceRoles.map((roles, index) => nudged(roles, [-40, 900][index]!, middle[0]!)),
  ];
  const ends = (pixels: readonly Probed[]): [Probed[], Probed[]] => [pixels.slice(0, 3), pixels.slice(3, 6)];
  return {
    samples,
    isBlind: (pixels) => ends(pixels).every((end) => surfaceShare(end) < 0.02),
    misfit(pixels, binding) {
      const [plain, , moved, farCamera, ...otherDistances] = pixels.slice(6);
      const hasEffect = (pixel: Probed): boolean => Math.abs(shareShown([plain, pixel], twoSurfaces)) > 1e-5;
      const withEnds = (clear: Probed[], fogged: Probed[], amount: number): number => {
        const shown = surfaceShare(clear);
        // On a log scale, since the first glimpse of the surface through a student's lighting may be faint.
        const hidden = shown > 0 ? clamp01(-Math.log10(shown) / 5) : 1;
        const tinted = (colourGap(clear[0], twoSurfaces[0]) + colourGap(clear[1], twoSurfaces[1])) / 2;
        const coloursFog = fogShare(fogged) > Math.max(1e-3, 2 * Math.abs(fogShare(clear)));
        const colour = coloursFog ? 0.5 * colourGap(fogged[0], twoFogs[0]) : 0.6;
        const ramp = 0.5 * clamp01(Math.abs(1 - surfaceShare(pixels.slice(6, 8)) / (shown || 1) - amount));
        return 3 * hidden + tinted + clamp01(Math.abs(surfaceShare(fogged))) + colour + ramp;
      };
      const [near, far] = ends(pixels);
      const unplayed = style.distanceRoles.map((roles, index) =>
        !roles.some((role) => binding.has(role)) ? 0.6 : hasEffect(otherDistances[index]) ? 0 : 0.55,
      );
      const camera = hasEffect(farCamera) ? 0.3 * colourGap(plain, moved) : 0.6;
      // Or a height that lifts the surface out of view would pass for fog.
      const undrawn = [...near, ...far].filter((pixel) => !pixel).length;
      const fit = Math.min(withEnds(near, far, 0.25), withEnds(far, near, 0.75));
      return fit + unplayed[0]! + unplayed[1]! + camera + undrawn;
    },
  };
}
