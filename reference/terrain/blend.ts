import { fail, figure, rgbFigure, sameColour, type Colour, type Random } from "fragmark";
import { linearTexture } from "fragmark/scene";
import type { FogGauge } from "../fog/gauge.js";
import { details, ground, primaries, type TerrainRole } from "./roles.js";

type Terrain = FogGauge<TerrainRole>;

const channelNames = ["red", "green", "blue"];
const weightTolerance = 1 / 255;
const white: Colour = [1, 1, 1, 1];
const gradient = (u: number, v: number): Colour => [0.1 + 0.8 * u, 0.1 + 0.8 * v, 0.3, 1];
const gradientMap = linearTexture(gradient);

/** The weight of each detail texture under each map. A student's lighting, where there is any, is divided out. */
async function weightsUnder(student: Terrain, maps: readonly Colour[]): Promise<number[][]> {
  const clear = await student.clearest();
  const [lit, unlit, ...pixels] = await student.shaders.sample([
    ground(clear, { redTexture: white, greenTexture: white, blueTexture: white }),
    ground(clear, {}),
    ...maps.map((blendMap) => ground(clear, { ...primaries, blendMap })),
  ]);
  const hasLighting = student.shaders.binding.spareInputs.some(({ kind }) => kind === "attribute");
  const weightIn = (pixel: Colour | undefined, channel: number): number => {
    const [value = NaN, full = NaN, none = NaN] = [pixel, lit, unlit].map((colour) => colour?.[channel]);
    return hasLighting ? (value - none) / (full - none) : value;
  };
  return pixels.map((pixel) => details.map((_, channel) => weightIn(pixel, channel)));
}

async function expectUntiledMap(student: Terrain, uv: readonly [number, number]): Promise<void> {
  const clear = await student.clearest();
  const tiling = 5;
  const under = (blendMap: Colour | typeof gradientMap): ReturnType<typeof ground> =>
    ground(clear, { ...primaries, blendMap, tiling }, uv);
  const [actual, expected, ifTiled] = await student.shaders.sample([
    under(gradientMap),
    under(gradient(...uv)),
    under(gradient((tiling * uv[0]) % 1, (tiling * uv[1]) % 1)),
  ]);
  if (sameColour(actual, expected)) return;
  const isTiled = sameColour(actual, ifTiled);
  fail(
    `At uv ${figure(uv)} the weights are ${rgbFigure(actual)}; the map's value at that uv gives ${rgbFigure(expected)}.`,
    {
      mistake: isTiled ? "The blend map is tiled" : "The blend map is read at the wrong place",
      hint: isTiled ? "The map is read at the tiled coordinates. It must cover the terrain once." : undefined,
    },
  );
}

export async function expectBlend(student: Terrain, random: Random): Promise<string> {
  const { shaders } = student;
  if (!shaders.binding.has("blendMap"))
    fail("No texture's channels act as weights for the others.", { mistake: "There is no blend map" });
  const names = details.flatMap((role) => shaders.nameOf(role) ?? []);
  if (names.length < details.length)
    fail(`Only ${names.length} of the 3 textures reach the colour: ${names.join(", ")}.`, {
      mistake: "A texture is not blended in",
    });

  const seeded = (low: number, high: number): Colour => [
    random.decimal(low, high, 2),
    random.decimal(low, high, 2) / 2,
    random.decimal(low, high, 2) + 0.1,
    1,
  ];
  const maps = [...Object.values(primaries), seeded(0.1, 0.25), seeded(0.6, 0.9)];
  const weights = await weightsUnder(student, maps);
  // Any texture may go with any channel, as long as each has its own.
  const order = weights.slice(0, 3).map((row) => row.indexOf(Math.max(...row)));
  const shared = order.findIndex(
    (texture, channel) => texture < 0 || !(weights[channel]![texture]! > 0) || order.indexOf(texture) < channel,
  );
  if (shared >= 0) {
    fail(
      `A pure ${channelNames[shared]} map gives ${names.join(", ")} the weights ${figure(weights[shared]!)}; expected a weight of 1 for a texture that no other channel has.`,
      {
        mistake: "The channels do not each have a texture",
      },
    );
  }
  const expectedUnder = (map: Colour, divided: boolean): number[] =>
    details.map((_, texture) => map[order.indexOf(texture)]! / (divided ? map[0] + map[1] + map[2] : 1));
  const agrees = (map: Colour, index: number, divided: boolean = true): boolean =>
    expectedUnder(map, divided).every(
      (weight, texture) => Math.abs(weights[index]![texture]! - weight) <= weightTolerance,
    );
  const wrong = maps.findIndex((map, index) => !agrees(map, index));
  if (wrong >= 0) {
    const isUndivided = maps.every((map, index) => agrees(map, index, false));
    fail(
      `Where the map is ${rgbFigure(maps[wrong])}, ${names.join(", ")} have the weights ${figure(weights[wrong]!)}; expected ${figure(expectedUnder(maps[wrong]!, true))}.`,
      {
        mistake: isUndivided ? "The weights are not divided by their sum" : "The weights are wrong",
        hint: isUndivided ? "Divide by the sum of the map's three channels." : undefined,
      },
    );
  }
  await expectUntiledMap(student, [random.decimal(0.26, 0.34, 2), random.decimal(0.66, 0.7, 2)]);
  return `The map's red, green and blue weigh ${order.map((texture) => names[texture]).join(", ")}, divided by their sum.`;
}
