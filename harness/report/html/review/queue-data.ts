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

// A large class has tens of thousands of these two, and their size sets how fast its page opens.
/** What the grader gave, before any override. A plain pass is just its score. */
type Measured = number | [status: ItemStatus, score: number, message?: string];
type Binding = [role: string, certainty: BindingResult["certainty"], name: string | null, ...candidates: string[]];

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
  bindings: Binding[];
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
  if (item.override || status === "review") return [status, score, [item.message, item.hint].join(" ").trim()];
  return status === "pass" ? score : [status, score];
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
        bindings: (rest.bindings ?? []).map(({ role, certainty, name, candidates }) => [
          role,
          certainty,
          name ?? null,
          ...candidates,
        ]),
      };
    }),
  );
  const { decisions = [], decisionsFile, lateRule } = results;
  return { rubrics, handIns, decisions, decisionsFile, lateRule };
}

/** The hand-in as the grader left it, ready for a decision to be applied. */
export function measuredSubmission(handIn: QueueHandIn, { rubrics }: QueueData): SubmissionResult {
  const { student, exercise, status, fingerprint } = handIn;
  const items = handIn.items.map((measured, index): ItemResult => {
    const [status, score, message = ""] = typeof measured === "number" ? (["pass", measured, ""] as const) : measured;
    return { ...rubrics[exercise]![index]!, status, score, message };
  });
  return { student, exercise, status, fingerprint, items, score: 0, maxScore: totalOf(items, "maxScore") };
}
