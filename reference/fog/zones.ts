import { fail, figure, rgbFigure, sameColour } from "fragmark";
import { amountTolerance, isLinear, type FogGauge, type Reading, type Sweep } from "./gauge.js";
import type { FogRole } from "./roles.js";
import { twoFogs, twoSurfaces } from "./setting.js";
import { amountLines, describeReading, failWithoutFog, hasFog } from "./transition.js";
import { fogShare, varied } from "./trial.js";

async function zone<Name extends string>(
  gauge: FogGauge<Name>,
  isInside: (distance: number, sweep: Sweep) => boolean,
): Promise<{ sweep: Sweep; reading: Reading }[]> {
  const sweeps = await gauge.sweeps();
  return sweeps.flatMap((sweep) =>
    sweep.readings.filter(({ distance }) => isInside(distance, sweep)).map((reading) => ({ sweep, reading })),
  );
}

/** A wrong slope also delays the fog's end. That is the transition's mistake, so then only the far distance counts. */
function beyondFog<Name extends string>(gauge: FogGauge<Name>): ReturnType<typeof zone> {
  return zone(gauge, (distance, sweep) =>
    isLinear(sweep) ? distance > sweep.radii.outer : distance === sweep.readings.at(-1)!.distance,
  );
}

function expectAmount(gauge: FogGauge<FogRole>, found: Awaited<ReturnType<typeof zone>>, expected: 0 | 1): void {
  const wrong = found.find(({ reading }) => !(Math.abs(reading.amount - expected) <= amountTolerance));
  if (!wrong) return;
  const { amount } = wrong.reading;
  const isUnclamped = expected === 0 ? amount < 0 : amount > 1;
  const isInverted = Math.abs(amount - (1 - expected)) <= amountTolerance;
  fail(
    `${describeReading(gauge, wrong.sweep, wrong.reading)}, your fog amount is ${figure(amount)}; expected ${expected}.`,
    {
      mistake: isUnclamped
        ? "The amount is not clamped to 0..1"
        : expected === 0
          ? "Near objects are fogged"
          : isInverted
            ? "Far objects are not fogged"
            : "The fog is never complete",
      hint: isUnclamped ? "The amount must be clamped to 0..1." : undefined,
      lines: amountLines(gauge),
    },
  );
}

export async function expectClearZone(gauge: FogGauge<FogRole>): Promise<string> {
  const found = await zone(gauge, (distance, { radii }) => distance < radii.inner);
  const [first] = found;
  if (!first)
    fail("The fog begins at the camera: there is no distance at which the object is clear.", {
      mistake: "Near objects are fogged",
    });
  const sweeps = await gauge.sweeps();
  if (!hasFog(sweeps) && !gauge.shaders.binding.has("surface"))
    fail(`The pixel is ${rgbFigure(first.reading.colour)}, and no texture or colour of the object reaches it.`, {
      mistake: "The object has no colour of its own",
    });
  expectAmount(gauge, found, 0);
  const leak = fogShare(await gauge.shaders.sample(varied(gauge.style, first.reading.spot, first.sweep.sent)));
  const where = describeReading(gauge, first.sweep, first.reading);
  if (Math.abs(leak) > amountTolerance)
    fail(`${where}, the fog colour's share is ${figure(leak)}; expected 0.`, { mistake: "Near objects are fogged" });
  // What colour an object has under the student's own lighting is the student's affair.
  if (gauge.shaders.binding.spareInputs.length === 0 && !sameColour(first.reading.colour, twoSurfaces[0])) {
    fail(`${where}, an object of colour ${rgbFigure(twoSurfaces[0])} is ${rgbFigure(first.reading.colour)}.`, {
      mistake: "Near objects change colour",
    });
  }
  return `The fog amount is 0 at ${found.length} distances below r.`;
}

export async function expectFogZone(gauge: FogGauge<FogRole>): Promise<string> {
  const sweeps = await gauge.sweeps();
  if (!hasFog(sweeps)) failWithoutFog(gauge, sweeps[0]!);
  expectAmount(gauge, await beyondFog(gauge), 1);
  return expectFogColour(gauge);
}

/** Beyond the fog's end, the pixel is the fog colour or, if no uniform gives that, always one colour. */
export async function expectFogColour<Name extends string>(gauge: FogGauge<Name>): Promise<string> {
  const found = await beyondFog(gauge);
  const { binding, project } = gauge.shaders;
  const [red, green, blue] = twoFogs[0];
  // A colour in bytes is the config's mistake. A shader that divides it by 255 has made no second one.
  const takesBytes = project.fog?.colour?.value.some((channel) => channel > 1);
  const accepted = binding.has("fogColour")
    ? [twoFogs[0], ...(takesBytes ? [[red / 255, green / 255, blue / 255, 1] as const] : [])]
    : [found[0]!.reading.colour];
  const wrong = found.find(({ reading }) => !accepted.some((colour) => sameColour(reading.colour, colour)));
  if (wrong) {
    const isLit = binding.spareInputs.some(({ kind }) => kind === "attribute");
    fail(
      `${describeReading(gauge, wrong.sweep, wrong.reading)}, the pixel is ${rgbFigure(wrong.reading.colour)}; expected the fog colour, ${rgbFigure(accepted[0])}.`,
      {
        mistake: "Far objects are not the fog colour",
        hint: isLit ? "The fog must be the last step, after any lighting." : undefined,
      },
    );
  }
  return `The pixel is the fog colour at ${found.length} distances beyond R.`;
}
