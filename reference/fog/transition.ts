import { fail, figure, type Explanation, type ItemContext } from "fragmark";
import { amountTolerance, inTransition, type FogGauge, type Reading, type Sweep } from "./gauge.js";
import { amountsIn, showsFog } from "./fog-flow.js";
import { clamp01, linearAmount, type FogStyle } from "./setting.js";
import { fogShare, varied } from "./trial.js";

const generalSlips: FogStyle<string>["slips"] = [
  [
    (d, radii) => 1 - linearAmount(d, radii),
    "The fog is inverted",
    "Your fog is thickest near the camera. Are the two colours of the mix the wrong way round?",
  ],
  [
    (d, radii) => 3 * linearAmount(d, radii) ** 2 - 2 * linearAmount(d, radii) ** 3,
    "The fog is not linear",
    "That is smoothstep's curve. The amount must grow in a straight line.",
  ],
  [(d, radii) => linearAmount(d, radii) ** 2, "The fog is not linear", "Your amount is the right one squared."],
  [
    (d, { inner }) => d - inner,
    "The amount is not divided",
    "The distance into the fog must be divided by the fog's depth.",
  ],
];

/** The lines at which the fog's distances enter its amount. */
export function amountLines<Name extends string>({
  shaders: { binding },
  style,
}: FogGauge<Name>): Explanation["lines"] {
  const isDistance = binding.plays(...style.distanceRoles.flat());
  const users = [...amountsIn(binding.flow)].filter(({ operands }) => operands.some(isDistance));
  return [...new Map(users.map(({ at }) => [at.line, at])).values()].slice(0, 3);
}

export const hasFog = (sweeps: readonly Sweep[]): boolean =>
  sweeps.some(({ readings }) =>
    readings.some(({ amount }) => Math.abs(amount - readings[0]!.amount) > amountTolerance),
  );

export function failWithoutFog<Name extends string>(gauge: FogGauge<Name>, { readings }: Sweep): never {
  const { amount } = readings[0]!;
  const colours = new Set(readings.map(({ colour }) => colour && figure(colour)));
  const reach = `at every distance from ${figure(readings[0]!.distance, 1)} to ${figure(readings.at(-1)!.distance, 0)}`;
  if (colours.size === 1 && !showsFog(gauge.shaders.binding.flow, ""))
    fail(`The colour is the same ${reach}: no fog depends on distance.`, { mistake: "There is no distance fog" });
  if (colours.size === 1)
    fail(`The colour is the same ${reach}, straight ahead of the camera; expected it to turn into the fog's.`, {
      mistake: "The fog does not grow with distance",
      hint: "The shader does work with a distance. Check how it is measured, and what is clamped.",
    });
  return fail(`The object's share of the colour is ${figure(1 - amount)} ${reach}; it must fall to 0.`, {
    mistake: "The fog colour is added, not mixed",
    hint: "The fog changes the colour, but the object's own colour is never taken away.",
  });
}

export function describeReading<Name extends string>(
  gauge: FogGauge<Name>,
  { radii }: Sweep,
  { distance }: Reading,
): string {
  const where = gauge.takesRadii
    ? `with ${gauge.style.describe(radii)}`
    : `in a fog that your shader fixes at about ${gauge.style.describe(radii)}`;
  return `At distance ${figure(distance)}, ${where}`;
}

function plot({ radii, readings }: Sweep, caption: string, show: ItemContext<unknown>["show"]): void {
  const shown = readings.slice(0, -1);
  show({
    kind: "curve",
    caption,
    xLabel: "distance",
    yLabel: "fog amount",
    expected: [
      [0, 0],
      [radii.inner, 0],
      [radii.outer, 1],
      [shown.at(-1)!.distance, 1],
    ],
    actual: shown.map(({ distance, amount }) => [
      Number(figure(distance, 3)),
      Number(figure(Math.max(-2, Math.min(3, amount)), 3)),
    ]),
  });
}

/** The fog colour must come in at the rate at which the object's goes out. */
async function expectEvenMix<Name extends string>(gauge: FogGauge<Name>, sweep: Sweep): Promise<void> {
  const [thin, thick] = [inTransition(sweep)[1]!, inTransition(sweep).at(-2)!];
  const pixels = await gauge.shaders.sample([thin, thick].flatMap(({ spot }) => varied(gauge.style, spot, sweep.sent)));
  const [thinShare, thickShare] = [fogShare(pixels), fogShare(pixels.slice(3))];
  if (Math.abs(thinShare * thick.amount - thickShare * thin.amount) <= amountTolerance) return;
  fail(
    `Where ${figure(thin.amount)} and ${figure(thick.amount)} of the object's colour is gone, the fog colour's share is ${figure(thinShare)} and ${figure(thickShare)}; expected the same figures.`,
    {
      mistake: "The two colours are not mixed by one amount",
    },
  );
}

/** Checks the amount between the fog's start and its end or, with `everywhere`, on both sides as well. */
export async function expectLinearFog<Name extends string>(
  gauge: FogGauge<Name>,
  show: ItemContext<unknown>["show"],
  everywhere: boolean = false,
): Promise<string> {
  const sweeps = await gauge.sweeps();
  if (!hasFog(sweeps)) failWithoutFog(gauge, sweeps[0]!);
  const errorOf = (sweep: Sweep, { distance, amount }: Reading): number =>
    Math.abs(amount - clamp01(linearAmount(distance, sweep.radii)));
  const judged = (sweep: Sweep): Reading[] => (everywhere ? sweep.readings : inTransition(sweep));
  const wrong = sweeps.find((sweep) => judged(sweep).some((reading) => !(errorOf(sweep, reading) <= amountTolerance)));
  plot(wrong ?? sweeps[0]!, `Fog with ${gauge.style.describe((wrong ?? sweeps[0]!).radii)}`, show);

  if (wrong) {
    const isOff = (reading: Reading): boolean => !(errorOf(wrong, reading) <= amountTolerance);
    const inside = inTransition(wrong)
      .filter(isOff)
      .sort((a, b) => errorOf(wrong, b) - errorOf(wrong, a))[0];
    const worst = inside ?? wrong.readings.find(isOff)!;
    const fits = ([formula]: FogStyle<string>["slips"][number]): boolean =>
      sweeps.every((sweep) =>
        inTransition(sweep).every(
          ({ distance, amount }) =>
            Math.abs(clamp01(amount) - clamp01(formula(distance, sweep.radii))) <= amountTolerance,
        ),
      );
    const unclamped = [
      linearAmount,
      "The amount is not clamped to 0..1",
      "The amount is right within the fog, and must be clamped to 0..1 outside it.",
    ] as const;
    const [, mistake = "The fog amount follows a wrong formula", hint] = inside
      ? ([...gauge.style.slips, ...generalSlips].find(fits) ?? [])
      : unclamped;
    const expected = clamp01(linearAmount(worst.distance, wrong.radii));
    fail(
      `${describeReading(gauge, wrong, worst)}, your fog amount is ${figure(worst.amount)}; expected ${figure(expected)}.`,
      { mistake, hint, lines: amountLines(gauge) },
    );
  }
  await expectEvenMix(gauge, sweeps[0]!);
  const count = sweeps.flatMap(judged).length;
  return `The amount is right to within ${figure(amountTolerance, 3)} at ${count} distances, with ${sweeps.map(({ radii }) => gauge.style.describe(radii)).join(" and with ")}.`;
}
