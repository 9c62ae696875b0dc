import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve, win32 } from "node:path";
import { decode as decodeJpeg } from "jpeg-js";
import { messageOf, UsageError } from "../../../errors.js";
import { decodeText } from "../../../intake/decode.js";
import type { Pixels, Texture } from "../../../render/draw-list.js";
import { decodePng, fromTopDown } from "../../../render/png.js";
import type { Mesh } from "../../../scene/mesh.js";
import { readObj } from "../../../scene/obj.js";

/** What a script names, or undefined for a file that is not there. */
export interface ScriptAssets {
  model(path: string): Mesh | undefined;
  texture(path: string): Texture | undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Scripts are written on file systems that ignore case too. */
function entriesNamed(folder: string, wanted: readonly string[]): string[] {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  return wanted
    .flatMap((name) => names.filter((each) => each.toLowerCase() === name.toLowerCase()))
    .map((name) => join(folder, name));
}

/** The path as it is written or else, because scripts name the course's own machines, its last part. */
export function findAsset(path: string, folders: readonly string[]): string | undefined {
  const name = win32.basename(path);
  const places = folders.flatMap((folder) => [folder, ...entriesNamed(folder, ["models", "textures"])]);
  return [
    ...folders.map((folder) => resolve(folder, path)),
    ...places.flatMap((place) => [join(place, name), ...entriesNamed(place, [name])]),
  ].find(isFile);
}

function readPicture(path: string): Pixels {
  const bytes = readFileSync(path);
  const isJpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  if (!isJpeg && bytes.toString("latin1", 1, 4) !== "PNG")
    throw new UsageError(`${path} is not a PNG or JPEG picture.`);
  try {
    return isJpeg ? fromTopDown(decodeJpeg(bytes, { useTArray: true })) : decodePng(bytes);
  } catch (error) {
    throw new UsageError(`${path} cannot be read as a picture: ${messageOf(error)}`);
  }
}

/** Finds models and textures in these folders, or in a `models` or `textures` folder in one of them. */
export function assetsIn(folders: readonly string[]): ScriptAssets {
  const reader = <Asset>(read: (path: string) => Asset): ((path: string) => Asset | undefined) => {
    const known = new Map<string, Asset>();
    return (written) => {
      const path = findAsset(written, folders);
      if (path && !known.has(path)) known.set(path, read(path));
      return path ? known.get(path) : undefined;
    };
  };
  return {
    model: reader((path) => readObj(decodeText(readFileSync(path)), path)),
    texture: reader((path) => ({ image: readPicture(path) })),
  };
}
