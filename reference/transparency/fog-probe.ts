import { type Colour, colourAt, type DrawList, type Gpu, once, type Pixels } from "fragmark";
import type { Program } from "fragmark/glsl";
import { identity, perspective } from "fragmark/scene";
import type { Sample } from "./fog-curves.js";
import { type FogProgram, fogWord } from "./fog-shader.js";
import { planes } from "./scene.js";

type Uniforms = Record<string, number | readonly number[]>;
type Uniform = Program["uniforms"][number];

export interface FogResponse {
  /** The share of the fog colour at each depth. It is not clamped. */
  samples: Sample[];
  /** The output at each depth, with `probeFogColour`. */
  colours: Colour[];
  /** The output's green at each depth, with a black fog. */
  remains: number[];
}

export const objectColour: Colour = [0.9, 0.5, 0.2, 0.6];
/** Its green is 1, so that the change in green is the fog's share. */
export const probeFogColour: Colour = [0.1, 1, 0.7, 1];
/** A normal at which the course's vertex shader leaves a colour as it is. */
const facingTheLight: Colour = [0.4, 0.7, 0.6, 1];
const depthCount = 240;
/** So narrow that depth and distance are the same across the strip. */
const fieldOfView = 0.2;
const nearName = /^(u|z|m|cam|camera)?_?(near)_?(plane|clip|z)?$/i;
const farName = /^(u|z|m|cam|camera)?_?(far)_?(plane|clip|z)?$/i;
const white = once(() => ({ image: { width: 1, height: 1, data: new Uint8Array([255, 255, 255, 255]) } }));

/** Stand-ins for what an application's C++ sends, where reading it gives no number. */
const guesses: [RegExp, number][] = [
  [/dens|hust/i, 0.05],
  [/steep|strm/i, 0.5],
  [/gradient|power|exponent/i, 2],
  [/start|begin|min|near/i, 5],
  [/offset|mid|cent/i, 15],
  [/end|max|far|dist|range/i, 40],
];

/** The camera is at the origin and looks down -z, so every matrix but the projection is the identity. */
function standInFor({ name, type }: Uniform, filler: number): Uniforms[string] | undefined {
  if (type === "mat4") return identity;
  if (type === "mat3") return [1, 0, 0, 0, 1, 0, 0, 0, 1];
  if (type === "bool" || type === "int") return Number(fogWord.test(name));
  if (type === "float")
    return (
      (fogWord.test(name) || /^u?_?(density|steepness|offset|start|end)$/i.test(name)
        ? guesses.find(([pattern]) => pattern.test(name))?.[1]
        : undefined) ??
      (filler || 1)
    );
  const size = Number(/^vec(\d)$/.exec(type)?.[1]);
  return size
    ? [...Array<number>(Math.min(size, 3)).fill(/cam|view|eye|player/i.test(name) ? 0 : filler), 1].slice(0, size)
    : undefined;
}

/** A strip of pixels, each on a small square at its own depth. */
function strip({ program }: FogProgram, depths: readonly number[], uniforms: Uniforms): DrawList {
  const slope = Math.tan((fieldOfView * Math.PI) / 360);
  const corners = [
    [0, -1],
    [1, -1],
    [1, 1],
    [0, -1],
    [1, 1],
    [0, 1],
  ] as const;
  const data = Float32Array.from(
    depths.flatMap((depth, index) =>
      corners.flatMap(([x, y]) => [((2 * (index + x)) / depths.length - 1) * slope * depth, y * slope * depth, -depth]),
    ),
  );
  const position = program.attributes.find(({ name }) => /pos|vert/i.test(name)) ?? program.attributes[0];
  const constantFor = (name: string): Colour =>
    /col/i.test(name) ? objectColour : /tex|uv/i.test(name) ? [0.5, 0.5, 0, 1] : facingTheLight;
  const attributes = Object.fromEntries(
    program.attributes.map(({ name }) => [
      name,
      name === position?.name ? { size: 3, data } : { constant: constantFor(name) },
    ]),
  );
  const textures = Object.fromEntries(
    program.uniforms.filter(({ type }) => /^sampler(2D|Cube)$/.test(type)).map(({ name }) => [name, white()]),
  );
  return {
    width: depths.length,
    height: 1,
    precision: "float",
    steps: [{ kind: "draw", program, vertexCount: data.length / 3, attributes, uniforms, textures }],
  };
}

/**
 * Finds the fog's share of each pixel by drawing with a black and then a bright fog colour: the difference owes nothing
 * to the lighting. `sent` holds the values that the hand-in's C++ gives to uniforms; the starter form has none.
 */
export async function measureFog(gpu: Gpu, fog: FogProgram, sent?: Uniforms): Promise<FogResponse | undefined> {
  const { uniforms: declared } = fog.program;
  const own = new Map<string, number | readonly number[]>([
    ...fog.constants,
    ...declared.flatMap(({ name, initial }) => (initial ? [[name, initial] as const] : [])),
    ...Object.entries(sent ?? Object.fromEntries(Object.entries(planes).filter(([name]) => !fog.constants.has(name)))),
  ]);
  const plane = (pattern: RegExp): number | undefined =>
    [[...own].find(([name]) => pattern.test(name))?.[1] ?? []].flat()[0];
  const near = plane(nearName) || planes.near;
  const far = Math.max(plane(farName) ?? 1000, 10 * near);
  const depths = Array.from(
    { length: depthCount },
    (_, index) => 1.05 * near * (far / near / 1.06) ** (index / (depthCount - 1)),
  );

  const matrices = declared.filter(({ type }) => type === "mat4").map(({ name }) => name);
  const projections = matrices.filter(
    (name) => /proj|persp|^u?_?p(_?m)?$|mvp|pvm?|vp/i.test(name) && !/inv|light/i.test(name),
  );
  const projection = perspective(fieldOfView, 1, near, far);
  const coloursOf = (pixels: Pixels): Colour[] => depths.map((_, index) => colourAt(pixels, index, 0));

  // Lights that are all zero can divide by zero, and so can others, so both are tried.
  for (const filler of sent ? [0.5, 0] : [0])
    for (const projecting of projections.length > 0 ? [projections] : matrices.map((name) => [name])) {
      const uniforms: Uniforms = { paint: objectColour };
      for (const uniform of declared) {
        const { name, type } = uniform;
        const byPlane = nearName.test(name) ? near : farName.test(name) ? far : undefined;
        const isSwitch = sent && type === "bool" && fogWord.test(name) && !/dis|off|no/i.test(name);
        const value = isSwitch
          ? 1
          : (own.get(name) ?? byPlane ?? (sent || type === "mat4" ? standInFor(uniform, filler) : undefined));
        if (value !== undefined) uniforms[name] = projecting.includes(name) ? projection : value;
      }
      const size = declared.find(({ name }) => name === fog.colourUniform)!.type === "vec3" ? 3 : 4;
      const frames = [[0, 0, 0, 1], probeFogColour].map((colour) =>
        strip(fog, depths, { ...uniforms, [fog.colourUniform]: colour.slice(0, size) }),
      );
      const [dark, light] = (await gpu.readAll(frames)).map(coloursOf) as [Colour[], Colour[]];
      const isDrawn = light.flat().some((value) => value !== 0);
      if (isDrawn && [...dark, ...light].flat().every(Number.isFinite))
        return {
          samples: depths.map((depth, index) => [depth, light[index]![1] - dark[index]![1]]),
          colours: light,
          remains: dark.map(([, green]) => green),
        };
    }
  return undefined;
}
