import { availableParallelism } from "node:os";
import {
  type Finding,
  type Proof,
  proveFixtures,
  proveMutants,
  proveSolution,
  proveStarter,
} from "../authoring/prove.js";
import { Grader } from "../grading/grader.js";
import { printLines } from "../report/printable.js";
import { type CourseOptions, courseSetup } from "./course-setup.js";

interface VerifyOptions extends CourseOptions {
  jobs?: number;
  mutants: boolean;
  list?: boolean;
}

/** Returns whether the claim holds. */
export function printFinding({ claim, problems }: Finding): boolean {
  printLines([
    `  ${problems.length === 0 ? "ok  " : "FAIL"} ${claim}`,
    ...problems.map((problem) => `       ${problem}`),
  ]);
  return problems.length === 0;
}

function showProgress(done: number, total: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${done < total ? `       mutant ${done} of ${total}` : ""}`);
}

async function prove(proof: Proof, { mutants, list }: VerifyOptions): Promise<boolean> {
  const solutionHolds = printFinding(await proveSolution(proof));
  const holds = [solutionHolds, printFinding(await proveStarter(proof)), printFinding(await proveFixtures(proof))];
  // If the solution loses marks, so does every mutant, and that would prove nothing.
  if (mutants && solutionHolds) {
    const finding = await proveMutants(proof, showProgress);
    holds.push(printFinding(finding));
    if (list) printLines((finding.details ?? []).map((detail) => `       ${detail}`));
  }
  return holds.every(Boolean);
}

export async function verify(ids: string[] | undefined, options: VerifyOptions): Promise<void> {
  const { course, catalogue, graderOptions } = await courseSetup(options);
  const exercises = await catalogue.loadAll(ids ?? course.exercises);
  const jobs = options.jobs ?? Math.min(8, availableParallelism());
  const graders = new Map<number | undefined, Grader>();
  function graderFor(seed: number | undefined = graderOptions.seed): Grader {
    if (!graders.has(seed)) graders.set(seed, new Grader({ ...graderOptions, seed, jobs }));
    return graders.get(seed)!;
  }
  try {
    for (const loaded of exercises) {
      printLines([loaded.exercise.id]);
      if (!(await prove({ loaded, graderFor, jobs }, options))) process.exitCode = 1;
    }
  } finally {
    await Promise.all([...graders.values()].map((grader) => grader.close()));
  }
}
