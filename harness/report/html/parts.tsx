import type { ComponentChildren, JSX } from "preact";
import type { ItemStatus, Results, SubmissionResult } from "../../grading/results.js";
import { itemStatusSigns, itemStatusWords, points, submissionStatusWords } from "../wording.js";

export function StatusBadge({ status }: { status: ItemStatus }): JSX.Element {
  return (
    <span class={`badge ${status}`}>
      <span aria-hidden="true">{itemStatusSigns[status]}</span> {itemStatusWords[status]}
    </span>
  );
}

export function Score({ score, maxScore }: { score: number; maxScore: number }): JSX.Element {
  return (
    <span class="score">
      <b>{points(score)}</b> / {points(maxScore)}
    </span>
  );
}

/** The colour class of a hand-in's mark. */
export function toneOf({ status, score, maxScore }: SubmissionResult): ItemStatus {
  if (status === "missing") return "skipped";
  if (status !== "graded") return "review";
  if (score >= maxScore) return "pass";
  return score >= maxScore / 2 ? "partial" : "fail";
}

export function SubmissionMark({ submission }: { submission: SubmissionResult }): JSX.Element {
  const { status } = submission;
  return (
    <span class={`mark ${toneOf(submission)}`}>
      {status !== "graded" && <span class={`badge ${toneOf(submission)}`}>{submissionStatusWords[status]}</span>}
      {status !== "error" && <Score {...submission} />}
    </span>
  );
}

/** Lets wide content scroll by itself, also from the keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function Wordmark(): JSX.Element {
  return <span class="wordmark">fragmark</span>;
}

/** The seed is for the instructor only: whoever knows it knows the values that were tried. */
export function Footer({ renderer, seed }: Pick<Results, "renderer"> & { seed?: number }): JSX.Element {
  return (
    <footer>
      Graded by fragmark{seed !== undefined && ` with seed ${seed}`}
      {renderer && ` on ${renderer}`}.
    </footer>
  );
}
