import { messageOf } from "../errors.js";
import { Unpacker } from "./archives/unpacker.js";
import { entryAt } from "./disk.js";
import { isArchive, isClutter, isKept } from "./file-kinds.js";
import { oversizedFile, storedFile } from "./files.js";
import type { HandIn, HandInFile } from "./hand-in.js";
import { Budget, deepestArchive, deepestFolder, handInLimits, largestFileBytes, type Limits } from "./limits.js";
import { compareText, type Entry, type FileEntry, folderOf, type FolderEntry, sorted } from "./tree.js";

const mostProblems = 20;

interface Place {
  /** Empty, or ending in a slash. */
  prefix: string;
  folders: number;
  archives: number;
}

class Gatherer {
  readonly files = new Map<string, HandInFile>();
  readonly problems: string[] = [];
  /** Opened last, so that one that passes a limit cannot cost the files beside it. */
  private readonly waiting: (() => Promise<void>)[] = [];
  private readonly budget: Budget;
  private readonly unpacker: Unpacker;

  constructor(limits: Limits) {
    this.budget = new Budget(limits);
    this.unpacker = new Unpacker(this.budget);
  }

  async gather(root: FolderEntry): Promise<void> {
    try {
      await this.noting(root.name, () => this.folder(root, { prefix: "", folders: 0, archives: 0 }));
      for (const open of this.waiting) await open();
    } finally {
      this.unpacker.close();
    }
  }

  private async folder(folder: FolderEntry, place: Place): Promise<void> {
    if (place.folders > deepestFolder) throw new Error(`it is more than ${deepestFolder} folders deep`);
    const entries = sorted(folder.list()).filter(({ name }) => !isClutter(name));
    if (place.archives === 0) this.budget.spend("entries", entries.length);
    for (const entry of entries) {
      const path = place.prefix + entry.name;
      if (entry.kind === "file" && isArchive(entry.name)) {
        // An archive that is the whole hand-in adds nothing to its files' paths.
        const prefix = place.prefix === "" && entries.length === 1 ? "" : `${path}/`;
        this.waiting.push(() => this.noting(path, () => this.archive(entry, path, { ...place, prefix })));
      } else await this.noting(path, () => this.entry(entry, path, place));
    }
  }

  private async entry(entry: Entry, path: string, place: Place): Promise<void> {
    if (entry.kind === "folder")
      return this.folder(entry, { ...place, prefix: `${path}/`, folders: place.folders + 1 });
    if (entry.kind === "refused") {
      const mayHoldWork = isKept(entry.name) || isArchive(entry.name) || !/\.\w+$/.test(entry.name);
      if (mayHoldWork) throw new Error(entry.cause);
    } else if (isKept(entry.name)) {
      const size = entry.size();
      if (size <= largestFileBytes) this.budget.spend("keptBytes", size);
      this.files.set(path, size > largestFileBytes ? oversizedFile(path, size) : storedFile(path, await entry.read()));
    }
  }

  private async archive(file: FileEntry, path: string, place: Place): Promise<void> {
    if (place.archives >= deepestArchive) throw new Error(`archives are nested more than ${deepestArchive} deep`);
    const root = await this.unpacker.open(file, (cause) => this.problems.push(`${path} was read in part: ${cause}.`));
    await this.folder(root, { ...place, archives: place.archives + 1 });
  }

  private async noting(path: string, read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      this.problems.push(`${path} was not read: ${causeOf(error)}.`);
    }
  }
}

/** The system's messages end in a path of the grading machine, which has no place in a student's feedback. */
export const causeOf = (error: unknown): string => messageOf(error).replace(/^E[A-Z]+: (.*?), \w+ '.*$/s, "$1");

/** Never throws: what cannot be read becomes one of the hand-in's problems. */
export async function gatherHandIn(root: FolderEntry, limits: Limits = handInLimits): Promise<HandIn> {
  const gatherer = new Gatherer(limits);
  await gatherer.gather(root);
  const { files, problems } = gatherer;
  const untold = problems.splice(mostProblems).length;
  if (untold > 0) problems.push(`${untold} more files were not read.`);
  return { files: [...files.values()].sort((a, b) => compareText(a.path, b.path)), problems };
}

/** One student's work: a folder, an archive or a single file. */
export async function readHandIn(path: string): Promise<HandIn> {
  const entry = entryAt(path);
  return gatherHandIn(entry.kind === "folder" ? entry : folderOf(entry.name, [entry]));
}
