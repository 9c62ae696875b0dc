import type { HandInFile } from "../../../intake/hand-in.js";

/** A path's parts as Windows compares them, without the marks that backups and downloads add to a name. */
export function partsOfPath(path: string): string[] {
  const parts = path
    .normalize("NFC")
    .toLowerCase()
    .split(/[\\/]+/);
  return parts
    .map((part) => part.trim().replace(/( ?\([^()]*\)| - copy)+(?=\.\w+$|$)/, ""))
    .filter((part) => !/^\.*$/.test(part));
}

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const first = a.findIndex((part, index) => part !== b[index]);
  return first < 0 ? a.length : first;
}

/** How many of their last parts two paths share. */
export function sharedEnd(a: string, b: string): number {
  return sharedStart(partsOfPath(a).reverse(), partsOfPath(b).reverse());
}

export function sharedFolders(a: string, b: string): number {
  return sharedStart(a.split("/").slice(0, -1), b.split("/").slice(0, -1));
}

export type FileFinder = (written: string, from: string) => HandInFile | undefined;

/** A written path is relative to a working folder that we cannot know, so it is matched from its end. */
export function fileFinder(files: readonly HandInFile[]): FileFinder {
  const byName = new Map<string | undefined, HandInFile[]>();
  for (const file of files) {
    const name = partsOfPath(file.path.slice(file.path.lastIndexOf("/") + 1))[0];
    byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  return (written, from) =>
    byName
      .get(partsOfPath(written).at(-1))
      ?.toSorted(
        (a, b) =>
          sharedEnd(b.path, written) - sharedEnd(a.path, written) ||
          sharedFolders(b.path, from) - sharedFolders(a.path, from) ||
          a.path.length - b.path.length,
      )[0];
}
