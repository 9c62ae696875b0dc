import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { LoadedExercise } from "../grading/catalogue.js";
import { isClutter } from "../intake/file-kinds.js";

/** Files by their relative paths, with forward slashes. */
export type FileSet = Map<string, Uint8Array>;

/** `leaveOut` sees the relative path of each file and folder. Links are left out too. */
export function filesUnder(folder: string, leaveOut: (path: string) => boolean = () => false): FileSet {
  const files: FileSet = new Map();
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (isClutter(entry.name) || leaveOut(path)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (entry.isFile()) files.set(path, readFileSync(join(folder, path)));
    }
  };
  if (existsSync(folder)) visit("");
  return files;
}

export const inFolder = (folder: string, files: FileSet): FileSet =>
  new Map([...files].map(([path, content]) => [`${folder}/${path}`, content]));

/** What a student begins with. */
export function starterFiles({ folder }: LoadedExercise): FileSet {
  return new Map([...filesUnder(folder, (path) => path !== "statement.md"), ...filesUnder(join(folder, "starter"))]);
}
