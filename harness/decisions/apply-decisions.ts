import type { ItemResult, LateRule, Results, SubmissionResult, SubmissionStatus } from "../grading/results.js";
import type { Decision, Override } from "./decisions.js";
import { daysLate, latePenalty } from "./lateness.js";
import { tidy, totalOf } from "./scores.js";

export type DecisionFinder = (student: string, exercise: string) => Decision | undefined;

/** Accents are compared joined, since an editor may have saved them apart. */
export const decisionKey = (student: string, exercise: string): string =>
  JSON.stringify([student.normalize(), exercise]);

export function decisionFinder(decisions: readonly Decision[]): DecisionFinder {
  const byKey = new Map(decisions.map((decision) => [decisionKey(decision.student, decision.exercise), decision]));
  return (student, exercise) => byKey.get(decisionKey(student, exercise));
}

function decidedItem(item: ItemResult, override: Override | undefined, fingerprint: string | undefined): ItemResult {
  const { override: earlier, ...rest } = item;
  const measured = earlier?.measured ?? { status: item.status, score: item.score };
  if (!override) return { ...rest, ...measured };
  const scaled = override.outOf ? (override.score * item.maxScore) / override.outOf : override.score;
  const score = tidy(Math.min(item.maxScore, scaled));
  const stale = override.fingerprint !== undefined && override.fingerprint !== (fingerprint ?? "");
  const status = stale ? "review" : score >= item.maxScore ? "pass" : score > 0 ? "partial" : "fail";
  return {
    ...rest,
    status,
    score,
    override: { ...(override.comment && { comment: override.comment }), stale, measured },
  };
}

/** The status that `items` give a submission that the grader left as `measured`. */
export function statusWith(items: readonly ItemResult[], measured: SubmissionStatus): SubmissionStatus {
  const overridden = items.filter((item) => item.override).length;
  if (measured === "missing" && overridden === 0) return measured;
  if (measured === "error" && (overridden === 0 || overridden < items.length)) return measured;
  return items.some((item) => item.status === "review") ? "review" : "graded";
}

/** Any earlier decision is undone first, so this can be applied to its own result. */
export function applyDecision(submission: SubmissionResult, decision?: Decision, rule?: LateRule): SubmissionResult {
  const { measuredStatus = submission.status, latePenalty: earlierPenalty, ...rest } = submission;
  if (!decision && !rule && !earlierPenalty && !submission.items.some((item) => item.override)) return submission;
  const overrides = new Map(Object.entries(decision?.overrides ?? {}));
  const items = submission.items.map((item) => decidedItem(item, overrides.get(item.id), submission.fingerprint));
  const status = items.some((item) => item.override) ? statusWith(items, measuredStatus) : measuredStatus;
  const earned = totalOf(items, "score");
  const penalty = latePenalty(earned, decision?.daysLate ?? daysLate(submission.lms, rule), rule);
  return {
    ...rest,
    status,
    score: tidy(earned - (penalty?.points ?? 0)),
    items,
    ...(status !== measuredStatus && { measuredStatus }),
    ...(penalty && { latePenalty: penalty }),
  };
}

/** The results under these overrides and the late rule. It has no side effects, and runs in a page too. */
export function applyDecisions(results: Results, decisions: readonly Decision[]): Results {
  const find = decisionFinder(decisions);
  const submissions = results.submissions.map((submission) =>
    applyDecision(submission, find(submission.student, submission.exercise), results.lateRule),
  );
  return { ...results, submissions, decisions: decisions.length > 0 ? [...decisions] : undefined };
}
