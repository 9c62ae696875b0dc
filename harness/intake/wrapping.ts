import { isArchive, isClutter, isCode, withoutArchiveEnding } from "./file-kinds.js";
import { layoutOf } from "./lms/detect.js";
import { gatherHandIn } from "./read-hand-in.js";
import { type Entry, folderOf, type FolderEntry, sorted } from "./tree.js";

const projectFile = /\.(sln|pro|vcx?proj)$|^(CMakeLists\.txt|Makefile)$/i;
const projectFolder = new RegExp(
  "^(src|sources?|code|inc|includes?|headers|libs?|bin|build|debug|release|x64|res|resources?|assets|data|docs?|" +
    "shaders?|plugins?|models|textures|utilities|utils|external|vendor|config|tests?|viewer|" +
    "old|new|backup|copy|final|draft|v\\d+|" +
    "(lab|ex|ej|exercise|exercici|ejercicio|part|task|week|session|hw|homework|assignment|version|tema|cv)[ _-]?\\d+)$",
  "i",
);
const classFolder = /\b(submissions?|hand-?ins?|students|class|entregas|entregues|lliuraments|downloads?)\b/i;
const sampledParts = 8;

/** A folder or an archive: something that could be one student's work. */
export const isPart = (entry: Entry): boolean =>
  !isClutter(entry.name) && (entry.kind === "folder" || (entry.kind === "file" && isArchive(entry.name)));

export const asFolder = (part: Entry): FolderEntry => (part.kind === "folder" ? part : folderOf(part.name, [part]));

const plainName = (name: string): string => withoutArchiveEnding(name).toLowerCase();

async function codeNames(part: Entry): Promise<Set<string>> {
  const { files } = await gatherHandIn(asFolder(part));
  return new Set(files.map(({ path }) => path.slice(path.lastIndexOf("/") + 1).toLowerCase()).filter(isCode));
}

export interface WrapperClues {
  /** Of the folder in question, and of the folder or archive that holds it. */
  name: string;
  parentName: string;
  exerciseIds: readonly string[];
}

/** Whether the only folder of a download holds the class, rather than the work of a class of one. */
export async function holdsClass(entries: readonly Entry[], clues: WrapperClues): Promise<boolean> {
  if (layoutOf(entries)) return true;
  const parts = sorted(entries.filter(isPart));
  if (parts.length === 0 || entries.some(({ name }) => projectFile.test(name))) return false;

  const isOwnFolder = (name: string): boolean =>
    projectFolder.test(name) || name.split(/[^\p{L}]+/u).every((word) => !word || clues.exerciseIds.includes(word));
  const ownFolders = parts
    .map(({ name }) => plainName(name))
    .filter((name) => /\p{L}/u.test(name) && isOwnFolder(name));
  if (ownFolders.length * 3 > parts.length) return false;

  const hasLooseCode = entries.some((entry) => entry.kind === "file" && isCode(entry.name));
  if (!hasLooseCode && classFolder.test(clues.name.replaceAll("_", " "))) return true;
  if (parts.length === 1) return !hasLooseCode && plainName(clues.name) === plainName(clues.parentName);

  // Classmates hand in files of the same names. One student's folders differ, and are often named after their files.
  const samples: { name: string; code: Set<string> }[] = [];
  for (const part of parts.slice(0, sampledParts))
    samples.push({ name: plainName(part.name), code: await codeNames(part) });
  const withCode = samples.filter(({ code }) => code.size > 0);
  const alike = withCode.filter((one) =>
    withCode.some((other) => other !== one && [...one.code].some((name) => other.code.has(name))),
  );
  const namedAfterFiles = withCode.filter(({ name, code }) => [...code].some((file) => file.startsWith(`${name}.`)));
  if (namedAfterFiles.length * 2 >= withCode.length && namedAfterFiles.length > 0) return false;
  if (alike.length >= 2 && alike.length * 2 >= withCode.length) return true;
  return (
    !hasLooseCode && !entries.some(({ name }) => name === ".git") && ownFolders.length === 0 && withCode.length > 1
  );
}
