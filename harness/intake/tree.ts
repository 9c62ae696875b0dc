import type { Readable } from "node:stream";
import { isArchive, isClutter } from "./file-kinds.js";

/** Folders on disk and archives look alike to the code that finds students and their files. */
export type Entry = FileEntry | FolderEntry | RefusedEntry;

export interface FileEntry {
  readonly kind: "file";
  readonly name: string;
  /** `read` and `stream` never give more than this. */
  size(): number;
  read(): Promise<Buffer>;
  stream(): Promise<Readable>;
  readonly pathOnDisk?: string | Buffer;
}

export interface FolderEntry {
  readonly kind: "folder";
  readonly name: string;
  list(): Entry[];
}

/** A link, say, or an entry that points outside its archive. */
export interface RefusedEntry {
  readonly kind: "refused";
  readonly name: string;
  readonly cause: string;
}

export const linkCause = "it is a link, and links are never followed";

/** A folder or an archive: something that could be one student's work. */
export const isPart = (entry: Entry): boolean =>
  !isClutter(entry.name) && (entry.kind === "folder" || (entry.kind === "file" && isArchive(entry.name)));

export function folderOf(name: string, entries: Entry[]): FolderEntry {
  return { kind: "folder", name, list: () => entries };
}

export function renamed(entry: Entry, name: string): Entry {
  if (entry.kind === "refused") return { ...entry, name };
  if (entry.kind === "folder") return { kind: "folder", name, list: () => entry.list() };
  const { pathOnDisk } = entry;
  return {
    kind: "file",
    name,
    pathOnDisk,
    size: () => entry.size(),
    read: () => entry.read(),
    stream: () => entry.stream(),
  };
}

/** By code unit, so that the order is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const sorted = (entries: readonly Entry[]): Entry[] => entries.toSorted((a, b) => compareText(a.name, b.name));
