import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { LoadedExercise } from "../grading/catalogue.js";
import { isClutter } from "../intake/file-kinds.js";

/** Files by their relative paths, with forward slashes. */
export type FileSet = Map<string, Uint8Array>;

interface Choice {
  /** Tried on each file's relative path. */
  only?: RegExp;
  /** Asked about folders too. */
  except?(path: string): boolean;
}

/** Links and clutter are left out. */
export function filesUnder(folder: string, { only = /./, except }: Choice = {}): FileSet {
  const files: FileSet = new Map();
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (isClutter(entry.name) || except?.(path)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (entry.isFile() && only.test(path)) files.set(path, readFileSync(join(folder, path)));
    }
  };
  if (existsSync(folder)) visit("");
  return files;
}

export const inFolder = (folder: string, files: FileSet): FileSet =>
  new Map([...files].map(([path, content]) => [`${folder}/${path}`, content]));

/** What a student begins with. */
export function starterFiles({ folder }: LoadedExercise): FileSet {
  return new Map([
    ...filesUnder(folder, { except: (path) => path !== "statement.md" }),
    ...filesUnder(join(folder, "starter")),
  ]);
}
