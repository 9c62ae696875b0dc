import { join } from "node:path";
import { UsageError } from "../errors.js";
import type { LoadedExercise } from "../grading/catalogue.js";
import type { Grader } from "../grading/grader.js";
import { decodeText } from "../intake/decode.js";
import { isArchive } from "../intake/file-kinds.js";
import { readHandIn } from "../intake/read-hand-in.js";
import { refuseCopiesOfSolution } from "./solution-guard.js";
import { type FileSet, filesUnder, starterFiles } from "./starter.js";

/** Correct fixtures are solutions too, and so are editors' backups and whatever an archive hides. */
export const isPrivate = (path: string): boolean =>
  /^(solution|fixtures|expected)$|(^|\/)[.#]|(~|\.(bak|orig|old|sw.|test\.[jt]s|d\.ts))$/i.test(path) ||
  isArchive(path);

/** Whether the rubric compiles C++. Reading it takes no compiler. */
export function runsCpp({ folder }: LoadedExercise): boolean {
  const rubric = [...filesUnder(folder, { only: /\.[jt]s$/, except: isPrivate }).values()];
  return rubric.some((code) => /["']fragmark\/(cpp|[\w-]+-plugin)["']/.test(decodeText(code)));
}

/** Grading the solution draws every picture that a student's work will be compared with. */
async function expectedPictures(loaded: LoadedExercise, grader: Grader): Promise<FileSet> {
  const { id } = loaded.exercise;
  const expectations = grader.expectations(loaded);
  if (!expectations.hasSolution) throw new UsageError(`This copy of ${id} has no solution to record pictures from.`);
  const { result } = await grader.grade(loaded, await readHandIn(join(loaded.folder, "solution")));
  const lost = result.items.find(({ status }) => status !== "pass");
  if (lost) throw new UsageError(`The solution of ${id} does not pass its own item "${lost.id}": ${lost.message}`);
  return new Map(expectations.known.map(({ path, png }) => [path, png]));
}

/** An exercise's folder as a kit has it: the expected pictures stand in for the solution. */
export async function exerciseFiles(loaded: LoadedExercise, grader: Grader): Promise<FileSet> {
  const files = filesUnder(loaded.folder, { except: isPrivate });
  const rubric = new Map([...files].filter(([path]) => !/^(starter\/|statement\.md$)/.test(path)));
  refuseCopiesOfSolution(filesUnder(join(loaded.folder, "solution")), starterFiles(loaded), rubric, loaded.folder);
  return new Map([...files, ...(await expectedPictures(loaded, grader))]);
}
