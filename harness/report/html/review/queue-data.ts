import type { Decision } from "../../../decisions/decisions.js";
import { daysLate } from "../../../decisions/lateness.js";
import { totalOf } from "../../../decisions/scores.js";
import type {
  BindingResult,
  ItemResult,
  ItemStatus,
  LateRule,
  Results,
  SubmissionResult,
  SubmissionStatus,
} from "../../../grading/results.js";
import type { RosterEntry } from "../roster.js";

/** What the grader gave, before any override. A tuple, since a large class has tens of thousands. */
type Measured = [status: ItemStatus, score: number, message?: string];

export interface QueueHandIn {
  student: string;
  exercise: string;
  page: string;
  status: SubmissionStatus;
  /** It was in review, or met an error, when the report was written. */
  waiting?: true;
  message?: string;
  fingerprint?: string;
  daysLate: number;
  /** In the rubric's order. */
  items: Measured[];
  bindings?: Omit<BindingResult, "reason">[];
}

/** What the class page's script knows of the results. */
export interface QueueData {
  rubrics: Record<string, Pick<ItemResult, "id" | "title" | "maxScore">[]>;
  handIns: QueueHandIn[];
  decisions: Decision[];
  decisionsFile?: string;
  lateRule?: LateRule;
}

function measuredOf(item: ItemResult): Measured {
  const { status, score } = item.override?.measured ?? item;
  return item.override || status === "review"
    ? [status, score, [item.message, item.hint].join(" ").trim()]
    : [status, score];
}

export function queueDataOf(results: Results, roster: readonly RosterEntry[]): QueueData {
  const rubrics: QueueData["rubrics"] = {};
  const handIns = roster.flatMap(({ page, submissions }) =>
    submissions.map(({ student, exercise, status, items, ...rest }): QueueHandIn => {
      if (items.length > 0) rubrics[exercise] ??= items.map(({ id, title, maxScore }) => ({ id, title, maxScore }));
      return {
        student,
        exercise,
        page,
        status: rest.measuredStatus ?? status,
        waiting: status === "review" || status === "error" || undefined,
        message: rest.message,
        fingerprint: rest.fingerprint,
        daysLate: daysLate(rest.lms, results.lateRule),
        items: items.map(measuredOf),
        bindings: rest.bindings?.map(({ role, name, certainty, candidates }) => ({
          role,
          name,
          certainty,
          candidates,
        })),
      };
    }),
  );
  const { decisions = [], decisionsFile, lateRule } = results;
  return { rubrics, handIns, decisions, decisionsFile, lateRule };
}

/** The hand-in as the grader left it, ready for a decision to be applied. */
export function measuredSubmission(handIn: QueueHandIn, { rubrics }: QueueData): SubmissionResult {
  const { student, exercise, status, fingerprint } = handIn;
  const items = handIn.items.map(([status, score, message = ""], index) => ({
    ...rubrics[exercise]![index]!,
    status,
    score,
    message,
  }));
  return { student, exercise, status, fingerprint, items, score: 0, maxScore: totalOf(items, "maxScore") };
}
