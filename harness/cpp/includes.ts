import { posix } from "node:path";
import type { HandInFile } from "../intake/hand-in.js";
import type { TextFile } from "./framework.js";

/** Headers of the libraries that have stand-ins. The prelude has brought those in already. */
const libraryHeader =
  /^(Q\w+|Qt\w+\/.+|q[a-z0-9_]+\.h|(GL|OpenGL|GLES\d|glad|GLFW|glm)\/.+|gl(ew|ad|ext)?\.h|bits\/stdc\+\+\.h|moc_\w+\.cpp|\w+\.moc)$/;

export interface Includes {
  /** The sources, and every header that they reach. */
  files: TextFile[];
  /** For each name in an `#include`: the hand-in's file, if it is not a library's header. */
  aliases: Record<string, string | undefined>;
}

function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < Math.min(a.length, b.length) && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/**
 * The file that a path written on the student's machine means. That machine may ignore case, and the folders above the
 * hand-in are unknown, so the nearest file with the most of the path's ending wins.
 */
export function fileMeantBy<File extends { path: string }>(
  name: string,
  folder: string,
  files: readonly File[],
): File | undefined {
  const written = name.replaceAll("\\", "/");
  const exact = files.find(({ path }) => path === posix.join(folder, written));
  if (exact) return exact;
  const parts = (path: string): string[] => path.toLowerCase().split("/");
  const fit = ({ path }: File): number => {
    const shared = sharedEnding(parts(path), parts(written));
    return shared && shared + (posix.dirname(path) === folder ? 1.5 : 0);
  };
  return files.filter(fit).sort((a, b) => fit(b) - fit(a))[0];
}

/** Gathers what the compiler may see. The framework's headers replace any copies in the hand-in. */
export function resolveIncludes(
  sources: readonly HandInFile[],
  handIn: readonly HandInFile[],
  frameworkHeaders: readonly string[],
): Includes {
  const reached = new Set(sources);
  const aliases: Includes["aliases"] = {};
  for (const file of reached) {
    const folder = posix.dirname(file.path);
    for (const [, bracket, name] of file.text.matchAll(/^[ \t]*#[ \t]*include[ \t]*([<"])([^>"\n]+)/gm)) {
      const isGiven = frameworkHeaders.includes(posix.basename(name!).toLowerCase());
      const candidates = bracket === '"' ? handIn : handIn.filter(({ path }) => posix.dirname(path) === folder);
      const own = isGiven ? undefined : fileMeantBy(name!, folder, candidates);
      const isLibrary = libraryHeader.test(name!) && (!own || /\/|moc/.test(name!));
      if (isGiven || isLibrary) aliases[name!] = undefined;
      else if (own) {
        aliases[name!] = own.path;
        reached.add(own);
      }
    }
  }
  return { files: [...reached].map(({ path, text }) => ({ path, text })), aliases };
}
