import { isCode, withoutArchiveEnding } from "./file-kinds.js";
import { layoutOf } from "./lms/detect.js";
import { gatherHandIn } from "./read-hand-in.js";
import { type Entry, folderOf, isPart } from "./tree.js";

const anyOf = (words: string): string => `(${words.replaceAll(" ", "|")})`;

const projectFile = /\.(sln|pro|vcx?proj)$|^(CMakeLists\.txt|Makefile)$/i;
const projectWords = anyOf(
  "src sources? code inc includes? headers libs? bin build debug release x64 res resources? assets data docs? " +
    "shaders? plugins? models textures utilities utils external vendor config tests? viewer old new backup copy final draft",
);
const workWords = anyOf(
  "v lab ex ej exercise exercici ejercicio part task week session hw homework version attempt try tema",
);
const projectFolder = new RegExp(`^(${projectWords}|${workWords}[ _-]?\\d+)$`);
const classWord = new RegExp(
  `^${anyOf("submissions handins students class entregas entregues lliuraments downloads?")}$`,
);
const courseWord = new RegExp(
  `^${anyOf("labs? assignments? homework hw course group exam pr[aáà]ctica week export")}$`,
);
const sampledParts = 8;

export interface WrapperClues {
  /** Of the folder in question, and of the folder or archive that holds it. */
  name: string;
  parentName: string;
  exerciseIds: readonly string[];
  /** False below a folder that may be a student's, where names prove nothing. */
  isOutermost: boolean;
  /** The download is an archive, and those usually gain a parent folder when they are made. */
  isPacked: boolean;
}

interface Sample {
  name: string;
  codeFiles: Set<string>;
}

const plainName = (name: string): string => withoutArchiveEnding(name).toLowerCase();
const wordsOf = (name: string): string[] =>
  plainName(name)
    .replace("hand-ins", "handins")
    .match(/\p{L}+/gu) ?? [];

async function samplesOf(parts: readonly Entry[]): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const part of parts.slice(0, sampledParts)) {
    const { files } = await gatherHandIn(part.kind === "folder" ? part : folderOf(part.name, [part]));
    const names = files.map(({ path }) => path.slice(path.lastIndexOf("/") + 1).toLowerCase()).filter(isCode);
    if (names.length > 0) samples.push({ name: plainName(part.name), codeFiles: new Set(names) });
  }
  return samples;
}

function isStudentsOwn({ name }: Entry, exerciseIds: readonly string[]): boolean {
  const words = wordsOf(name);
  const namesExercises = words.length > 0 && words.every((word) => exerciseIds.includes(word));
  return namesExercises || exerciseIds.includes(plainName(name)) || projectFolder.test(plainName(name));
}

/** Whether the only folder of a download holds the class, rather than the work of a class of one. */
export async function holdsClass(entries: readonly Entry[], clues: WrapperClues): Promise<boolean> {
  if (layoutOf(entries)) return true;
  const parts = entries.filter(isPart);
  const ownFolders = parts.filter((part) => isStudentsOwn(part, clues.exerciseIds)).length;
  if (parts.length === 0 || ownFolders * 3 > parts.length) return false;
  if (entries.some(({ name }) => projectFile.test(name)) && parts.length <= sampledParts) return false;

  const hasLooseCode = entries.some((entry) => entry.kind === "file" && isCode(entry.name));
  const isNamedAsClass =
    wordsOf(clues.name).some((word) => classWord.test(word)) || plainName(clues.name) === plainName(clues.parentName);
  if (clues.isOutermost && isNamedAsClass && !hasLooseCode) return true;
  if (parts.length === 1) return false;

  // Two folders may well be a student's two tries. Taken for that, they go to review, which is the safer mistake.
  const isNamedAsCourse = wordsOf(clues.name).some((word) => courseWord.test(word) || clues.exerciseIds.includes(word));
  if (parts.length === 2 && !clues.isPacked && !isNamedAsClass && !isNamedAsCourse) return false;

  // Classmates hand in files of the same names. One student's folders differ, and are often named after their files.
  const samples = await samplesOf(parts);
  const isCommon = (test: (sample: Sample) => boolean): boolean =>
    samples.filter(test).length * 2 >= Math.max(1, samples.length);
  if (isCommon(({ name, codeFiles }) => [...codeFiles].some((file) => file.startsWith(`${name}.`)))) return false;
  const shareFile = (one: Sample, other: Sample): boolean =>
    one !== other && [...one.codeFiles].some((file) => other.codeFiles.has(file));
  if (isCommon((one) => samples.some((other) => shareFile(one, other)))) return true;
  const isOneProject = hasLooseCode || ownFolders > 0 || entries.some(({ name }) => name === ".git");
  return !isOneProject && (samples.length > 1 || parts.length > sampledParts);
}
