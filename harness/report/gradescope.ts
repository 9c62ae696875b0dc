import { totalOf } from "../decisions/scores.js";
import type { ItemResult, SubmissionResult } from "../grading/results.js";
import { printable } from "./printable.js";
import { place } from "./wording.js";

interface GradescopeTest {
  name: string;
  number: string;
  score: number;
  max_score: number;
  status: "passed" | "failed";
  output: string;
  tags: string[];
}

/** The results.json of Gradescope's autograder specification. */
export interface GradescopeResults {
  score: number;
  output: string;
  /** Gradescope's default for `output` is HTML, and ours quotes the student's names and code. */
  output_format: "text";
  test_output_format: "text";
  test_name_format: "text";
  visibility: "visible";
  stdout_visibility: "hidden";
  extra_data: { needsReview: boolean };
  tests: GradescopeTest[];
}

const joined = (lines: readonly (string | false | undefined)[]): string =>
  lines.flatMap((line) => (line ? line.split("\n").map(printable) : [])).join("\n");

function testOf(exercise: string, item: ItemResult, number: string): GradescopeTest {
  const { id, title, status, message, hint, diagnostics = [], lines = [] } = item;
  return {
    name: printable(`${exercise}: ${title}${status === "review" ? " (awaits your instructor's review)" : ""}`),
    number,
    score: item.score,
    max_score: item.maxScore,
    status: status === "pass" ? "passed" : "failed",
    output: joined([
      message,
      ...diagnostics.map(({ at, message }) => (at ? `${place(at)}: ${message}` : message)),
      hint && `Hint: ${hint}`,
      lines.length > 0 && `See ${lines.map(place).join(", ")}.`,
    ]),
    tags: [exercise, id, status],
  };
}

/** `failure` is why grading stopped, if it did. The exercises before that keep their marks. */
export function gradescopeResults(submissions: readonly SubmissionResult[], failure?: string): GradescopeResults {
  const needsReview =
    failure !== undefined || submissions.some(({ status }) => status === "review" || status === "error");
  const remarks = submissions.flatMap(({ exercise, message, notes = [] }) =>
    [message, ...notes].map((remark) => remark && `${exercise}: ${remark}`),
  );
  return {
    score: totalOf(submissions, "score"),
    output: joined([
      failure !== undefined && `The autograder failed: ${failure}`,
      needsReview &&
        "This score is not final. What could not be judged counts 0 until your instructor has reviewed it.",
      ...remarks,
    ]),
    output_format: "text",
    test_output_format: "text",
    test_name_format: "text",
    visibility: "visible",
    stdout_visibility: "hidden",
    extra_data: { needsReview },
    tests: submissions.flatMap(({ exercise, items }, section) =>
      items.map((item, index) => testOf(exercise, item, `${section + 1}.${index + 1}`)),
    ),
  };
}
