import { totalOf } from "../../decisions/scores.js";
import { isSettled, studentTotals } from "../../decisions/student-totals.js";
import { awaitingRegrading } from "../../decisions/warnings.js";
import { UsageError } from "../../errors.js";
import type { Results } from "../../grading/results.js";
import { readCanvasGradebook } from "./canvas.js";
import { chooseColumns } from "./choose-columns.js";
import { matchStudents } from "./match-students.js";
import { readMoodleWorksheet } from "./moodle.js";
import { formatGrade, parseMaximum } from "./numbers.js";
import type { Roster } from "./roster.js";
import { setCell, textAt, writeSheet } from "./sheet.js";

export interface ExportChoice {
  to: Roster["system"];
  /** Default: all that were graded. */
  exercises?: readonly string[];
  assignment?: string;
}

export interface FilledRoster {
  content: Buffer;
  /** What was filled in, then whom that leaves out and why. */
  summary: string[];
}

const readers = { canvas: readCanvasGradebook, moodle: readMoodleWorksheet };

const headings = {
  unmatched: "Not found in the roster, so not exported",
  review: "Left blank until reviewed",
  regrade: "Left blank until graded again with the new pins",
  kept: "Not settled, so the grade already in the roster stays",
  excused: "Excused in the roster, and left so",
  missing: "Given 0 for work that was not found in the hand-in",
  replaced: "A different grade in the roster was replaced",
  absent: "In the roster with no hand-in, and left as they were",
};

/** The instructor's own sheet, with only the grade cells of settled students changed. */
export function fillRoster(results: Results, bytes: Buffer, choice: ExportChoice): FilledRoster {
  const graded = results.exercises.map(({ id }) => id);
  const unknown = choice.exercises?.find((id) => !graded.includes(id));
  if (unknown) throw new UsageError(`These results have no exercise "${unknown}". They have ${graded.join(", ")}.`);

  const roster = readers[choice.to](bytes);
  const { matched, unmatched } = matchStudents(studentTotals(results.submissions), roster);
  const outdated = new Set(awaitingRegrading(results));
  const named = new Map<keyof typeof headings, Set<string>>([["unmatched", new Set(unmatched)]]);
  const mention = (list: keyof typeof headings, name: string): void =>
    void named.set(list, (named.get(list) ?? new Set<string>()).add(name));
  for (const person of roster.people) if (!matched.has(person)) mention("absent", person.name);

  const summary = chooseColumns(roster.columns, choice.exercises ?? graded, choice.assignment).map((target) => {
    const { index, title } = target.column;
    const maximum = target.column.maximum === "" ? 0 : parseMaximum(target.column.maximum, title);
    if (maximum === 0) throw new UsageError(`"${title}" has no points in the roster, so marks cannot be scaled to it.`);
    let filled = 0;
    for (const [{ row }, { student, submissions }] of matched) {
      const counted = submissions.filter(({ exercise }) => target.exercises.includes(exercise));
      const before = textAt(row, index);
      if (/^(EX|excused)$/i.test(before)) mention("excused", student);
      else if (counted.some((one) => outdated.has(one))) mention(before ? "kept" : "regrade", student);
      else if (counted.length === 0 || !counted.every(isSettled)) mention(before ? "kept" : "review", student);
      else {
        const grade = formatGrade(
          (totalOf(counted, "score") / totalOf(counted, "maxScore")) * maximum,
          roster.decimalMark,
        );
        const valueOf = (text: string): number => Number(text.replace(",", "."));
        if (before && valueOf(before) !== valueOf(grade)) mention("replaced", `${student} (was ${before})`);
        for (const { status, exercise } of counted)
          if (status === "missing") mention("missing", `${student} (${exercise})`);
        setCell(row, index, grade);
        filled++;
      }
    }
    return `Filled in ${filled} of ${roster.people.length} rows of "${title}" with ${target.exercises.join(" + ")}, out of ${maximum}.`;
  });

  for (const [list, heading] of Object.entries(headings)) {
    const names = [...(named.get(list as keyof typeof headings) ?? [])];
    if (names.length > 0) summary.push(`${heading}:`, ...names.map((name) => `  ${name}`));
  }
  const { encoding, delimiter } = roster.sheet;
  if (choice.to === "moodle" && (encoding.name !== "utf-8" || delimiter !== ",")) {
    summary.push(
      `On Moodle's upload form, choose the encoding ${encoding.name} and the separator ${JSON.stringify(delimiter)}.`,
    );
  }
  return { content: writeSheet(roster.sheet), summary };
}
