import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Override } from "../../../decisions/decisions.js";
import type { ItemResult } from "../../../grading/results.js";
import { itemStatusWords, points } from "../../wording.js";

interface OverrideFormProps {
  /** With the current decision applied. */
  item: ItemResult;
  evidenceLink: string;
  fingerprint: string;
  onChange(override: Override | undefined): void;
}

export function OverrideForm({ item, evidenceLink, fingerprint, onChange }: OverrideFormProps): JSX.Element {
  const { id, title, message, maxScore, override } = item;
  const measured = override?.measured ?? item;
  // What is typed is kept apart from the decision, since it may not be a valid score yet.
  const [typed, setTyped] = useState({ score: override ? String(item.score) : "", comment: override?.comment ?? "" });
  const scoreIn = (text: string): number | undefined => {
    const score = /^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(",", ".")) : NaN;
    return score <= maxScore ? score : undefined;
  };
  const enter = (changes: Partial<typeof typed>): void => {
    const next = { ...typed, ...changes };
    const [score, comment] = [scoreIn(next.score), next.comment.trim()];
    setTyped(next);
    onChange(score === undefined ? undefined : { score, outOf: maxScore, ...(comment && { comment }), fingerprint });
  };
  const invalid = scoreIn(typed.score) === undefined && (typed.score !== "" || typed.comment !== "");

  return (
    <div class={`question ${item.status}`} role="group" aria-label={id} data-item={id}>
      <h4>
        <a href={evidenceLink}>{title}</a> <code class="quiet">{id}</code>{" "}
        <span class="quiet">
          {measured.status === "review"
            ? ""
            : `· measured: ${itemStatusWords[measured.status].toLowerCase()}, ${points(measured.score)}`}
        </span>
      </h4>
      {message && <p class="message quiet">{message}</p>}
      {override?.stale && (
        <p class="notice review">
          The hand-in has changed since you gave this score.{" "}
          <button type="button" onClick={() => enter({})}>
            Confirm the score
          </button>
        </p>
      )}
      <div class="fields">
        <label>
          Score, of {points(maxScore)}
          <input
            class="number"
            inputMode="decimal"
            aria-invalid={invalid}
            value={typed.score}
            onInput={(event) => enter({ score: event.currentTarget.value })}
          />
        </label>
        <button type="button" onClick={() => enter({ score: String(maxScore) })}>
          Full
        </button>
        <button type="button" onClick={() => enter({ score: "0" })}>
          Zero
        </button>
        <label class="wide">
          Comment for the student
          <textarea rows={1} value={typed.comment} onInput={(event) => enter({ comment: event.currentTarget.value })} />
        </label>
        <button type="button" onClick={() => enter({ score: "", comment: "" })}>
          Clear
        </button>
      </div>
      {invalid && (
        <p class="problem" role="alert">
          Enter a score from 0 to {points(maxScore)}. Until then this item has no override.
        </p>
      )}
    </div>
  );
}
