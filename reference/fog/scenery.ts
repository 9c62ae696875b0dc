import { once, oncePer, type Colour, type DrawList, type ItemContext, type Texture } from "fragmark";
import { probeState } from "fragmark/binding";
import type { ProjectShaders } from "fragmark/gameloft";
import {
  fitted,
  lathe,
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
} from "fragmark/scene";
import type { Matrix, Mesh, Vector3 } from "fragmark/scene";
import { style, type FogRole } from "./roles.js";
import type { Radii } from "./setting.js";

interface Prop {
  mesh: Mesh;
  texture: Texture;
  model: Matrix;
}

export interface Outlook {
  yaw: number;
  pitch: number;
  distance: number;
  radii: Radii;
  fog: Colour;
  size?: number;
}

/** The same upside down, because some students flip v for their image loader. */
function mottled(dark: Colour, light: Colour, cells: number): Texture {
  return {
    image: paint(64, (u, v) => mixColours(dark, light, 2 * noise(u, Math.min(v, 1 - v), cells) - 0.5)),
    filter: "mipmap",
  };
}

/** The shaders draw without light here, so the shade on one side is painted on. */
function shaded(dark: Colour, light: Colour, bands: number): Texture {
  const shade = (u: number, v: number): number =>
    0.5 +
    0.35 * Math.sin(2 * Math.PI * u) +
    0.12 * Math.cos(2 * Math.PI * bands * v) +
    0.4 * (noise(u, Math.min(v, 1 - v), 8) - 0.5);
  return { image: paint(64, (u, v) => mixColours(dark, light, shade(u, v))), filter: "mipmap" };
}

const avenue = once((): Prop[] => {
  const field = surface(1, 1, (u, v) => [2 * u - 1, 0, 1 - 2 * v]);
  const ground = {
    mesh: { ...field, uvs: field.uvs.map((uv) => 16 * uv) },
    texture: mottled([0.16, 0.33, 0.12, 1], [0.5, 0.62, 0.24, 1], 6),
  };
  const fir = {
    mesh: lathe(10, 12, (v) => [(1 - v) * (1 - 0.35 * ((4 * v) % 1)), v]),
    texture: shaded([0.02, 0.14, 0.1, 1], [0.16, 0.48, 0.22, 1], 4),
  };
  const column = {
    mesh: lathe(10, 10, (v) => [v === 1 ? 0 : v < 0.15 || v > 0.75 ? 1 : 0.7, Math.min(v, 0.9)]),
    texture: shaded([0.45, 0.25, 0.16, 1], [0.98, 0.8, 0.55, 1], 6),
  };
  const row = (z: number, index: number): Prop[] => [
    { ...column, model: product(translation([index % 2 ? 2.5 : -2.5, 0, z]), scaling([0.6, 4, 0.6])) },
    {
      ...fir,
      model: product(
        translation([(index % 2 ? -1 : 1) * (5 + (index % 3)), 0, z - 1]),
        scaling([2, 6 + (index % 3), 2]),
      ),
    },
  ];
  return [
    { ...ground, model: product(rotation(15, [0, 1, 0]), scaling([70, 1, 70])) },
    ...[5, 2, -2, -6, -11, -17].flatMap(row),
  ];
});

/** The course's model `object`, in a row that runs into the fog. */
export const courseProps = oncePer((assets: ItemContext<unknown>["courseAssets"]): Prop[] | undefined => {
  const [model, image] = [assets.mesh("object"), assets.picture("object")];
  if (!model || !image) return undefined;
  const prop = { mesh: fitted(model), texture: { image, filter: "mipmap" } } as const;
  const places: Vector3[] = [
    [-1.5, 2, 4],
    [2.5, 2, -3],
    [-3, 2, -11],
  ];
  return [
    avenue()[0]!,
    ...places.map((place) => ({ ...prop, model: product(translation(place), scaling([2, 2, 2])) })),
  ];
});

export function foggyFrame(
  shaders: ProjectShaders<FogRole>,
  { yaw, pitch, distance, radii, fog, size = 256 }: Outlook,
  props: readonly Prop[] = avenue(),
): DrawList {
  const target: Vector3 = [0, 2, 0];
  const eye = transformPoint(product(translation(target), rotation(yaw, [0, 1, 0]), rotation(-pitch, [1, 0, 0])), [
    0,
    0,
    13 * distance,
  ]);
  const camera = { eye, view: lookAt(eye, target), projection: perspective(55, 1, 0.5, 200) };
  const values = style.values({ surface: fog, fog, radii });
  const draws = props.map(({ mesh, model, texture }) =>
    shaders.draw({ mesh, model, ...camera }, { ...values, surface: texture }, probeState),
  );
  return { width: size, height: size, precision: "float", steps: [{ kind: "clear", colour: fog }, ...draws] };
}
