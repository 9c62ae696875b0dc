import { once, oncePer, type Colour, type DrawList, type ItemContext, type Pixels } from "fragmark";
import { backdrop, flattenY } from "fragmark/gameloft";
import {
  fitted,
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
  type Mesh,
} from "fragmark/scene";
import { closeUp, grey } from "./roles.js";
import type { Fire, MaskReading } from "./work.js";

export interface FireAssets {
  /** Lying in the plane y = 0, about 2 across, with its top towards -z. */
  mesh: Mesh;
  displacementMap: Pixels;
  flames: Pixels;
  /** White lets the flames through. */
  mask: Pixels;
}

export interface Moment {
  time: number;
  dispMax: number;
  yaw?: number;
  pitch?: number;
  distance?: number;
  size?: number;
}

const ramp = (value: number): number => Math.min(1, Math.max(0, value));

function flameAt(u: number, v: number): Colour {
  const tongues = noise(u, v / 4, 8, 3);
  const heat = 1.15 - 0.95 * v - (1.5 * (u - 0.5) ** 2) / (0.45 - 0.3 * v) + 0.7 * (tongues - 0.5);
  return [ramp(0.5 + 2 * heat), ramp(1.3 * heat - 0.15), ramp(2.4 * heat - 1.75), ramp(3.2 * heat)];
}

const ownAssets = once((): FireAssets => ({
  mesh: surface(4, 4, (u, v) => [(2 * u - 1) * (1 - 0.25 * v), 0, 1 - 2 * v]),
  displacementMap: paint(64, (u, v) => [ramp(2 * noise(u, v, 4, 1) - 0.5), ramp(2 * noise(u, v, 4, 2) - 0.5), 0.2, 1]),
  flames: paint(128, flameAt),
  mask: paint(64, (u, v) => grey(ramp(5 * (1 - Math.hypot((u - 0.5) / 0.47, (v - 0.36) / (v < 0.36 ? 0.33 : 0.62)))))),
}));

/** Ours, with whichever of the statement's files the course provides in their place. Undefined if it provides none. */
export const withCourseAssets = oncePer((assets: ItemContext<unknown>["courseAssets"]): FireAssets | undefined => {
  const model = assets.mesh("fire");
  const upright = model && fitted(model);
  const laidDown = upright?.positions.map((value, index) => [value, 0, -upright.positions[index - 1]!][index % 3]!);
  const provided = Object.entries({
    mesh: upright && { ...upright, positions: laidDown },
    displacementMap: assets.picture("DisplacementMap"),
    flames: assets.picture("fire3"),
    mask: assets.picture("fire_mask"),
  }).filter(([, asset]) => asset);
  return provided.length > 0 ? { ...ownAssets(), ...Object.fromEntries(provided) } : undefined;
});

const night = once(() =>
  paint(128, (u, v) => {
    const hills = 0.2 + 0.16 * noise(u, 0.5, 3, 9);
    const glow = ramp(1 - Math.hypot(u - 0.5, 1.6 * (v - 0.14)) / 0.55) ** 2;
    const sky = mixColours([0.2, 0.26, 0.45, 1], [0.03, 0.04, 0.14, 1], (v - 0.2) / 0.7);
    return mixColours(mixColours([0.05, 0.07, 0.08, 1], [0.62, 0.3, 0.1, 1], glow), sky, 100 * (v - hills));
  }),
);

const maskVariants = oncePer<Pixels, Map<string, Pixels>>(() => new Map());

/** The mask that gives the same shape when it is read the student's way. */
function maskFor(mask: Pixels, { negated, flipped }: MaskReading): Pixels {
  const [variants, key, rowLength] = [maskVariants(mask), `${negated} ${flipped}`, 4 * mask.width];
  const source = (index: number): number =>
    flipped ? (mask.height - 1 - Math.floor(index / rowLength)) * rowLength + (index % rowLength) : index;
  if (!variants.has(key))
    variants.set(key, {
      ...mask,
      data: mask.data.map((_, index) => Math.abs((negated ? 255 : 0) - mask.data[source(index)]!)),
    });
  return variants.get(key)!;
}

/** The fire over a night sky, with the blending that the statement asks for. Faint fragments are kept. */
export async function fireFrame(student: Fire, moment: Moment, assets: FireAssets = ownAssets()): Promise<DrawList> {
  const { time, dispMax, yaw = 0, pitch = 0, distance = 1, size = 192 } = moment;
  const eye = transformPoint(product(rotation(yaw, [0, 1, 0]), rotation(-pitch, [1, 0, 0])), [
    0,
    0,
    2.6 * closeUp * distance,
  ]);
  const model = product(scaling([closeUp, closeUp, closeUp]), rotation(90, [1, 0, 0]), flattenY);
  const placement = {
    mesh: assets.mesh,
    model,
    eye,
    view: lookAt(eye, [0, 0, 0]),
    projection: perspective(48, 1, closeUp / 10, 100),
  };
  const textures = {
    displacementMap: { image: assets.displacementMap },
    flames: { image: assets.flames, wrap: "clamp" },
    // It repeats, since -v is one way to read it upside down.
    mask: { image: maskFor(assets.mask, await student.maskReading()) },
  } as const;
  const draw = student.shaders.draw(
    placement,
    { ...textures, time, dispMax },
    { blend: { source: "SRC_ALPHA", destination: "ONE_MINUS_SRC_ALPHA" } },
  );
  return {
    width: size,
    height: size,
    steps: [backdrop(night()), { ...draw, program: student.shaders.withoutDiscards() }],
  };
}
