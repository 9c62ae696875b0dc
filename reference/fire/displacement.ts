import { fail, figure, type Random } from "fragmark";
import { coordinatesIn, ruler, type Uv } from "./roles.js";
import type { Fire } from "./work.js";

/** Half a texel of a 256-texel texture. */
export const coordinateTolerance = 0.002;

/** The shorter way round, on a texture that repeats. */
export const wrapped = (difference: number): number => difference - Math.round(difference);

interface Case {
  map: Uv;
  dispMax: number;
}

type Formula = (value: number, dispMax: number, other: number) => number;

const right: Formula = (value, dispMax) => (2 * value - 1) * dispMax;
const slips: [Formula, mistake: string, hint: string][] = [
  [
    (value, dispMax) => -right(value, dispMax, 0),
    "The offset has the wrong sign",
    "Your offset has the opposite sign. Is the map inverted, or the offset subtracted?",
  ],
  [
    (value, dispMax) => value * dispMax,
    "The map is not brought to -1..1",
    "The map's 0..1 must first become -1..1: times 2, minus 1.",
  ],
  [
    (value, dispMax) => (value - 0.5) * dispMax,
    "The offset is half its size",
    "Your offset reaches only half of dispMax.",
  ],
  [
    (value, dispMax) => 2 * value * dispMax,
    "The map is not brought to -1..1",
    "Subtract 1 after doubling the map's value.",
  ],
  [
    (value, dispMax) => (value - 1) * 2 * dispMax,
    "The map is not brought to -1..1",
    "Double the map's value first, and subtract 1 afterwards.",
  ],
  [(_, dispMax, other) => right(other, dispMax, 0), "Red and green are swapped", "Red moves u, and green moves v."],
];

const place: Uv = [0.45, 0.55];

/** How far from its uv the flames are read. Blue is far from red and green, so that reading it shows. */
export async function offsetsFor(student: Fire, cases: readonly Case[]): Promise<Uv[]> {
  const pixels = await student.pixels(
    ...cases.map(
      ({ map, dispMax }) => [{ flames: ruler, displacementMap: [...map, 0.52, 1], dispMax }, place] as const,
    ),
  );
  return pixels.map(coordinatesIn).map(([u, v]) => [wrapped(u - place[0]), wrapped(v - place[1])]);
}

/** How far the flames move, in u or in v, for each unit of the map. */
export async function sensitivity(student: Fire): Promise<number> {
  const [low, high] = await offsetsFor(
    student,
    [0.45, 0.55].map((level) => ({ map: [level, level], dispMax: 0.2 })),
  );
  const moved = Math.max(...[0, 1].map((axis) => Math.abs(wrapped(high![axis]! - low![axis]!))));
  return student.shaders.binding.has("displacementMap") && moved > 1e-5 ? moved / 0.1 : 0;
}

export async function expectOffset(student: Fire, random: Random): Promise<string> {
  const { shaders } = student;
  const strength = await sensitivity(student);
  if (strength === 0)
    fail("No texture changes where the flames are read.", { mistake: "The flames are not displaced" });
  if (!shaders.binding.has("dispMax")) {
    fail(
      `The offset reaches ±${figure(strength / 2)}, and no uniform changes that; expected ±dispMax, from a uniform.`,
      { mistake: "dispMax is fixed in the shader" },
    );
  }

  const [low, high] = [(): number => random.decimal(0.05, 0.3, 2), (): number => random.decimal(0.7, 0.95, 2)];
  const sizes = [random.decimal(0.08, 0.14, 2), random.decimal(0.22, 0.35, 2)];
  const cases = sizes.flatMap((dispMax): Case[] => [
    { map: [high(), low()], dispMax },
    { map: [low(), high()], dispMax },
  ]);
  const offsets = await offsetsFor(student, cases);
  const by = (formula: Formula, { map: [red, green], dispMax }: Case): Uv => [
    formula(red, dispMax, green),
    formula(green, dispMax, red),
  ];
  const firstAgainst = (formula: Formula): number =>
    cases.findIndex(
      (one, index) =>
        !by(formula, one).every(
          (value, axis) => Math.abs(wrapped(offsets[index]![axis]! - value)) <= coordinateTolerance,
        ),
    );
  const wrong = firstAgainst(right);
  if (wrong < 0)
    return `The offset is right to within ${coordinateTolerance} for ${cases.length} map values, with dispMax ${sizes.join(" and ")}.`;
  const [, mistake = "The offset follows a wrong formula", hint] =
    slips.find(([formula]) => firstAgainst(formula) < 0) ?? [];
  const one = cases[wrong]!;
  return fail(
    `Where the map's red and green are ${figure(one.map)}, with dispMax ${one.dispMax}, your offset is ${figure(offsets[wrong]!, 3)}; expected ${figure(by(right, one), 3)}.`,
    { mistake, hint },
  );
}
