import { fail, figure, type Explanation, type ItemContext } from "fragmark";
import { backwardTransforms, matrixChains, type Spot } from "fragmark/gameloft";
import { amountsIn } from "./fog-flow.js";
import { amountTolerance, type FogGauge, type Reading } from "./gauge.js";
import { failWithoutFog, hasFog } from "./transition.js";

interface Change {
  what: string;
  spot(distance: number): Spot;
  mistake: string;
  hint: string;
}

/** None of these changes how far a point is from the camera, and each shows up one mistake. */
const changes: readonly Change[] = [
  {
    what: "the camera is off the origin",
    spot: (distance) => ({ distance, eye: [0.9 * distance, 0.6 * distance, -0.5 * distance] }),
    mistake: "The distance is not from the camera",
    hint: "Measure from the camera's position to the fragment's, in x, y and z, both in world space.",
  },
  {
    what: "the model matrix moves the object",
    spot: (distance) => ({ distance, transformed: true }),
    mistake: "The distance is in model space",
    hint: "The position must go through the model matrix before it is compared with the camera's.",
  },
  {
    what: "the point is away from the middle of the view",
    spot: (distance) => ({ distance, offCentre: true }),
    mistake: "Depth is used for distance",
    hint: "Your value follows the depth along the view, not the distance to the camera.",
  },
  {
    what: "the point is in the middle of a large triangle",
    spot: (distance) => ({ distance, coarse: true }),
    mistake: "The distance is computed per vertex",
    hint: "A distance does not interpolate. Pass the position to the fragment shader, and measure there.",
  },
];

/** The two neighbouring readings between which the fog changes most, or one in the thick of the change. */
function tellingReadings(readings: readonly Reading[]): Reading[] {
  const halfway = readings.filter(({ amount }) => amount > 0.1 && amount < 0.9);
  if (halfway.length > 0) return [halfway[Math.floor((halfway.length - 1) / 2)]!];
  const jumps = readings.slice(1).map(({ amount }, index) => Math.abs(amount - readings[index]!.amount));
  const largest = jumps.indexOf(Math.max(...jumps));
  return readings.slice(largest, largest + 2);
}

function fromSource<Name extends string>({ shaders: { binding } }: FogGauge<Name>): Explanation {
  const { flow } = binding;
  const [backward] = backwardTransforms(flow);
  if (backward) {
    const hint = `The position and ${backward.matrices![0]!.name} are multiplied the other way round than for gl_Position.`;
    return { lines: [backward.at], mistake: "A matrix is on the wrong side", hint };
  }
  const measuring = [...amountsIn(flow)].filter(({ op }) => ["distance", "length", "sqrt"].includes(op));
  const [projection] = binding.inputsOf("projection");
  const inClipSpace = measuring.find((node) => projection && matrixChains(flow).get(node)?.includes(projection));
  if (!inClipSpace) return { lines: measuring.slice(0, 1).map(({ at }) => at) };
  const where = inClipSpace.stage === "vertex" ? ", and per vertex" : "";
  const hint = `It is measured after ${projection!.name}, so in clip space${where}. Use the world-space position, in the fragment shader.`;
  return { lines: [inClipSpace.at], mistake: "The distance is in clip space", hint };
}

function misreckoned({ spot, distance }: Reading): Explanation {
  const fits = (value: number): boolean => Math.abs(distance / value - 1) < 0.002;
  if (fits(spot.distance ** 2))
    return { mistake: "The distance is squared", hint: "That is the square of the distance." };
  if (!fits(Math.hypot(spot.distance, 1))) return { mistake: "The distance is wrong" };
  return {
    mistake: "The distance includes w",
    hint: "That is a distance between vec4s whose w differ by 1. Use xyz only.",
  };
}

/** Compares the student's own amounts at equal distances, so that a wrong formula for the amount cancels out. */
export async function expectWorldDistance<Name extends string>(
  gauge: FogGauge<Name>,
  show: ItemContext<unknown>["show"],
): Promise<string> {
  const sweeps = await gauge.sweeps();
  const { sent, readings } = sweeps.find((sweep) => hasFog([sweep])) ?? failWithoutFog(gauge, sweeps[0]!);
  const cases = tellingReadings(readings).flatMap((plain) => changes.map((change) => ({ plain, change })));
  const changed = await gauge.read(
    cases.map(({ plain, change }) => change.spot(plain.spot.distance)),
    sent,
  );
  const results = cases.map((one, index) => ({ ...one, amount: changed[index]!.amount }));
  const wrong = results.filter(({ plain, amount }) => !(Math.abs(amount - plain.amount) <= amountTolerance));
  const [first] = wrong;
  if (first) {
    const rows = results.map(({ plain, change, amount }) => [
      change.what,
      figure(plain.spot.distance),
      figure(plain.amount),
      figure(amount),
    ]);
    show({
      kind: "table",
      caption: "Your fog amount at equal distances",
      columns: ["When", "Distance", "Expected", "Yours"],
      rows,
    });
    const found = wrong
      .filter(({ plain }) => plain === first.plain)
      .map(({ change, amount }) => `${figure(amount)} when ${change.what}`);
    const { mistake, hint } = first.change;
    fail(
      `At distance ${figure(first.plain.spot.distance)} your fog amount is ${figure(first.plain.amount)}, but at the same distance it is ${found.join(", and ")}.`,
      { mistake, hint, ...fromSource(gauge) },
    );
  }
  const off = readings.find(({ spot, distance }) => distance !== spot.distance);
  if (off) {
    fail(
      `For a point ${figure(off.spot.distance)} from the camera, your shader works with a distance of ${figure(off.distance)}.`,
      { ...misreckoned(off), ...fromSource(gauge) },
    );
  }
  return `The amount stays the same ${new Intl.ListFormat("en").format(changes.map(({ what }) => `when ${what}`))}.`;
}
