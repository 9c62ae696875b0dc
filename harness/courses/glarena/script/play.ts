import { UsageError } from "../../../errors.js";
import type { Texture } from "../../../render/draw-list.js";
import type { Mesh } from "../../../scene/mesh.js";
import type { Vector3 } from "../../../scene/vectors.js";
import type { Orbit } from "../camera.js";
import type { Uniforms } from "../uniforms.js";
import type { ScriptAssets } from "./assets.js";
import { readCommands, type Command } from "./commands.js";

/** A uniform that a script sets. */
export interface Setting {
  type: "int" | "float" | "bool" | "vec2";
  name: string;
  value: readonly number[];
}

/** The viewer's state at a `grab`. It does not depend on the shaders. */
export interface Grab {
  id: string;
  meshes: readonly Mesh[];
  textures: readonly (Texture | undefined)[];
  /** A message for each file that this picture needs and that was not found. It cannot be drawn if there are any. */
  missing: readonly string[];
  size: readonly [width: number, height: number];
  orbit: Orbit;
  background: Vector3;
  wire: boolean;
  axes: boolean;
  light: { space: "eye" | "world"; position: readonly number[] };
  /** The colours of the light and the material. */
  lighting: Uniforms;
  settings: readonly Setting[];
}

/** Files are read only when a grab needs them. */
type Viewer = Omit<Grab, "id" | "meshes" | "textures" | "missing"> & {
  models?: readonly Command[];
  units: readonly (Command | undefined)[];
};

const maxSide = 4096;
const headlight: Grab["light"] = { space: "eye", position: [0, 0, 0, 1] };
const presets = {
  preset1: { pitch: 45 },
  preset2: { pitch: 45, yaw: 45 },
  preset3: { pitch: 45, yaw: 180 },
  preset4: { pitch: 45, yaw: 45, distance: 3 },
  preset5: { pitch: 45, yaw: 45, distance: 12 },
} satisfies Record<string, Orbit>;

const atStart: Viewer = {
  units: [undefined, undefined, undefined, undefined],
  size: [800, 600],
  orbit: {},
  background: [1, 1, 1],
  wire: false,
  axes: true,
  light: headlight,
  lighting: {},
  settings: [],
};

function changeBy(command: Command, viewer: Viewer): Partial<Viewer> {
  const { name, words, numbers, where } = command;
  const [x = 0, y = 0, z = 0] = numbers;
  const set = (setting: Setting): Partial<Viewer> => ({
    settings: [...viewer.settings.filter((each) => each.name !== setting.name || each.type !== setting.type), setting],
  });
  switch (name) {
    case "resize":
      if (numbers.every((side) => Number.isInteger(side) && side >= 1 && side <= maxSide)) return { size: [x, y] };
      throw new UsageError(`${where}: a picture's sides must be whole numbers from 1 to ${maxSide}.`);
    case "clearScene":
      return { models: [], orbit: {} };
    case "loadObject":
      return { models: [command], orbit: {} };
    case "addObject":
      return { models: [...modelsOf(viewer, where), command], orbit: {} };
    case "wire":
    case "solid":
      return { wire: name === "wire" };
    case "axes":
    case "noaxes":
      return { axes: name === "axes" };
    case "clearColor":
      return { background: [x, y, z] };
    case "resetCamera":
      return { orbit: {} };
    case "dist":
    case "pitch":
    case "yaw":
    case "roll":
      return { orbit: { ...viewer.orbit, [name === "dist" ? "distance" : name]: x } };
    case "lightPositionEye":
    case "lightPositionWorld":
      return { light: { space: name === "lightPositionEye" ? "eye" : "world", position: numbers } };
    case "resetLightPosition":
      return { light: headlight };
    case "int":
    case "float":
    case "vec2":
      return set({ type: name, name: words[0]!, value: name === "int" ? [Math.trunc(x)] : numbers });
    case "bool":
      return set({ type: name, name: words[0]!, value: [Number(words[1] === "true" || words[1] === "1")] });
    case "time":
      return set({ type: "float", name, value: numbers });
    default:
      if (name in presets) return { orbit: presets[name as keyof typeof presets] };
      if (name.startsWith("unit")) return { units: viewer.units.with(Number(name.at(-1)), command) };
      return { lighting: { ...viewer.lighting, [name]: name === "matShininess" ? x : [x, y, z, 1] } };
  }
}

/** The viewer starts with a model of its own. */
function modelsOf({ models }: Viewer, where: string): readonly Command[] {
  return models ?? [{ name: "loadObject", words: ["default.obj"], numbers: [], where }];
}

function grabOf({ words, where }: Command, viewer: Viewer, assets: ScriptAssets): Grab {
  const missing: string[] = [];
  const load = <Asset>(
    command: Command,
    kind: string,
    read: (path: string) => Asset | undefined,
  ): Asset | undefined => {
    const asset = read(command.words[0]!);
    if (!asset) missing.push(`${command.where}: the ${kind} ${command.words[0]} was not found.`);
    return asset;
  };
  return {
    ...viewer,
    id: words[0]!,
    meshes: modelsOf(viewer, where).flatMap((command) => load(command, "model", assets.model) ?? []),
    textures: viewer.units.map((command) => command && load(command, "texture", assets.texture)),
    missing,
  };
}

/** Follows a GLarena `.test` script. Throws a UsageError for a command with wrong arguments. */
export function playScript(text: string, path: string, assets: ScriptAssets): { grabs: Grab[]; warnings: string[] } {
  const { commands, warnings } = readCommands(text, path);
  const grabs: Grab[] = [];
  let viewer = atStart;
  for (const command of commands) {
    if (command.name === "grab") grabs.push(grabOf(command, viewer, assets));
    else viewer = { ...viewer, ...changeBy(command, viewer) };
  }
  return { grabs, warnings };
}
