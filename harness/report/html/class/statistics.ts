import { pictureDiffers } from "../../../grading/picture-checks.js";
import type { ItemResult, ItemStatus, SubmissionResult } from "../../../grading/results.js";

export const HISTOGRAM_BINS = 11;

export interface ItemTally extends Pick<ItemResult, "id" | "title" | "maxScore"> {
  counts: Record<ItemStatus, number>;
}

export interface Mistake {
  text: string;
  /** The ids of the items that it cost. */
  items: string[];
  /** Each student who made it, with the first item that it cost them. */
  students: Map<string, string>;
  pointsLost: number;
}

export interface ExerciseStatistics {
  maxScore: number;
  /** The scores of the hand-ins whose mark is final, in rising order. */
  scores: number[];
  /** How many of them fall in each tenth of the maximum. The last bin is full marks alone. */
  histogram: number[];
  handedIn: number;
  missing: number;
  items: ItemTally[];
  /** The most common first. */
  mistakes: Mistake[];
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(sorted: readonly number[]): number {
  return mean(sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1));
}

function histogramOf(scores: readonly number[], maxScore: number): number[] {
  const bins = new Array<number>(HISTOGRAM_BINS).fill(0);
  const last = HISTOGRAM_BINS - 1;
  for (const score of scores)
    bins[score >= maxScore ? last : Math.max(0, Math.floor((score / maxScore) * last + 1e-9))]!++;
  return bins;
}

function tallyItems(submissions: readonly SubmissionResult[]): ItemTally[] {
  const tallies = new Map<string, ItemTally>();
  for (const submission of submissions) {
    const measured = submission.status === "graded" || submission.status === "review";
    for (const { id, title, maxScore, status } of submission.items) {
      if (!tallies.has(id)) {
        tallies.set(id, { id, title, maxScore, counts: { pass: 0, partial: 0, fail: 0, review: 0, skipped: 0 } });
      }
      if (measured) tallies.get(id)!.counts[status]++;
    }
  }
  return [...tallies.values()];
}

function groupMistakes(submissions: readonly SubmissionResult[]): Mistake[] {
  const groups = new Map<string, Mistake>();
  for (const { student, items } of submissions) {
    const lost = items.filter(({ status }) => status === "fail" || status === "partial");
    const causes = lost.filter(({ mistake }) => mistake !== pictureDiffers);
    for (const item of causes.length > 0 ? causes : lost) {
      const text = item.mistake ?? `Not met: ${item.title}`;
      const group = groups.get(text) ?? { text, items: [], students: new Map<string, string>(), pointsLost: 0 };
      groups.set(text, group);
      if (!group.items.includes(item.id)) group.items.push(item.id);
      if (!group.students.has(student)) group.students.set(student, item.id);
      group.pointsLost += item.maxScore - item.score;
    }
  }
  return [...groups.values()].sort((a, b) => b.students.size - a.students.size || b.pointsLost - a.pointsLost);
}

/** `submissions` are the class's for one exercise. */
export function statisticsOf(submissions: readonly SubmissionResult[]): ExerciseStatistics {
  const maxScore = submissions[0]?.maxScore ?? 0;
  const handedIn = submissions.filter(({ status }) => status !== "missing");
  const scores = handedIn.filter(({ status }) => status === "graded").map(({ score }) => score);
  return {
    maxScore,
    scores: scores.sort((a, b) => a - b),
    histogram: histogramOf(scores, maxScore),
    handedIn: handedIn.length,
    missing: submissions.length - handedIn.length,
    items: tallyItems(submissions),
    mistakes: groupMistakes(handedIn),
  };
}
