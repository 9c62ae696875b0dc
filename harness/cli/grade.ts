import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { applyDecision, decisionFinder } from "../decisions/apply-decisions.js";
import { defaultDecisionsFile, readDecisions } from "../decisions/decisions-file.js";
import { reweigh } from "../decisions/reweigh.js";
import { decisionWarnings } from "../decisions/warnings.js";
import { UsageError } from "../errors.js";
import { AssetFolder } from "../grading/asset-folder.js";
import { exercisesHandedIn, gradeClass } from "../grading/batch.js";
import { Grader } from "../grading/grader.js";
import type { Results, SubmissionResult } from "../grading/results.js";
import { openClass } from "../intake/open-class.js";
import { printLines } from "../report/printable.js";
import { batchSummary, Progress } from "../report/progress.js";
import { writeResults } from "../report/write-results.js";
import { type CourseOptions, courseSetup } from "./course-setup.js";

export interface GradeOptions extends CourseOptions {
  exercise?: string[];
  out: string;
  jobs?: number;
  cache: boolean;
  decisions?: string;
}

export async function grade(path: string, options: GradeOptions): Promise<void> {
  const { course, catalogue, graderOptions } = await courseSetup(options);
  const ids = options.exercise ?? course.exercises;
  const named = ids && (await catalogue.loadAll(ids));
  const decisionsFile = options.decisions ?? [defaultDecisionsFile(options.out)].find((file) => existsSync(file));
  const decisions = decisionsFile ? await readDecisions(decisionsFile) : [];
  const decisionOn = decisionFinder(decisions);
  const decided = (measured: SubmissionResult): SubmissionResult => {
    const decision = decisionOn(measured.student, measured.exercise);
    return applyDecision({ ...reweigh(measured, course.points), pins: decision?.pins }, decision, course.latePenalty);
  };
  const download = await openClass(path, catalogue.ids, options.out);
  const grader = new Grader({ ...graderOptions, jobs: options.jobs ?? Math.min(8, availableParallelism()) });
  try {
    const { students, strays } = download;
    if (students.length === 0) {
      throw new UsageError(`${path} holds no folder or archive per student. For one hand-in, use "fragmark check".`);
    }
    const exercises = named ?? (await exercisesHandedIn(students, await catalogue.loadAll()));
    if (exercises.length === 0)
      throw new UsageError(`No exercise was recognised in ${path}. Name one with --exercise.`);

    await mkdir(options.out, { recursive: true });
    const assets = new AssetFolder(join(options.out, "assets"));
    const progress = new Progress(students.length * exercises.length);
    const submissions = await gradeClass(grader, {
      students,
      exercises,
      assets,
      useCache: options.cache,
      pinsFor: (student, exercise) => decisionOn(student, exercise)?.pins,
      onResult: (result) => progress.advance(decided(result)),
    });
    const results: Results = {
      ...(await grader.results(exercises, submissions.map(decided), [...strays])),
      lateRule: course.latePenalty,
      decisions: decisionsFile ? decisions : undefined,
      decisionsFile: options.decisions && resolve(options.decisions),
    };
    await Promise.all([grader.close(), writeResults(results, options.out)]);
    await assets.removeUnused();
    printLines(decisionWarnings(results));
    console.log(`${batchSummary(results)}\nReport: ${resolve(options.out, "index.html")}`);
  } finally {
    await Promise.all([grader.close(), download.close()]);
  }
}
