import type { JSX } from "preact";
import { daysLate } from "../../../decisions/lateness.js";
import { totalOf } from "../../../decisions/scores.js";
import type { LateRule, SubmissionResult } from "../../../grading/results.js";
import { points } from "../../wording.js";
import { studentLink } from "../links.js";
import { Scroller, toneOf } from "../parts.js";
import type { RosterEntry } from "../roster.js";
import type { ExerciseSummary } from "./exercise-card.js";
import { ROWS_AT_FIRST } from "./table-controls.js";

interface TableProps {
  roster: readonly RosterEntry[];
  exercises: readonly ExerciseSummary[];
  lateRule?: LateRule;
}

function markText({ status, score }: SubmissionResult): string {
  if (status === "review") return `${points(score)} ?`;
  return status === "graded" ? points(score) : status;
}

function lostItems({ items }: SubmissionResult): string[] {
  return items.filter(({ status }) => status === "fail" || status === "partial").map(({ id }) => id);
}

function Row(props: TableProps & { entry: RosterEntry; folded: boolean }): JSX.Element {
  const { student, page, lms, submissions, maxScore } = props.entry;
  const undecided = props.entry.score === undefined;
  const score = totalOf(submissions, "score");
  const late = daysLate(lms, props.lateRule) > 0 || submissions.some(({ latePenalty }) => latePenalty);
  const kinds = [
    undecided && "undecided",
    submissions.some(({ status }) => status === "missing") && "missing",
    score < maxScore && "imperfect",
    late && "late",
  ];
  return (
    <tr class={props.folded ? "folded" : undefined} data-kinds={kinds.filter(Boolean).join(" ")}>
      <th scope="row">
        <a href={studentLink(page)}>{student}</a>{" "}
        {lms && <small>{[lms.name !== student && lms.name, lms.id].filter(Boolean).join(" · ")}</small>}{" "}
        {late && <span class="badge partial">Late</span>}
      </th>
      {props.exercises.map(({ id }) => {
        const submission = submissions.find(({ exercise }) => exercise === id);
        return (
          <td>
            {submission && (
              <a class={toneOf(submission)} href={studentLink(page, id)}>
                {markText(submission)}
              </a>
            )}
          </td>
        );
      })}
      {props.exercises.length > 1 ? (
        <td class="sum">{`${points(score)}${undecided ? " ?" : ""}`}</td>
      ) : (
        <td class="lost">{submissions.flatMap(lostItems).join(", ")}</td>
      )}
    </tr>
  );
}

function Heading({ label, maxScore }: { label: string; maxScore?: number }): JSX.Element {
  return (
    <th scope="col">
      <button type="button">
        {label} {maxScore !== undefined && <small>of {points(maxScore)}</small>}
      </button>
    </th>
  );
}

export function MarksTable(props: TableProps): JSX.Element {
  const { roster, exercises } = props;
  return (
    <div class="card" id="marks">
      <div class="toolbar scripted">
        <input type="search" aria-label="Search students" placeholder="Search by name or id" />
        <select aria-label="Show">
          <option value="">Everybody</option>
          <option value="undecided">With an undecided mark</option>
          <option value="imperfect">Below full marks</option>
          <option value="missing">With missing work</option>
          <option value="late">Late</option>
        </select>
        <span class="quiet" role="status" />
      </div>
      <Scroller label="Marks">
        <table class="marks">
          <thead>
            <tr>
              <Heading label="Student" />
              {exercises.map(({ id, maxScore }) => (
                <Heading label={id} maxScore={maxScore} />
              ))}
              {exercises.length > 1 ? (
                <Heading label="Total" maxScore={roster[0]?.maxScore} />
              ) : (
                <th scope="col" class="lost">
                  Points lost in
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {roster.map((entry, index) => (
              <Row {...props} entry={entry} folded={index >= ROWS_AT_FIRST} />
            ))}
          </tbody>
        </table>
      </Scroller>
      <div class="toolbar">
        <button type="button" class="unfold" hidden />
        {roster.some(({ score }) => score === undefined) && (
          <span class="quiet">A mark with ? is not final: it leaves out the items in review.</span>
        )}
      </div>
    </div>
  );
}
