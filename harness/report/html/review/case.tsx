import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { applyDecision } from "../../../decisions/apply-decisions.js";
import type { Decision } from "../../../decisions/decisions.js";
import type { ItemResult, SubmissionResult } from "../../../grading/results.js";
import { studentLink } from "../links.js";
import { SubmissionMark } from "../parts.js";
import { OverrideForm } from "./override-form.js";
import { measuredSubmission, type QueueData, type QueueHandIn } from "./queue-data.js";

interface CaseProps {
  handIn: QueueHandIn;
  data: QueueData;
  decision: Decision | undefined;
  /** Shows every item from the start, and not only those in question. */
  whole?: boolean;
  onChange(changes: Partial<Decision>): void;
}

export function decidedSubmission(handIn: QueueHandIn, data: QueueData, decision?: Decision): SubmissionResult {
  const { student, exercise } = handIn;
  const daysLate = decision?.daysLate ?? handIn.daysLate;
  return applyDecision(measuredSubmission(handIn, data), { student, exercise, ...decision, daysLate }, data.lateRule);
}

/** The record with one entry set or removed, or nothing if that leaves it empty. */
function withEntry<T>(record: Record<string, T> = {}, key: string, value?: T): Record<string, T> | undefined {
  const entries = Object.entries({ ...record, [key]: value }).filter((entry): entry is [string, T] => !!entry[1]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Offers every role, or just those that are named. */
function Pins({ handIn, decision, onChange, roles }: CaseProps & { roles?: string[] }): JSX.Element {
  const pins = decision?.pins ?? {};
  const { bindings } = handIn;
  return (
    <div class="question pins" role="group" aria-label="Bindings">
      <h4>
        Bindings <span class="quiet">· pin a name, and the next grading measures with it</span>
      </h4>
      <div class="fields">
        {[...new Set([...(roles ?? bindings.map(([role]) => role)), ...Object.keys(pins)])].map((role) => {
          const [, certainty, name, ...candidates] = bindings.find(([bound]) => bound === role) ?? [];
          const choices = new Set([name, ...candidates, pins[role]].filter((choice) => typeof choice === "string"));
          return (
            <label key={role}>
              <span>
                {role} {certainty === "unsure" && <span class="badge review">Not sure</span>}
              </span>
              <select
                value={pins[role] ?? ""}
                onChange={(event) => onChange({ pins: withEntry(pins, role, event.currentTarget.value) })}
              >
                <option value="">{certainty === "pinned" ? "Automatic" : `Automatic (${name ?? "none"})`}</option>
                {[...choices].map((choice) => (
                  <option value={choice}>{choice}</option>
                ))}
              </select>
            </label>
          );
        })}
      </div>
    </div>
  );
}

function Lateness({ handIn, decision, onChange }: CaseProps): JSX.Element {
  return (
    <div class="question fields">
      <label>
        Days late (0 waives the penalty)
        <input
          class="number"
          type="number"
          min="0"
          placeholder={String(handIn.daysLate)}
          defaultValue={String(decision?.daysLate ?? "")}
          onInput={({ currentTarget: { value, validity } }) =>
            onChange({ daysLate: value !== "" && validity.valid ? Number(value) : undefined })
          }
        />
      </label>
    </div>
  );
}

interface Questions {
  items: string[];
  roles: string[];
  lateness: boolean;
  /** What left several items undecided, such as two candidate files. */
  commonCause?: string;
}

function questionsOf({ items }: SubmissionResult, { bindings }: QueueHandIn, decision?: Decision): Questions {
  const undecided = items
    .filter(({ status, override }) => status === "review" && !override)
    .map(({ message }) => message);
  const commonCause = undecided.find((message, index) => undecided.indexOf(message) < index);
  const unsure = bindings.filter(([, certainty]) => certainty === "unsure").map(([role]) => role);
  // One pin answers all of those at once, so their forms would only be in the way.
  const needsScore = ({ status, message }: ItemResult): boolean =>
    status === "review" && !(unsure.length > 0 && message === commonCause);
  return {
    items: items.filter((item) => item.override || needsScore(item)).map(({ id }) => id),
    roles: [...unsure, ...Object.keys(decision?.pins ?? {})],
    lateness: decision?.daysLate !== undefined,
    commonCause,
  };
}

/** One hand-in, with the forms that decide it. */
export function Case(props: CaseProps): JSX.Element {
  const { handIn, data, decision, onChange } = props;
  const { student, exercise, page, bindings } = handIn;
  const submission = decidedSubmission(handIn, data, decision);
  const [whole, setWhole] = useState(props.whole || handIn.status === "error");
  // Fixed at the start, so that no form vanishes while it is being filled in.
  const [asked] = useState(() => questionsOf(submission, handIn, decision));

  return (
    <article class="case" aria-label={`${student}, ${exercise}`}>
      <div class="heading">
        <h3>
          <a href={studentLink(page, exercise)}>{student}</a> <code class="quiet">{exercise}</code>
        </h3>
        <SubmissionMark submission={submission} />
      </div>
      {handIn.message && <p class="message">{handIn.message}</p>}
      {submission.status === "error" && <p class="quiet">Grade again, or give every item a score.</p>}
      {asked.commonCause && !handIn.message && <p class="message">{asked.commonCause}</p>}
      {(asked.roles.length > 0 || (whole && bindings.length > 0)) && (
        <Pins {...props} roles={whole ? undefined : asked.roles} />
      )}
      {submission.items
        .filter(({ id }) => whole || asked.items.includes(id))
        .map((item) => (
          <OverrideForm
            key={item.id}
            item={item.message === asked.commonCause ? { ...item, message: "" } : item}
            evidenceLink={studentLink(page, exercise, item.id)}
            fingerprint={handIn.fingerprint ?? ""}
            onChange={(override) => onChange({ overrides: withEntry(decision?.overrides, item.id, override) })}
          />
        ))}
      {data.lateRule && (asked.lateness || whole) && <Lateness {...props} />}
      {!props.whole && (
        <button type="button" class="plain" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? "Show only what is in question" : "Show all items"}
        </button>
      )}
    </article>
  );
}
