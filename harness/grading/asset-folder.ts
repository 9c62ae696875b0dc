import { existsSync, readdirSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { writeWhole } from "../write-whole.js";
import type { Assets } from "./assets.js";
import type { AssetName } from "./results.js";

const isAssetName = (name: string): boolean => /^[0-9a-f]{32}\.(png|txt)/.test(name);

/** Assets on disk. A name stands for its content, so a file that is there is never written again. */
export class AssetFolder {
  private readonly present: Set<AssetName>;
  private readonly used = new Set<AssetName>();

  constructor(private readonly path: string) {
    this.present = new Set(existsSync(path) ? readdirSync(path).filter(isAssetName) : []);
  }

  async put(assets: Assets): Promise<void> {
    await Promise.all([...assets].map(([name, bytes]) => this.keep(name, () => Promise.resolve(bytes))));
  }

  async copyFrom(other: AssetFolder, names: readonly AssetName[]): Promise<void> {
    await Promise.all(names.map((name) => this.keep(name, () => readFile(join(other.path, name)))));
  }

  /** Removes what earlier runs left and this one did not put or copy. */
  async removeUnused(): Promise<void> {
    const unused = [...this.present].filter((name) => !this.used.has(name));
    await Promise.all(unused.map((name) => rm(join(this.path, name), { force: true })));
  }

  private async keep(name: AssetName, content: () => Promise<Uint8Array>): Promise<void> {
    this.used.add(name);
    if (this.present.has(name)) return;
    await writeWhole(join(this.path, name), await content());
    this.present.add(name);
  }
}
