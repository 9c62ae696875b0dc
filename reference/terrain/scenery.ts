import { once, type Colour, type DrawList, type ItemContext, type Texture } from "fragmark";
import { probeState } from "fragmark/binding";
import { flattenY, type ProjectShaders } from "fragmark/gameloft";
import {
  lookAt,
  mixColours,
  noise,
  paint,
  perspective,
  product,
  rotation,
  scaling,
  surface,
  transformPoint,
  translation,
  type Vector3,
} from "fragmark/scene";
import type { details, TerrainRole } from "./roles.js";

export type GroundTextures = Record<(typeof details)[number] | "blendMap", Texture>;

export interface Outlook {
  yaw: number;
  pitch: number;
  distance: number;
  tiling: number;
  fogStart: number;
  fogRange: number;
  size?: number;
}

const haze: Colour = [0.74, 0.82, 0.9, 1];

const grain = (dark: Colour, light: Colour, shade: (u: number, v: number) => number): Texture => ({
  image: paint(64, (u, v) => mixColours(dark, light, shade(u, v))),
  filter: "mipmap",
});

/** A winding track through grass, with outcrops. Like a map painted by hand, it does not sum to 1. */
function layoutAt(u: number, v: number): Colour {
  const ramp = (value: number): number => Math.min(1, Math.max(0, value));
  const track = ramp(2.2 - Math.abs(u - 0.5 - 0.09 * Math.sin(13 * v) - 0.06 * (noise(u, v, 10, 4) - 0.5)) / 0.016);
  const outcrop = ramp(12 * (noise(u, v, 9, 7) - 0.56)) * (1 - track);
  return [0.9 * outcrop, 0.75 * track, 0.02 + 0.6 * (1 - track) * (1 - outcrop), 1];
}

const ownTextures = once((): GroundTextures => ({
  blendMap: { image: paint(128, layoutAt), filter: "mipmap" },
  redTexture: grain(
    [0.2, 0.2, 0.24, 1],
    [0.72, 0.7, 0.68, 1],
    (u, v) => 7 * Math.abs(noise(u, v, 3, 1) - 0.5) + 0.3 * noise(u, v, 16, 5),
  ),
  greenTexture: grain([0.42, 0.27, 0.14, 1], [0.8, 0.62, 0.4, 1], (u, v) => 2 * noise(u, v, 8, 2) - 0.5),
  blueTexture: grain([0.1, 0.3, 0.08, 1], [0.5, 0.68, 0.2, 1], (u, v) => noise(u, v, 3, 3) + noise(u, v, 16, 6) - 0.5),
}));

/** Flat, because students' vertex shaders take heights from maps of their own. Coarse, so that fog per vertex shows. */
const plain = once(() => surface(2, 2, (u, v) => [2 * u - 1, 0, 1 - 2 * v]));

/** Those of the statement's four textures that the course provides. */
export function courseTextures(assets: ItemContext<unknown>["courseAssets"]): Partial<GroundTextures> {
  const names = { blendMap: "Terrain_blend_map", redTexture: "Rock", greenTexture: "Dirt", blueTexture: "Grass" };
  const found = Object.entries(names).map(([role, name]) => [role, assets.picture(name)] as const);
  return Object.fromEntries(found.flatMap(([role, image]) => (image ? [[role, { image, filter: "mipmap" }]] : [])));
}

export function terrainFrame(
  shaders: ProjectShaders<TerrainRole>,
  outlook: Outlook,
  textures: Partial<GroundTextures> = {},
): DrawList {
  const { yaw, pitch, distance, size = 256, ...settings } = outlook;
  const target: Vector3 = [6, -1, -3];
  const eye = transformPoint(product(translation(target), rotation(yaw, [0, 1, 0]), rotation(-pitch, [1, 0, 0])), [
    0,
    0,
    16 * distance,
  ]);
  const model = product(translation(target), scaling([50, 1, 50]), flattenY);
  const placement = { mesh: plain(), model, eye, view: lookAt(eye, target), projection: perspective(55, 1, 0.5, 200) };
  const draw = shaders.draw(placement, { ...ownTextures(), ...textures, ...settings, fogColour: haze }, probeState);
  return { width: size, height: size, precision: "float", steps: [{ kind: "clear", colour: haze }, draw] };
}
