import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { hashOf } from "../hash.js";
import { decodeText } from "../intake/decode.js";
import { once } from "../once.js";
import type { Pixels } from "../render/draw-list.js";
import type { Mesh } from "./mesh.js";
import { readNfg } from "./nfg.js";
import { readObj } from "./obj.js";
import { readTga } from "./tga.js";

export const assetEnding = /^(.*)\.(nfg|obj|tga|png)$/i;

/** A course's own models and textures, found by name in any case and at any depth. Each is read once. */
export class CourseAssets {
  private readonly meshes = new Map<string, () => Mesh>();
  private readonly pictures = new Map<string, () => Pixels>();
  /** Changes when the files do. */
  readonly revision: string;

  constructor(folder?: string) {
    const names = folder ? readdirSync(folder, { recursive: true, encoding: "utf8" }).sort() : [];
    const stamps = names.flatMap((relative) => {
      const [, name = "", ending] = assetEnding.exec(basename(relative).toLowerCase()) ?? [];
      if (!ending) return [];
      const path = join(folder!, relative);
      const text = (): string => decodeText(readFileSync(path));
      if (ending === "nfg")
        this.meshes.set(
          name,
          once(() => readNfg(path, text())),
        );
      else if (ending === "obj")
        this.meshes.set(
          name,
          once(() => readObj(text(), path)),
        );
      else
        this.pictures.set(
          name,
          once(() => readTga(path, readFileSync(path))),
        );
      const { size, mtimeMs } = statSync(path);
      return `${relative} ${size} ${mtimeMs}`;
    });
    this.revision = hashOf(...stamps);
  }

  /** The NFG or OBJ model of that name, without its ending. */
  mesh(name: string): Mesh | undefined {
    return this.meshes.get(name.toLowerCase())?.();
  }

  /** The TGA or PNG picture of that name, without its ending. */
  picture(name: string): Pixels | undefined {
    return this.pictures.get(name.toLowerCase())?.();
  }
}
