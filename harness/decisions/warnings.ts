import type { Pins, Results, SubmissionResult } from "../grading/results.js";
import { decisionFinder, decisionKey } from "./apply-decisions.js";
import type { Decision } from "./decisions.js";

const spelled = (pins: Pins = {}): string => JSON.stringify(Object.entries(pins).sort());

/** The submissions whose pins have changed since they were graded. Their marks are out of date. */
export function awaitingRegrading(results: Results): SubmissionResult[] {
  const find = decisionFinder(results.decisions ?? []);
  return results.submissions.filter((one) => spelled(find(one.student, one.exercise)?.pins) !== spelled(one.pins));
}

function warningsAbout(decision: Decision, submission: SubmissionResult | undefined, results: Results): string[] {
  const whose = `${decision.student}'s ${decision.exercise}`;
  if (!submission) return [`The decision on ${whose} was not used: the class has no such student.`];
  const warnings = Object.entries(decision.overrides ?? {}).flatMap(([id, { score, outOf }]) => {
    const item = submission.items.find((item) => item.id === id);
    if (!item) return [`The override of "${id}" in ${whose} was not used: the rubric has no such item.`];
    if (item.override?.stale) return [`${whose} has changed since "${id}" was overridden, so it is back in review.`];
    const isTooHigh = score > (outOf ?? item.maxScore);
    return isTooHigh
      ? [`The override of "${id}" in ${whose} is above the item's points, and gives ${item.score}.`]
      : [];
  });
  if (decision.daysLate && !results.lateRule) warnings.push(`${whose} is late, but the course file sets no penalty.`);
  return warnings;
}

/** What the instructor should know about results that have had their decisions applied. */
export function decisionWarnings(results: Results): string[] {
  const byKey = new Map(results.submissions.map((one) => [decisionKey(one.student, one.exercise), one]));
  const graded = new Set(results.exercises.map(({ id }) => id));
  const warnings = (results.decisions ?? []).flatMap((decision) =>
    graded.has(decision.exercise)
      ? warningsAbout(decision, byKey.get(decisionKey(decision.student, decision.exercise)), results)
      : [`The decision on ${decision.student}'s ${decision.exercise} was not used: that exercise was not graded.`],
  );
  const { lateRule, submissions } = results;
  const knowsLateness = submissions.some(
    ({ lms }) => lms?.late !== undefined || (lms?.submittedAt && lateRule?.deadline),
  );
  if (lateRule && !knowsLateness && !results.decisions?.some(({ daysLate }) => daysLate)) {
    const remedy = submissions.some(({ lms }) => lms?.submittedAt)
      ? "Give latePenalty a deadline"
      : "Give daysLate for each late student in the decisions file";
    warnings.push(`No late penalty was taken, since the download does not say who was late. ${remedy}.`);
  }
  return warnings;
}
