import { UsageError } from "../errors.js";
import type { SubmissionResult } from "../grading/results.js";
import { statusWith } from "./apply-decisions.js";
import type { Points } from "./course-file.js";
import { tidy, totalOf } from "./scores.js";

interface Rubric {
  id: string;
  items: readonly { id: string }[];
}

/** Stops at a misspelt id, which would otherwise leave the marks as they were without a word. */
export function checkPoints(points: Points, known: readonly string[], rubrics: readonly Rubric[]): void {
  for (const [exercise, changed] of Object.entries(points)) {
    const items = rubrics.find(({ id }) => id === exercise)?.items.map(({ id }) => id);
    const mistake = (text: string): UsageError => new UsageError(`In the course file, points.${exercise}: ${text}.`);
    if (!items) throw mistake(`there is no such exercise; there are ${known.join(", ")}`);
    const unknown = Object.keys(changed).find((id) => !items.includes(id));
    if (unknown !== undefined) throw mistake(`there is no item "${unknown}"; there are ${items.join(", ")}`);
    if (items.every((id) => changed[id] === 0)) throw mistake("every item is switched off");
  }
}

/** Each item keeps the share that it earned. One that is switched off is dropped, with its review. */
export function reweigh(submission: SubmissionResult, points: Points = {}): SubmissionResult {
  const changed = new Map(Object.entries(points[submission.exercise] ?? {}));
  if (changed.size === 0) return submission;
  const items = submission.items.flatMap((item) => {
    const maxScore = changed.get(item.id);
    if (maxScore === undefined) return [item];
    const share = item.maxScore > 0 ? item.score / item.maxScore : Number(item.status === "pass");
    return maxScore === 0 ? [] : [{ ...item, maxScore, score: tidy(share * maxScore) }];
  });
  const status = statusWith(items, submission.status);
  return { ...submission, status, items, score: totalOf(items, "score"), maxScore: totalOf(items, "maxScore") };
}
