import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { hashOf } from "../hash.js";
import { builtFile, userCache } from "../installation.js";
import type { HandIn } from "../intake/hand-in.js";
import { writeWhole } from "../write-whole.js";
import { AssetFolder } from "./asset-folder.js";
import type { LoadedExercise } from "./catalogue.js";
import { fingerprintOf, type Graded } from "./grade-hand-in.js";
import type { AssetName, Pins } from "./results.js";

interface Entry {
  result: Graded["result"];
  assets: AssetName[];
}

/** The cache holds students' source, so it does not keep it for long. */
const keptMilliseconds = 30 * 24 * 3600 * 1000;

/** Results by all that they depend on. Each is stored as soon as it is known, so a killed run resumes from here. */
export class ResultCache {
  private readonly folder: string;
  private readonly assets: AssetFolder;

  /** `setting` is what a whole run shares, such as its seed and its renderer. */
  constructor(setting: readonly string[]) {
    const root = userCache("results");
    for (const name of existsSync(root) ? readdirSync(root) : []) {
      const written = statSync(join(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - written > keptMilliseconds) rmSync(join(root, name), { recursive: true, force: true });
    }
    this.folder = join(root, hashOf(readFileSync(builtFile("build-id")), ...setting));
    this.assets = new AssetFolder(join(this.folder, "assets"));
  }

  keyOf({ exercise, revision }: LoadedExercise, { files, problems }: HandIn, pins: Pins): string {
    return hashOf(exercise.id, revision, fingerprintOf(files), JSON.stringify([problems, pins]));
  }

  /** Also copies the result's assets. An entry that is damaged counts as absent. */
  async recall(key: string, into: AssetFolder): Promise<Graded["result"] | undefined> {
    try {
      const { result, assets } = JSON.parse(readFileSync(join(this.folder, `${key}.json`), "utf8")) as Entry;
      await into.copyFrom(this.assets, assets);
      return result;
    } catch {
      return undefined;
    }
  }

  async store(key: string, { result, assets }: Graded): Promise<void> {
    // The grader's own fault may not happen again.
    if (result.status === "error") return;
    try {
      await this.assets.put(assets);
      const entry: Entry = { result, assets: [...assets.keys()] };
      await writeWhole(join(this.folder, `${key}.json`), JSON.stringify(entry));
    } catch {
      // A cache that cannot be written only costs time.
    }
  }
}
