import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../errors.js";
import { builtFile, packageRoot } from "../installation.js";
import type { Exercise } from "./exercise.js";

export interface LoadedExercise {
  exercise: Exercise;
  /** Holds statement.md, starter/, and solution/ or, in a student kit, expected/. */
  folder: string;
  /** May not exist. */
  fixturesFolder: string;
  /** Changes with an instructor's own exercise. The built-in ones change with the grader. */
  revision: string;
}

const isExerciseFolder = (folder: string): boolean => existsSync(join(folder, "exercise.ts"));

function exerciseFoldersIn(folder: string): string[] {
  if (!existsSync(folder)) throw new UsageError(`The exercise folder ${folder} does not exist.`);
  if (isExerciseFolder(folder)) return [resolve(folder)];
  return readdirSync(folder)
    .sort()
    .map((name) => resolve(folder, name))
    .filter(isExerciseFolder);
}

const builtInFolders = (): string[] => exerciseFoldersIn(join(packageRoot, "reference"));

async function load(folder: string): Promise<LoadedExercise> {
  const id = basename(folder);
  const built = builtFile(`reference/${id}/exercise.js`);
  // A student kit keeps an instructor's own exercises, unbuilt, among the built-in ones.
  if (!builtInFolders().includes(folder) || !existsSync(built)) {
    const { loadOwnExercise } = await import("./own-exercise.js");
    return loadOwnExercise(folder);
  }
  const module = (await import(pathToFileURL(built).href)) as { default: Exercise };
  return { exercise: module.default, folder, fixturesFolder: join(packageRoot, "fixtures", id), revision: "" };
}

/** The built-in exercises and an instructor's own. Each one's id is its folder's name. */
export class Catalogue {
  private readonly folders: Map<string, string>;

  /** An instructor's exercise replaces a built-in one with the same id. */
  constructor(ownFolders: readonly string[] = []) {
    const fromEnvironment = process.env.FRAGMARK_EXERCISES?.split(delimiter).filter(Boolean) ?? [];
    const folders = [...builtInFolders(), ...[...fromEnvironment, ...ownFolders].flatMap(exerciseFoldersIn)];
    this.folders = new Map(folders.map((folder) => [basename(folder), folder]));
  }

  get ids(): string[] {
    return [...this.folders.keys()];
  }

  /** A rubric is a program, so one in the working folder, which may be a student's, runs only when it is named. */
  async load(idOrPath: string): Promise<LoadedExercise> {
    const folder =
      this.folders.get(idOrPath) ?? [resolve(idOrPath), resolve("exercises", idOrPath)].find(isExerciseFolder);
    if (!folder) throw new UsageError(`There is no exercise "${idOrPath}". The exercises are ${this.ids.join(", ")}.`);
    return load(folder);
  }

  async loadAll(idsOrPaths: readonly string[] = this.ids): Promise<LoadedExercise[]> {
    const loaded = new Map<string, LoadedExercise>();
    for (const name of idsOrPaths) {
      const one = await this.load(name);
      loaded.set(one.exercise.id, one);
    }
    return [...loaded.values()];
  }
}
