import { fail, figure, sameColour, type Colour, type Gpu, type Pixels } from "fragmark";
import { showingOutputs, viewerFrame } from "fragmark/glarena";
import { background, coloursOf, lightStep } from "./chart.js";
import { cells, colourName, describe } from "./response.js";
import type { Dither } from "./work.js";

const wrongLight = "The light is not the eye-space normal's z";

const allColours = (frames: readonly Pixels[]): Colour[][] =>
  frames.flatMap((frame) => cells.map((cell) => coloursOf(frame, cell)));

function expectProjected(plain: Colour[][], turned: Colour[][]): void {
  const drawn = (series: Colour[][]): number =>
    series.reduce((sum, colours) => sum + colours.filter((colour) => !sameColour(colour, background)).length, 0);
  if (drawn(plain) > 0 && drawn(turned) >= drawn(plain)) return;
  fail(
    `A surface that fills the camera's view covers ${figure((100 * drawn(turned)) / turned.flat().length, 0)}% of the frame; expected 100%.`,
    {
      mistake: "The vertices are not projected",
      hint: "gl_Position must be the vertex times modelViewProjectionMatrix.",
    },
  );
}

/** Without a fragment shader, some output of the vertex shader must be the light. */
async function expectLightInOutputs({ shaders, charts: { turned } }: Dither, gpu: Gpu): Promise<string> {
  const frames = await gpu.readAll(
    showingOutputs(shaders.shader("vertex")).map((program) => viewerFrame(program, turned)),
  );
  const isLight = (colours: Colour[]): boolean =>
    colours.every((colour, patch) => Math.abs(colour[2] - Math.max(0, turned.lights[patch]!)) < 1 / 255);
  if (frames.some((frame) => isLight(coloursOf(frame, [0, 0]))))
    return "The vertex shader sends out the eye-space normal's z.";
  return fail("No output of the vertex shader is the eye-space normal's z.", { mistake: wrongLight });
}

/** Compares the student's own frames with and without a camera, so that a wrong threshold or pattern cancels out. */
export async function expectEyeSpaceLight(student: Dither, gpu: Gpu): Promise<string> {
  if (!student.shaders.has("fragment")) return expectLightInOutputs(student, gpu);
  const { lights, normals } = student.charts.turned;
  const own = await student.own();
  const plain = allColours(own.frames);
  const turned = allColours(await gpu.readAll([1, 2].map((mode) => student.frame(student.charts.turned, mode))));
  expectProjected(plain, turned);

  if ((await student.measured()).byStandIn) {
    fail(
      `With the normal's z as the light, mode 1 pixels ${describe(own.mode1[0]!)}. Given the right light, your fragment shader turns them white at 0.50.`,
      { mistake: wrongLight },
    );
  }
  if (plain.every((colours) => colours.every((colour) => sameColour(colour, colours[0]!)))) {
    fail("The colour is the same for every normal, with z from -1 to 1.", { mistake: "The normal has no effect" });
  }

  const agreement = (patchFor: (patch: number) => number): boolean[][] =>
    turned.map((colours, series) =>
      colours.map((colour, patch) => sameColour(colour, plain[series]![patchFor(patch)]!)),
    );
  const agrees = agreement((patch) => patch);
  const series = agrees.findIndex((patches) => patches.includes(false));
  if (series >= 0) {
    const patch = agrees[series]!.lastIndexOf(false);
    const byModelNormal = agreement((patch) =>
      Math.min(lights.length - 1, Math.floor((normals[patch]![2] + 1) / lightStep)),
    ).flat();
    const isModelSpace = byModelNormal.filter(Boolean).length > 0.99 * byModelNormal.length;
    fail(
      `A normal whose eye-space z is ${figure(lights[patch]!)} is ${colourName(turned[series]![patch]!)} through a turned camera, but ${colourName(plain[series]![patch]!)} without one.`,
      {
        mistake: isModelSpace ? "The normal stays in model space" : wrongLight,
        hint: isModelSpace
          ? "The light follows the model-space normal. Multiply the normal by normalMatrix."
          : undefined,
      },
    );
  }

  const darkest = plain[0]![lights.findIndex((light) => light > 0)]!;
  const litFromBehind = plain[0]!.findIndex((colour, patch) => lights[patch]! < 0 && colour[0] > darkest[0] + 0.5);
  if (litFromBehind >= 0) {
    fail(`A normal whose z is ${figure(lights[litFromBehind]!)} is brighter than one whose z is 0.`, {
      mistake: "Faces that look away are lit",
    });
  }
  return `${lights.length} normals give the same pixels through a turned camera as their eye-space z does without one.`;
}
