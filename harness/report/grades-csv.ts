import { daysLate } from "../decisions/lateness.js";
import { isSettled, type StudentTotal, studentTotals } from "../decisions/student-totals.js";
import type { Results } from "../grading/results.js";
import { csvCell, inertText } from "./csv.js";

type Cell = string | number | undefined;

function remarksOn({ submissions }: StudentTotal): string {
  return submissions
    .flatMap(({ exercise, status, latePenalty, items }) =>
      [
        status !== "graded" && status,
        items.some((item) => item.override) && "overridden",
        latePenalty && `${latePenalty.percent}% off for lateness`,
      ].flatMap((remark) => (remark ? [`${exercise}: ${remark}`] : [])),
    )
    .join(" / ");
}

/** Excel splits at semicolons in much of the world, where one in a name could start a cell with a formula. */
const textCell = (text: string): string => csvCell(inertText(text.replace(/;(?=[\s"]*[=+\-@])/g, ";'")));

/**
 * One row for each student. A mark that awaits review is blank, and so is its total.
 * The byte-order mark is what makes Excel read it as UTF-8.
 */
export function gradesCsv(results: Results): string {
  const exercises = results.exercises.map(({ id }) => id);
  const totals = studentTotals(results.submissions);
  const fromLms = totals.some(({ lms }) => lms);
  const rowOf = (total: StudentTotal): Cell[] => [
    total.student,
    ...(fromLms ? [total.lms?.id, daysLate(total.lms, results.lateRule) > 0 ? "late" : ""] : []),
    ...exercises.map((id) => total.submissions.find((one) => one.exercise === id && isSettled(one))?.score),
    total.score,
    total.maxScore,
    remarksOn(total),
  ];
  const header = ["student", ...(fromLms ? ["lms id", "late"] : []), ...exercises, "total", "out of", "remarks"];
  const line = (cells: readonly Cell[]): string =>
    cells.map((cell) => (typeof cell === "string" ? textCell(cell) : (cell ?? ""))).join(",");
  return `\ufeff${[header, ...totals.map(rowOf)].map(line).join("\r\n")}\r\n`;
}
