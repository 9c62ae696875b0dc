import { fail, figure, type ItemContext, partial, review } from "fragmark";
import type { Quantity } from "fragmark/cpp-source";
import { bestFit, type Sample } from "./fog-curves.js";
import { type FogResponse, objectColour, probeFogColour } from "./fog-probe.js";
import { clearsOf, type Trace } from "./trace.js";

const curveTolerance = 0.012;
const leastGrowth = 0.1;
const colourTolerance = 0.02;

const unmixed = "The fog colour is not mixed with the object's";

/** Where the object's colour is known, each channel must be the mix of it and the fog's. */
function expectMix({ samples, colours }: FogResponse, note: (text: string) => void): void {
  samples.forEach(([depth, amount], index) => {
    const [actual, object, fog] = [colours[index]!, objectColour, probeFogColour].map((colour) => colour.slice(0, 3));
    const expected = object!.map((channel, place) => channel + amount * (fog![place]! - channel));
    if (
      amount >= 0 &&
      amount <= 1 &&
      expected.some((channel, place) => Math.abs(channel - actual![place]!) > colourTolerance)
    )
      fail(
        `At depth ${figure(depth, 1)}, the colour ${figure(object!)} in a fog of ${figure(fog!)} gives ${figure(actual!)}; with the fog's share of ${figure(amount)}, expected ${figure(expected)}.`,
        { mistake: unmixed },
      );
  });
  const alpha = colours[0]![3];
  if (Math.abs(alpha - objectColour[3]) > colourTolerance + samples[0]![1])
    note(
      `The fog shader turns an alpha of ${objectColour[3]} into ${figure(alpha)} even up close, so transparent objects will not look as they should.`,
    );
}

/** The fog's share must grow with depth along one of the handout's four curves. */
export function expectFogModel(
  response: FogResponse,
  knowsColour: boolean,
  { show, note }: Pick<ItemContext<unknown>, "show" | "note">,
): string {
  const raw = response.samples;
  const samples = raw.map(([depth, amount]): Sample => [depth, Math.min(1, Math.max(0, amount))]);
  const [first, last] = [samples[0]!, samples.at(-1)!];
  const fit = bestFit(samples);
  const settled = samples.findIndex(([, amount]) => Math.abs(amount - last[1]) < 0.005);
  const shown = samples.filter(
    ([depth], index) => index % 2 === 0 && depth <= Math.max(10, 1.5 * samples[settled]![0]),
  );
  const rounded = (depth: number, amount: number): [number, number] => [
    Number(figure(depth)),
    Number(figure(amount, 3)),
  ];
  const grows = last[1] - first[1] >= leastGrowth;
  show({
    kind: "curve",
    caption: fit && grows ? "Your fog, against the closest of the four models" : "Your fog, against a linear one",
    xLabel: "depth",
    yLabel: "share of the fog colour",
    expected: shown.map(([depth]) => rounded(depth, fit && grows ? fit.amountAt(depth) : depth / shown.at(-1)![0])),
    actual: shown.map(([depth, amount]) => rounded(depth, amount)),
  });

  const ends = `The fog's share is ${figure(first[1])} at depth ${figure(first[0], 1)} and ${figure(last[1])} at depth ${figure(last[0], 0)}`;
  if (first[1] - last[1] >= leastGrowth)
    fail(`${ends}; it must grow with depth.`, {
      mistake: "The fog is inverted",
      hint: "Near objects are fogged and far ones clear. Are the two colours swapped in the mix?",
    });
  if (!grows) fail(`${ends}; it must grow with depth.`, { mistake: "The fog does not grow with depth" });
  if (knowsColour) expectMix(response, note);
  else if (last[1] > 0.99 && response.remains.at(-1)! > 0.5 * response.remains[0]! + 0.1)
    fail(`${ends}, but the object's own colour does not fade.`, { mistake: unmixed });
  if (!fit || fit.error > curveTolerance) {
    const isRawDepth = samples.every(([depth, amount]) => depth < 30 * first[0] || amount > 0.9 * last[1]);
    const gap = fit
      ? `The closest (${fit.description}) is off by ${figure(fit.error, 3)}; up to ${curveTolerance} is allowed.`
      : "It jumps without a transition.";
    partial(isRawDepth || !fit ? 0 : 0.75, `${ends}, but it follows none of the four models. ${gap}`, {
      mistake: isRawDepth ? "The depth is not made linear" : "The fog follows none of the models",
      hint: isRawDepth
        ? "Nearly all of the fog lies just beyond the near plane. gl_FragCoord.z is not a distance: make it linear first."
        : undefined,
    });
  }
  if (raw.some(([, amount]) => amount < -0.05 || amount > 1.05))
    note("The fog amount is not clamped to 0..1, so colours overshoot outside the transition.");
  return `The fog is ${fit.description}.`;
}

export function expectClearColour({ frames }: Trace, fogColour: Quantity | undefined): string {
  const clears = frames.map((frame) => clearsOf(frame).findLast(({ colour }) => colour !== undefined));
  const spelled = (colour: Quantity): string =>
    typeof colour === "string" ? colour || "not a constant" : figure(colour.slice(0, 3));
  for (const [index, clear] of clears.entries()) {
    if (!clear) fail(`Frame ${index + 1} does not clear the colour buffer.`, { mistake: "The frame is not cleared" });
    const [colour, lines] = [clear.colour!, clear.at && [clear.at]];
    if (colour && colour === fogColour) continue;
    if (typeof colour === "string" || typeof fogColour !== "object")
      review(
        `Reading the code does not settle this: the clear colour is ${spelled(colour)}, and the fog colour is ${spelled(fogColour ?? "")}.`,
        { lines },
      );
    if (
      colour
        .slice(0, 3)
        .some((channel, place) => !(Math.abs(channel - (fogColour[place] ?? fogColour[0]!)) <= colourTolerance))
    )
      fail(`The clear colour is ${spelled(colour)}; expected the fog colour, ${spelled(fogColour)}.`, {
        mistake: "The clear colour is not the fog colour",
        lines,
      });
  }
  return `The clear colour is the fog colour, ${spelled(fogColour!)}.`;
}
