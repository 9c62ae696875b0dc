import { resolve } from "node:path";
import { UsageError } from "../errors.js";
import { Unpacker } from "./archives/unpacker.js";
import { entryAt } from "./disk.js";
import { isArchive, isClutter, withoutArchiveEnding } from "./file-kinds.js";
import type { ClassDownload, Stray, Student } from "./hand-in.js";
import { Budget, downloadLimits, handInLimits } from "./limits.js";
import { layoutOf } from "./lms/detect.js";
import type { Upload } from "./lms/layout.js";
import { causeOf, gatherHandIn } from "./read-hand-in.js";
import { compareText, type Entry, isPart, sorted } from "./tree.js";
import { holdsClass } from "./wrapping.js";

const deepestWrapping = 4;

/** One folder of the download. */
interface Level {
  name: string;
  prefix: string;
  entries: Entry[];
  /** What lies beside the folders around this one. */
  strays: Stray[];
}

function strayOf(entry: Entry, prefix: string): Stray {
  const cause = entry.kind === "refused" ? `It was not read: ${entry.cause}.` : "It belongs to no student.";
  return { path: prefix + entry.name, cause };
}

const withoutClutter = (entries: readonly Entry[]): Entry[] => entries.filter(({ name }) => !isClutter(name));

function counted(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

async function entriesOf(part: Entry, unpacker: Unpacker): Promise<Entry[]> {
  if (part.kind === "refused") throw new Error(part.cause);
  if (part.kind === "folder") return sorted(part.list());
  // With half of a download, the other students would vanish.
  const root = await unpacker.open(part, (cause) => {
    throw new Error(cause);
  });
  return sorted(root.list());
}

/** The level that holds the students, if wrapping folders or archives lie between it and `level`. */
async function unwrap(level: Level, unpacker: Unpacker, exerciseIds: readonly string[]): Promise<Level> {
  const isPacked = isArchive(level.name);
  let found = level;
  for (let depth = 0; depth < deepestWrapping; depth++) {
    const [part, ...others] = level.entries.filter(isPart);
    if (!part || others.length > 0 || layoutOf(level.entries)) break;
    const entries = await entriesOf(part, unpacker).catch(() => undefined);
    if (!entries) break;
    const { name: parentName, prefix } = level;
    const clues = { name: part.name, parentName, exerciseIds, isOutermost: level === found, isPacked };
    const beside = withoutClutter(level.entries).filter((entry) => entry !== part);
    const strays = [...level.strays, ...beside.map((entry) => strayOf(entry, prefix))];
    level = { name: part.name, prefix: `${prefix}${part.name}/`, entries, strays };
    if (await holdsClass(entries, clues)) found = level;
  }
  return found;
}

async function uploadsIn({ entries, prefix }: Level, strays: Stray[]): Promise<Upload[]> {
  const layout = layoutOf(entries);
  const uploads: Upload[] = [];
  const partNames = counted(entries.filter(isPart).map(({ name }) => withoutArchiveEnding(name)));
  const byOwner = new Map<string, Entry[]>();
  for (const entry of withoutClutter(entries)) {
    const owner = layout?.ownerOf(entry.name);
    if (owner !== undefined) byOwner.set(owner, [...(byOwner.get(owner) ?? []), entry]);
    else if (!isPart(entry) || entry.name.startsWith(".")) strays.push(strayOf(entry, prefix));
    else if (entry.kind === "folder") uploads.push({ name: entry.name, entries: () => entry.list() });
    else {
      const name = withoutArchiveEnding(entry.name);
      uploads.push({ name: partNames.get(name) !== 1 ? entry.name : name, entries: () => [entry] });
    }
  }
  const leaveOut = ({ path, cause }: Stray): void => void strays.push({ path: prefix + path, cause });
  if (layout) for (const [owner, own] of byOwner) uploads.push(await layout.upload(owner, own, leaveOut));
  return uploads;
}

/** Namesakes are told apart by their ids. */
function studentsOf(uploads: readonly Upload[]): Student[] {
  const bearers = counted(uploads.map(({ name }) => name));
  const taken = new Set<string>();
  const students = uploads.map(({ name: given, lms, entries }): Student => {
    const preferred = lms && bearers.get(given) !== 1 ? `${given} (${lms.id})` : given;
    let name = preferred;
    for (let count = 2; taken.has(name); count++) name = `${preferred} (${count})`;
    taken.add(name);
    return { name, ...(lms && { lms }), read: () => gatherHandIn({ kind: "folder", name, list: entries }) };
  });
  return students.sort((a, b) => compareText(a.name, b.name));
}

/**
 * Finds the students of a folder or archive, plain or from an LMS.
 * `exerciseIds` help to tell a lone student's folders, one for each exercise, from a class.
 * `outputFolder` is no student, should it lie among them.
 */
export async function openClass(
  path: string,
  exerciseIds: readonly string[] = [],
  outputFolder?: string,
): Promise<ClassDownload> {
  const root = entryAt(path);
  const unpacker = new Unpacker(new Budget(downloadLimits));
  // A lone archive may be one student's, so looking into it must be cheap even if it unpacks to gigabytes.
  const peeker = new Unpacker(new Budget({ ...downloadLimits, unpackedBytes: handInLimits.unpackedBytes }));
  const close = async (): Promise<void> => [unpacker, peeker].forEach((opened) => opened.close());
  try {
    const all = await entriesOf(root, unpacker).catch((error: unknown) => {
      throw new UsageError(`Cannot open ${path}: ${causeOf(error)}.`);
    });
    const entries = all.filter(
      ({ name }) => outputFolder === undefined || resolve(path, name) !== resolve(outputFolder),
    );
    const level = await unwrap({ name: root.name, prefix: "", entries, strays: [] }, peeker, exerciseIds);
    const strays = [...level.strays];
    const students = studentsOf(await uploadsIn(level, strays));
    return { students, strays: strays.sort((a, b) => compareText(a.path, b.path)), close };
  } catch (error) {
    await close();
    throw error;
  }
}
