import { createReadStream, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { messageOf, UsageError } from "../errors.js";
import { decodeName } from "./names.js";
import { type Entry, type FileEntry, type FolderEntry, linkCause } from "./tree.js";

// Paths are bytes: `unzip` leaves names that are not UTF-8, and a string could not open them.
// Calls are synchronous because, for hundreds of small files, they cost a fraction of the others.

function diskFile(name: string, path: Buffer): FileEntry {
  return {
    kind: "file",
    name,
    pathOnDisk: path,
    size: () => statSync(path).size,
    read: async () => readFileSync(path),
    stream: async () => createReadStream(path),
  };
}

function diskFolder(name: string, path: Buffer): FolderEntry {
  const list = (): Entry[] =>
    readdirSync(path, { withFileTypes: true, encoding: "buffer" as BufferEncoding }).map((child) => {
      const rawName = Buffer.from(child.name);
      const [name, childPath] = [decodeName(rawName), Buffer.concat([path, Buffer.from(sep), rawName])];
      if (child.isDirectory()) return diskFolder(name, childPath);
      if (child.isFile()) return diskFile(name, childPath);
      return { kind: "refused", name, cause: child.isSymbolicLink() ? linkCause : "it is not an ordinary file" };
    });
  return { kind: "folder", name, list };
}

/** The path that the user gave, which alone may be a link. */
export function entryAt(path: string): FileEntry | FolderEntry {
  const whole = resolve(path);
  let stats;
  try {
    stats = statSync(whole, { throwIfNoEntry: false });
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  if (!stats?.isFile() && !stats?.isDirectory()) throw new UsageError(`There is no folder or file at ${path}.`);
  return (stats.isFile() ? diskFile : diskFolder)(basename(whole).normalize(), Buffer.from(whole));
}
