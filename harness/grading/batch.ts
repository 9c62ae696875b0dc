import pLimit from "p-limit";
import type { HandIn, Student } from "../intake/hand-in.js";
import type { AssetFolder } from "./asset-folder.js";
import type { LoadedExercise } from "./catalogue.js";
import type { Graded } from "./grade-hand-in.js";
import type { Grader } from "./grader.js";
import { ResultCache } from "./result-cache.js";
import type { Pins, SubmissionResult } from "./results.js";

export interface Batch {
  students: readonly Student[];
  exercises: readonly LoadedExercise[];
  assets: AssetFolder;
  useCache: boolean;
  pinsFor?(student: string, exercise: string): Pins | undefined;
  onResult?(result: SubmissionResult): void;
}

/** The exercises that anyone in the class handed in. */
export async function exercisesHandedIn(
  students: readonly Student[],
  known: readonly LoadedExercise[],
): Promise<LoadedExercise[]> {
  const unseen = new Set(known);
  for (const student of students) {
    if (unseen.size === 0) break;
    const { files } = await student.read();
    for (const loaded of unseen) if (loaded.exercise.recognises(files)) unseen.delete(loaded);
  }
  return known.filter((loaded) => !unseen.has(loaded));
}

export async function gradeClass(grader: Grader, batch: Batch): Promise<SubmissionResult[]> {
  const cache = batch.useCache
    ? new ResultCache([String(grader.seed), grader.courseAssets.revision, await grader.pool.renderer()])
    : undefined;
  const submissions: SubmissionResult[] = [];

  async function resultOf(loaded: LoadedExercise, handIn: HandIn, pins: Pins): Promise<Graded["result"]> {
    const key = cache?.keyOf(loaded, handIn, pins) ?? "";
    const recalled = await cache?.recall(key, batch.assets);
    if (recalled) return recalled;
    const graded = await grader.grade(loaded, handIn, pins);
    await Promise.all([batch.assets.put(graded.assets), cache?.store(key, graded)]);
    return graded.result;
  }

  async function gradeStudent(student: Student): Promise<void> {
    const handIn = await student.read();
    for (const loaded of batch.exercises) {
      const result = await resultOf(loaded, handIn, batch.pinsFor?.(student.name, loaded.exercise.id) ?? {});
      submissions.push({ student: student.name, ...result, lms: student.lms });
      batch.onResult?.(submissions.at(-1)!);
    }
  }

  // One more than there are browsers, so that the next student's files are read meanwhile.
  const limit = pLimit(grader.pool.size + 1);
  try {
    await Promise.all(batch.students.map((student) => limit(gradeStudent, student)));
  } finally {
    limit.clearQueue();
  }
  return submissions;
}
