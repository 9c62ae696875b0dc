import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Points } from "../../decisions/course-file.js";
import { reweigh } from "../../decisions/reweigh.js";
import { UsageError } from "../../errors.js";
import type { Catalogue, LoadedExercise } from "../../grading/catalogue.js";
import type { Grader } from "../../grading/grader.js";
import type { Results, SubmissionResult } from "../../grading/results.js";
import type { HandIn } from "../../intake/hand-in.js";
import { readHandIn } from "../../intake/read-hand-in.js";
import { type Assets, loadAssets } from "../../report/assets.js";

export interface Target {
  exercises: LoadedExercise[];
  path: string;
  points?: Points;
}

export interface SelfCheck {
  handIn: HandIn;
  results: Results;
  assets: Assets;
}

async function exercisesIn(path: string, catalogue: Catalogue): Promise<LoadedExercise[]> {
  const [{ files, problems }, known] = await Promise.all([readHandIn(path), catalogue.loadAll()]);
  const found = known.filter(({ exercise }) => exercise.recognises(files));
  if (found.length > 0) return found;
  const advice = `Name one, as in "fragmark check ${catalogue.ids[0]}". The exercises are ${catalogue.ids.join(", ")}.`;
  throw new UsageError([`No exercise was recognised in ${resolve(path)}.`, ...problems, advice].join(" "));
}

/** Makes sense of `check`'s arguments: an exercise, a folder, both or neither. */
export async function targetOf(catalogue: Catalogue, first?: string, second?: string): Promise<Target> {
  const isPath = (name: string): boolean =>
    !catalogue.ids.includes(name) &&
    (existsSync(name) || /[\\/]/.test(name)) &&
    !existsSync(resolve(name, "exercise.ts"));
  if (first === undefined || (second === undefined && isPath(first))) {
    return { exercises: await exercisesIn(first ?? ".", catalogue), path: first ?? "." };
  }
  return { exercises: await catalogue.loadAll(first.split(",")), path: second ?? "." };
}

/** A silent wait of half a minute would look like a hang. */
async function withNoticeIfSlow<Result>(work: Promise<Result>): Promise<Result> {
  const notice = "Still checking. The first C++ that is compiled on a machine takes about 20 s more.";
  const timer = setTimeout(() => process.stderr.isTTY && console.error(notice), 8000);
  return work.finally(() => clearTimeout(timer));
}

export async function selfCheck(grader: Grader, { exercises, path, points }: Target): Promise<SelfCheck> {
  const handIn = await readHandIn(path);
  const student = basename(resolve(path));
  const submissions: SubmissionResult[] = [];
  const files = new Map<string, Buffer>();
  for (const loaded of exercises) {
    const { result, assets } = await withNoticeIfSlow(grader.grade(loaded, handIn));
    submissions.push(reweigh({ student, ...result }, points));
    for (const [name, bytes] of assets) files.set(name, Buffer.from(bytes));
  }
  const results = await grader.results(exercises, submissions);
  return { handIn, results, assets: loadAssets(submissions, (name) => files.get(name)) };
}

export function hasFullMarks({ submissions }: Results): boolean {
  return submissions.every(({ status, score, maxScore }) => status === "graded" && score >= maxScore);
}
