import { colourGap, fail, rgbFigure, sameColour } from "fragmark";
import { upstream, upstreamValues, type ProgramInput } from "fragmark/binding";
import { amountsIn } from "./fog-flow.js";
import { amountTolerance, type FogGauge } from "./gauge.js";
import type { FogRole } from "./roles.js";
import { fogShare, varied } from "./trial.js";

type Changes = [ProgramInput, readonly number[]][];

const mostSwitches = 8;
const twoLights = [
  [0.3, 0.5, 0.7, 1],
  [0.9, 0.4, 0.2, 1],
];

/** The student's other inputs, less those that are part of the fog itself or that move the object. */
function lightingInputs({ shaders: { binding }, style }: FogGauge<FogRole>): {
  switches: ProgramInput[];
  levels: ProgramInput[];
} {
  const { flow } = binding;
  const ofRadii = flow.downstream(binding.plays(...style.distanceRoles.flat()));
  const excluded = flow.inputsAmong(
    upstream([...flow.position, ...[...amountsIn(flow)].filter((node) => ofRadii.has(node) && node.op !== "branch")]),
  );
  const spare = binding.spareInputs.filter((input) => input.kind !== "matrix" && !excluded.includes(input));
  const asValues = upstreamValues(flow.rgb);
  const isLevel = (input: ProgramInput): boolean =>
    !/^[biu]/.test(input.type) && flow.inputsAmong(asValues).includes(input);
  return { switches: spare.filter((input) => !isLevel(input)), levels: spare.filter(isLevel) };
}

/** Turns the student's lighting on, and checks that an object lost in the fog does not show it. */
export async function expectFogAfterLighting(gauge: FogGauge<FogRole>): Promise<string> {
  const { switches, levels } = lightingInputs(gauge);
  if (!levels.some(({ kind, size }) => kind === "sampler" || (kind === "number" && size >= 3))) return "";
  const { binding } = gauge.shaders;
  const { sent, readings } = (await gauge.sweeps())[0]!;
  const { spot, colour: fogColour } = readings.at(-2)!;

  const all = (value: number): Changes => switches.map((input) => [input, [value, value, value, value]]);
  const flipped = switches
    .slice(0, mostSwitches)
    .map((input): Changes => [[input, [Number(binding.extras.get(input)![0]! < 0.5)]]]);
  const settings = [[], ...(switches.length > 0 ? [all(1), all(2), ...flipped] : [])].flatMap((changes) =>
    [1, -1].map((facing) => ({ changes, facing })),
  );
  const lit = (light: readonly number[], facing: number): Changes =>
    levels.map((input) => [
      input,
      input.kind === "attribute"
        ? [0.5 * facing, 0.6 * facing, 0.6 * facing]
        : input.kind === "number" && input.size < 3
          ? [0.5, 0.5]
          : light,
    ]);
  const pixels = await gauge.shaders.sample(
    settings.flatMap(({ changes, facing }) =>
      twoLights.flatMap((light) => {
        const extras = new Map([...binding.extras, ...lit(light, facing), ...changes]);
        return varied(gauge.style, spot, sent).map((sample) => ({ ...sample, extras }));
      }),
    ),
  );

  for (const { changes } of settings) {
    const [one, other] = [pixels.splice(0, 3), pixels.splice(0, 3)];
    if (![one[0], other[0]].every((pixel) => pixel?.every(Number.isFinite))) continue;
    // A switch may also pick an outline or a debug view. It is lighting only if a light's colour scales the fog's.
    const showsLight =
      changes.length === 0
        ? !sameColour(one[0], other[0])
        : Math.abs(fogShare(one) - fogShare(other)) > amountTolerance;
    if (!showsLight) continue;
    const furthest = colourGap(one[0], fogColour) > colourGap(other[0], fogColour) ? one[0] : other[0];
    const switched = changes
      .slice(0, 3)
      .map(([{ name }, [value]]) => `${name} = ${value}`)
      .join(", ");
    fail(
      `With your lighting on${switched && ` (${switched})`}, a pixel beyond R is ${rgbFigure(furthest)}; expected the fog colour, ${rgbFigure(fogColour)}.`,
      {
        mistake: "The fog is applied before the lighting",
        hint: "Your lighting acts on the fogged colour. Light the object first, and mix in the fog last.",
      },
    );
  }
  return " It stays so with your lighting on.";
}
