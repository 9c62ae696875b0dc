import { existsSync } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import { UsageError } from "../errors.js";
import type { LoadedExercise } from "../grading/catalogue.js";
import { departures, fixturesOf } from "../grading/fixtures.js";
import type { Graded } from "../grading/grade-hand-in.js";
import type { Grader } from "../grading/grader.js";
import type { HandIn, HandInFile } from "../intake/hand-in.js";
import { readHandIn } from "../intake/read-hand-in.js";
import { type Mutant, mutantsOf } from "./mutants.js";
import { Witness } from "./witness.js";

/** One claim about a rubric. It holds if there are no problems. */
export interface Finding {
  claim: string;
  problems: string[];
  /** What is no problem, for those who ask. */
  details?: string[];
}

export interface Proof {
  loaded: LoadedExercise;
  /** Without a seed, the run's own. */
  graderFor(seed?: number): Grader;
  jobs: number;
}

const starterShare = 0.3;

type Result = Graded["result"];

async function grade({ loaded, graderFor }: Proof, handIn: HandIn, seed?: number): Promise<Result> {
  return (await graderFor(seed).grade(loaded, handIn)).result;
}

function inParallel<Input, Output>(
  { jobs }: Proof,
  inputs: readonly Input[],
  work: (input: Input) => Promise<Output>,
): Promise<Output[]> {
  const inTurn = pLimit(jobs);
  return Promise.all(inputs.map((input) => inTurn(work, input)));
}

const lostIn = ({ items }: Result): string[] =>
  items.filter(({ status }) => status !== "pass").map(({ id, status, message }) => `${id} is "${status}": ${message}`);

function solutionOf({ loaded: { folder, exercise } }: Proof): Promise<HandIn> {
  if (!existsSync(join(folder, "solution")))
    throw new UsageError(`This copy of ${exercise.id} has no solution to verify.`);
  return readHandIn(join(folder, "solution"));
}

export async function proveSolution(proof: Proof): Promise<Finding> {
  const result = await grade(proof, await solutionOf(proof));
  return { claim: `The solution earns ${result.score} of ${result.maxScore}.`, problems: lostIn(result) };
}

export async function proveStarter(proof: Proof): Promise<Finding> {
  const folder = join(proof.loaded.folder, "starter");
  if (!existsSync(folder)) return { claim: "There is no starter.", problems: [] };
  const { score, maxScore, items, status, message } = await grade(proof, await readHandIn(folder));
  const earned = items.filter((item) => item.score > 0).map(({ id }) => id);
  const problems = status === "error" ? [message!] : [];
  if (score > starterShare * maxScore + 1e-9)
    problems.push(`That is over ${100 * starterShare}%. It earns from ${earned.join(", ")}.`);
  return { claim: `The starter earns ${score} of ${maxScore}.`, problems };
}

export async function proveFixtures(proof: Proof): Promise<Finding> {
  const fixtures = fixturesOf(proof.loaded);
  const wrong = await inParallel(proof, fixtures, async (fixture) => {
    const result = await grade(proof, await readHandIn(fixture.folder), fixture.seed);
    return departures(fixture, result).map((departure) => `${fixture.name}: ${departure}`);
  });
  const right = wrong.filter((problems) => problems.length === 0).length;
  const claim =
    fixtures.length > 0 ? `${right} of ${fixtures.length} fixtures lose just their items.` : "There are no fixtures.";
  return { claim, problems: wrong.flat() };
}

const fates = {
  caught: "lose marks",
  review: "go to review",
  same: "change nothing to see",
  free: "are marked as free",
  survivor: "change the picture and keep full marks",
  unknown: "keep full marks, and there is no preview to tell whether they change the picture",
  error: "make the rubric fail",
} as const;

export async function proveMutants(proof: Proof, onProgress: (done: number, total: number) => void): Promise<Finding> {
  const { exercise } = proof.loaded;
  const solution = (await solutionOf(proof)).files;
  const gradeFiles = (files: readonly HandInFile[]): Promise<Result> => grade(proof, { files, problems: [] });
  const { mutants, reprinted } = mutantsOf(solution);
  if (mutants.length === 0) return { claim: "The solution has no shader to mutate.", problems: [] };
  for (const files of reprinted) {
    const problems = lostIn(await gradeFiles(files));
    if (problems.length > 0)
      return { claim: "No mutant was tried: the solution loses marks when it is only laid out anew.", problems };
  }

  const witness = exercise.preview && new Witness(exercise, exercise.preview, solution, proof.graderFor());
  async function fateOf({ name, files, isFree }: Mutant): Promise<{ fate: keyof typeof fates; problem?: string }> {
    const { status, message, items } = await gradeFiles(files);
    if (status === "error") return { fate: "error", problem: `${name}: ${message}` };
    if (items.some((item) => item.status !== "review" && item.score < item.maxScore)) return { fate: "caught" };
    if (status === "review") return { fate: "review" };
    if (isFree) return { fate: "free" };
    if (!witness) return { fate: "unknown", problem: name };
    const difference = await witness.difference(files);
    return difference ? { fate: "survivor", problem: `${name}: ${difference}.` } : { fate: "same" };
  }

  let done = 0;
  const outcomes = await inParallel(proof, mutants, (mutant) =>
    fateOf(mutant).finally(() => onProgress(++done, mutants.length)),
  );
  const counts = Object.entries(fates).flatMap(([fate, words]) => {
    const { length } = outcomes.filter((outcome) => outcome.fate === fate);
    return length > 0 || (fate === "survivor" && witness) ? `${length} ${words}` : [];
  });
  const details = (["review", "same", "free"] as const).flatMap((fate) => {
    const names = mutants.filter((_, index) => outcomes[index]!.fate === fate).map(({ name }) => `  ${name}`);
    return names.length > 0 ? [`These ${fates[fate]}:`, ...names] : [];
  });
  const problems = outcomes.flatMap(({ problem }) => problem ?? []);
  return { claim: `Of ${mutants.length} mutants, ${counts.join("; ")}.`, problems, details };
}
