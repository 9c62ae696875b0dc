import { mkdir } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { UsageError } from "../errors.js";
import { AssetFolder } from "../grading/asset-folder.js";
import { exercisesHandedIn, gradeClass } from "../grading/batch.js";
import { Catalogue } from "../grading/catalogue.js";
import { Grader } from "../grading/grader.js";
import { openClass } from "../intake/open-class.js";
import { batchSummary, Progress } from "../report/progress.js";
import { writeResults } from "../report/write-results.js";

export interface GradeOptions {
  exercise?: string[];
  exercises?: string[];
  out: string;
  jobs?: number;
  seed?: number;
  cache: boolean;
  browser?: string;
}

export async function grade(path: string, options: GradeOptions): Promise<void> {
  const catalogue = new Catalogue(options.exercises);
  const named = options.exercise && (await catalogue.loadAll(options.exercise));
  const download = await openClass(path, catalogue.ids);
  const grader = new Grader({ ...options, jobs: options.jobs ?? Math.min(8, availableParallelism()) });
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
      onResult: (result) => progress.advance(result),
    });
    const results = await grader.results(exercises, submissions, [...strays]);
    await Promise.all([grader.close(), writeResults(results, options.out)]);
    await assets.removeUnused();
    console.log(`${batchSummary(results)}\nReport: ${resolve(options.out, "index.html")}`);
  } finally {
    await Promise.all([grader.close(), download.close()]);
  }
}
