import { UnsupportedError } from "../errors.js";
import { hashOf } from "../hash.js";
import type { HandIn, HandInFile } from "../intake/hand-in.js";
import type { Gpu } from "../render/gpu.js";
import type { CourseAssets } from "../scene/course-assets.js";
import { Assets } from "./assets.js";
import type { Bench, Exercise, Item } from "./exercise.js";
import type { Expectations } from "./expectations.js";
import { Outcomes, type Outcome } from "./outcome.js";
import { pictureChecks } from "./picture-checks.js";
import { Random, seeded } from "./random.js";
import { agreedOutcome } from "./readings.js";
import type { BindingResult, Evidence, ItemResult, Pins, SubmissionResult } from "./results.js";
import { studentPins } from "./student-pins.js";
import { Missing } from "./verdict.js";

export interface Graded {
  /** It depends on the files alone, so it does not say whose they are. */
  result: Omit<SubmissionResult, "student" | "lms">;
  assets: Assets;
}

export interface Job {
  exercise: Exercise;
  handIn: HandIn;
  seed: number;
  /** The instructor's. */
  pins: Pins;
  gpu: Gpu;
  expectations: Expectations;
  courseAssets: CourseAssets;
}

/** Sums of halves and quarters are exact, but a rubric may use thirds. */
const total = (scores: readonly number[]): number =>
  Math.round(1e4 * scores.reduce((sum, score) => sum + score, 0)) / 1e4;

export const fingerprintOf = (files: readonly HandInFile[]): string =>
  hashOf(...files.flatMap(({ path, hash }) => [path, hash]));

async function openWork({ exercise, handIn }: Job, bench: Bench): Promise<{ work: unknown } | { error: unknown }> {
  try {
    return { work: await exercise.open(bench) };
  } catch (error) {
    if (!(error instanceof Missing) || handIn.problems.length === 0) return { error };
    // The work may be in what could not be opened.
    return { error: new UnsupportedError([...handIn.problems, error.message].join(" ")) };
  }
}

export async function gradeHandIn(job: Job): Promise<Graded> {
  const { exercise, handIn, seed, gpu, expectations } = job;
  const assets = new Assets();
  const notes = new Set(handIn.problems);
  const sources = new Set<HandInFile>();
  const bindings = new Map<string, BindingResult>();
  const otherReadings: unknown[] = [];
  const outcomes = new Outcomes();
  const note = (text: string): void => void notes.add(text);
  const ownPins = studentPins(handIn.files, exercise.id, note);

  const opened = await openWork(job, {
    files: handIn.files,
    pins: { ...ownPins, ...job.pins },
    pinnedByStudent: new Set(Object.keys(ownPins).filter((role) => !(role in job.pins))),
    gpu,
    seeded: (make) => seeded(seed, make),
    note,
    showSources: (...files) => files.forEach((file) => sources.add(file)),
    showBindings: (found) => found.forEach((binding) => bindings.set(binding.role, binding)),
    alsoGrade: (work) => void otherReadings.push(work),
  });

  async function checkReading(item: Item<unknown>, work: unknown, evidence: Evidence[]): Promise<Outcome> {
    try {
      const message = await item.check({
        student: work,
        random: new Random(`${seed} ${exercise.id} ${item.id}`),
        gpu,
        note,
        courseAssets: job.courseAssets,
        show: (shown) => void evidence.push(shown),
        ...pictureChecks({ item: item.id, work, gpu, expectations, assets, evidence }),
      });
      return { status: "pass", score: item.points, message };
    } catch (error) {
      return outcomes.of(error);
    }
  }

  async function check(item: Item<unknown>, evidence: Evidence[]): Promise<Outcome> {
    if ("error" in opened) return outcomes.of(opened.error);
    const found: [Outcome, ...Outcome[]] = [await checkReading(item, opened.work, evidence)];
    for (const work of otherReadings) found.push(await checkReading(item, work, []));
    return agreedOutcome(found, [...bindings.values()]);
  }

  const items: ItemResult[] = [];
  for (const item of exercise.items) {
    const evidence: Evidence[] = [];
    const { status, score, ...told } = await check(item, evidence);
    const shown = evidence.length > 0 ? { evidence } : {};
    items.push({ id: item.id, title: item.title, status, score, maxScore: item.points, ...told, ...shown });
  }

  const absence = "error" in opened && opened.error instanceof Missing ? opened.error.message : undefined;
  const undecided = items.some(({ status }) => status === "review");
  const result: Graded["result"] = {
    exercise: exercise.id,
    status: absence ? "missing" : outcomes.graderFault ? "error" : undecided ? "review" : "graded",
    score: total(items.map(({ score }) => score)),
    maxScore: total(items.map(({ maxScore }) => maxScore)),
    items,
    message: absence ?? outcomes.graderFault,
    notes: [...notes],
    bindings: [...bindings.values()],
    sources: [...sources]
      .filter(({ readable }) => readable)
      .map(({ path, text }) => ({ path, asset: assets.add(text, "txt") })),
    fingerprint: fingerprintOf(sources.size > 0 ? [...sources] : handIn.files),
  };
  return { result, assets };
}
