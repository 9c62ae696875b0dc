import { colourTolerance, fail, figure, type Random } from "fragmark";
import { alphaOf, orange, type Uv } from "./roles.js";
import { slope, slopedMasks, type Fire } from "./work.js";

/** Fragments may be discarded up to this alpha. */
const lowAlpha = 0.5;

type Formula = (flames: number, mask: number) => number;

const slips: [Formula, mistake: string, hint: string][] = [
  [
    (_, mask) => mask,
    "The mask replaces the flames' alpha",
    "Your alpha is the mask alone. Multiply it by the flames' own alpha.",
  ],
  [(flames, mask) => flames + mask, "The mask is added to alpha", "The mask is added. Multiply by it."],
  [(flames, mask) => flames * mask * mask, "The mask is applied twice", "The mask is multiplied in twice."],
];

async function expectProduct(student: Fire, random: Random, note: (text: string) => void): Promise<void> {
  const cases = [
    [random.decimal(0.8, 0.9, 2), random.decimal(0.7, 0.8, 2)],
    [1, 1],
    [1, 0.51],
    [0.55, 1],
    [0.9, 0.45],
    [0.8, 0.2],
    [1, 0.05],
    [0.1, 1],
    [1, 0],
  ] as const;
  const masks = await Promise.all(cases.map(([, mask]) => student.maskOf(mask)));
  const pixels = await student.pixels(
    ...cases.map(([alpha], index) => [{ flames: orange.with(3, alpha), mask: masks[index]! }] as const),
  );
  const firstAgainst = (formula: Formula): number =>
    cases.findIndex(([alpha, mask], index) => {
      const expected = formula(alpha, mask);
      return pixels[index] ? !(Math.abs(alphaOf(pixels[index]) - expected) <= colourTolerance) : expected > lowAlpha;
    });
  const wrong = firstAgainst((alpha, mask) => alpha * mask);
  if (wrong >= 0) {
    const [alpha, mask] = cases[wrong]!;
    const found = pixels[wrong] ? `your alpha is ${figure(alphaOf(pixels[wrong]))}` : "the fragment is discarded";
    const [, mistake = "Alpha is not the flames' times the mask", hint] =
      slips.find(([formula]) => firstAgainst(formula) < 0) ?? [];
    fail(
      `Where the flames' alpha is ${figure(alpha)} and the mask lets ${figure(mask)} through, ${found}; expected an alpha of ${figure(alpha * mask)}.`,
      { mistake, hint },
    );
  }
  const discarded = pixels.filter((pixel) => !pixel);
  if (discarded.length > 0)
    note(
      `Faint fragments are discarded (${discarded.length} of ${cases.length} samples, none with an alpha above ${lowAlpha}). That is allowed, but it hardens the fire's edge.`,
    );
}

export async function expectMask(student: Fire, random: Random, note: (text: string) => void): Promise<string> {
  const { shaders } = student;
  const [open, shut] = await student.pixels([{}], [{ mask: await student.maskOf(0) }]);
  if (!shaders.binding.has("mask") || (shut && alphaOf(open) === alphaOf(shut))) {
    fail(`Alpha is ${figure(alphaOf(open))} and no mask changes that; expected the flames' alpha times the mask.`, {
      mistake: "The mask does not reach alpha",
    });
  }
  await expectProduct(student, random, note);

  const { negated, flipped } = await student.maskReading();
  const mask = slopedMasks[negated ? "negated" : "plain"];
  const places: Uv[] = [
    [random.decimal(0.2, 0.3, 2), random.decimal(0.6, 0.7, 2)],
    [random.decimal(0.6, 0.7, 2), random.decimal(0.25, 0.35, 2)],
  ];
  const moving = { displacementMap: [0.6, 0.65, 0.5, 1], dispMax: 0.4, time: 0.15 };
  for (const [u, v] of places) {
    const [actual, still] = await student.pixels([{ mask, ...moving }, [u, v]], [{ mask, dispMax: 0 }, [u, v]]);
    const expected = slope(u, flipped ? 1 - v : v);
    if (Math.abs(alphaOf(actual) - expected) <= colourTolerance) continue;
    const moves = Math.abs(alphaOf(still) - expected) <= colourTolerance;
    fail(`At uv ${figure([u, v])}, where the mask is ${figure(expected)}, your alpha is ${figure(alphaOf(actual))}.`, {
      mistake: moves ? "The mask moves with the flames" : "The mask is read at the wrong place",
      hint: moves ? "Read the mask at the undisplaced uv, so that the fire keeps its shape." : undefined,
    });
  }
  const how = [...(negated ? ["as 1 - mask"] : []), ...(flipped ? ["upside down"] : [])].join(" and ") || "as stored";
  return `Alpha is the flames' times ${shaders.nameOf("mask")}, read ${how} at the undisplaced uv.`;
}
