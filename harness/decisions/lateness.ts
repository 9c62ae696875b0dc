import type { LateRule, SubmissionResult } from "../grading/results.js";
import type { LmsIdentity } from "../intake/hand-in.js";
import { tidy } from "./scores.js";

const dayMs = 24 * 60 * 60 * 1000;

/** Days begun since the deadline. Canvas only says that a hand-in is late, which counts as one. */
export function daysLate(lms: LmsIdentity | undefined, rule: LateRule | undefined): number {
  if (!lms?.submittedAt || !rule?.deadline) return lms?.late ? 1 : 0;
  // Both are read as UTC, so that the grading machine's time zone plays no part.
  return Math.max(0, Math.ceil((Date.parse(`${lms.submittedAt}Z`) - Date.parse(`${rule.deadline}Z`)) / dayMs));
}

export function latePenalty(earned: number, days: number, rule: LateRule | undefined): SubmissionResult["latePenalty"] {
  if (!rule || days <= 0 || earned <= 0) return undefined;
  const percent = Math.min(100, tidy(rule.percent * (rule.perDay ? days : 1)));
  return percent > 0 ? { days, percent, points: tidy((earned * percent) / 100) } : undefined;
}
