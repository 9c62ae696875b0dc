import { readFileSync, statSync } from "node:fs";
import { dirname, win32 } from "node:path";
import { PNG } from "pngjs";
import { findAsset } from "../../courses/glarena/script/assets.js";
import { readCommands } from "../../courses/glarena/script/commands.js";
import { UsageError } from "../../errors.js";
import type { Variable } from "../../glsl/ast.js";
import type { FileSet } from "../../handout/starter.js";
import { decodeText } from "../../intake/decode.js";
import type { Mesh } from "../../scene/mesh.js";
import { knot, surface, torus, vase } from "../../scene/shapes.js";
import type { Range } from "./ranges.js";

/** A script and all that it loads, as files of the exercise. */
export interface Staging {
  files: FileSet;
  warnings: string[];
}

export const scriptName = "views.test";

function objOf({ positions, normals, uvs, indices }: Mesh): Buffer {
  const rows = (
    start: string,
    values: ArrayLike<number>,
    size: number,
    spell: (value: number) => string | number,
  ): string[] =>
    Array.from({ length: values.length / size }, (_, row) =>
      [start, ...Array.from({ length: size }, (_, column) => spell(values[row * size + column]!))].join(" "),
    );
  const short = (value: number): number => Number(value.toFixed(5));
  const corner = (index: number): string => [index + 1, index + 1, index + 1].join("/");
  const lines = [
    rows("v", positions, 3, short),
    rows("vn", normals, 3, short),
    rows("vt", uvs, 2, short),
    rows("f", indices, 3, corner),
  ];
  return Buffer.from(`${lines.flat().join("\n")}\n`);
}

/** Different for each unit, unlike itself when it is flipped, turned or shifted, and in part transparent. */
function testPicture(unit: number): Buffer {
  const side = 128;
  const picture = new PNG({ width: side, height: side });
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [u, v] = [(pixel % side) / side, Math.floor(pixel / side) / side];
    const waves = 0.5 + 0.5 * Math.sin((9 + 4 * unit) * u * u + 7 * v) * Math.cos((5 + 3 * unit) * v * v);
    const colour = [0, 1, 2].map((channel) => [u, v, waves][(channel + unit) % 3]!);
    const alpha = Math.min(1, Math.max(0, 0.6 + Math.sin((7 + 2 * unit) * u + unit) * Math.sin((6 + unit) * v + 1)));
    picture.data.set(
      [...colour, alpha].map((part) => Math.round(255 * part)),
      4 * pixel,
    );
  }
  return PNG.sync.write(picture);
}

/** The instructor's script. Its files are copied, so that the exercise works wherever it goes. */
export function stagedScript(path: string, assetFolders: readonly string[]): Staging {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`The script ${path} was not found.`);
  const text = decodeText(readFileSync(path));
  const { commands, warnings } = readCommands(text, path);
  const firstGrab = commands.findIndex(({ name }) => name === "grab");
  if (firstGrab < 0) throw new UsageError(`${path} has no grab command, so it gives no view.`);
  const folders = [dirname(path), ...assetFolders];
  const files: FileSet = new Map([[scriptName, Buffer.from(text)]]);
  const origins = new Map<string, string>();
  for (const { name, words, where } of commands.filter(({ name }) => /Object$|^unit/.test(name))) {
    const source = findAsset(words[0]!, folders);
    const copy = `${name.startsWith("unit") ? "textures" : "models"}/${win32.basename(words[0]!)}`;
    if (!source)
      throw new UsageError(`${where}: ${words[0]} was not found in ${folders.join(", ")}. Add a folder with --assets.`);
    if ((origins.get(copy) ?? source) !== source)
      throw new UsageError(`${where}: another file has the name ${copy} too. Rename one.`);
    origins.set(copy, source);
    files.set(copy, readFileSync(source));
  }
  if (
    !files.has("models/default.obj") &&
    !commands.slice(0, firstGrab).some(({ name }) => /^(loadObject|clearScene)$/.test(name))
  ) {
    const source = findAsset("default.obj", folders);
    files.set("models/default.obj", source ? readFileSync(source) : objOf(knot()));
    if (!source)
      warnings.push("The script starts with the viewer's default.obj, which was not found. A knot stands in for it.");
  }
  return { files, warnings };
}

/** Four views of models of our own. The first leaves every uniform at its default, and the others go through the ranges. */
export function generatedScript(uniforms: readonly { uniform: Variable; range?: Range }[]): Staging {
  const models = {
    knot: knot(),
    plane: surface(16, 16, (u, v) => [2 * u - 1, 2 * v - 1, 0]),
    torus: torus(),
    vase: vase(),
  };
  const cameras = [["dist 1.8"], ["dist 1.4"], ["preset2"], ["pitch 20", "yaw -30"]];
  const samplers = uniforms.filter(({ uniform }) => uniform.type.kind === "sampler");
  const units = [...new Set(samplers.map(({ uniform }) => Number(/[0-3]$/.exec(uniform.name)?.[0] ?? 0)))];
  const settingsAt = (share: number): string[] =>
    uniforms.flatMap(({ uniform: { name, type }, range }) => {
      if (!range || !/^(int|float|bool|vec2)$/.test(type.name)) return [];
      const parts = [range.from].flat().map((from, axis) => from + share * ([range.to].flat()[axis]! - from));
      return [
        type.name,
        name,
        ...parts.map((part) => (/int|bool/.test(type.name) ? Math.round(part) : Number(part.toPrecision(3)))),
      ].join(" ");
    });
  const views = Object.keys(models).map((name, index) =>
    [
      `loadObject ${name}.obj`,
      ...cameras[index]!,
      ...(index > 0 ? settingsAt([0.3, 0.6, 0.95][index - 1]!) : []),
      `grab ${index + 1}`,
    ].join("\n"),
  );
  const opening = [
    "resize 400 300",
    "noaxes",
    "clearColor 0.8 0.85 1",
    ...units.map((unit) => `unit${unit} unit${unit}.png`),
  ].join("\n");
  const files: FileSet = new Map([
    [scriptName, Buffer.from(`${[opening, ...views].join("\n\n")}\n`)],
    ...Object.entries(models).map(([name, mesh]) => [`models/${name}.obj`, objOf(mesh)] as const),
    ...units.map((unit) => [`textures/unit${unit}.png`, testPicture(unit)] as const),
  ]);
  return { files, warnings: [] };
}
