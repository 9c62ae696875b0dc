import { UsageError } from "../../errors.js";
import { decimalMarkOf, isNumber } from "./numbers.js";
import type { Roster } from "./roster.js";
import { readSheet, type Row, textAt } from "./sheet.js";

// Every header is in the instructor's language, so, unless that is English, columns are found by what they hold.

/** `Participant 4711`, with the word in any language. */
const idOf = (row: Row | undefined): string | undefined => /^\p{L}[^\d,;\t]*?(\d+)$/u.exec(textAt(row, 0))?.[1];

const isFilled = (row: Row): boolean => row.filter(({ text }) => text.trim() !== "").length >= 3;

function findHeader(rows: readonly Row[]): number {
  const firstStudent = rows.findIndex((row) => idOf(row) !== undefined && isFilled(row));
  return rows.slice(0, Math.max(0, firstStudent)).findLastIndex(isFilled);
}

/** The maximum is one number in every row, and the grade, a number or nothing, comes just before it. */
function maximumColumn(header: Row, rows: readonly Row[]): number {
  const fits = (column: number): boolean =>
    rows.every((row) => {
      const [grade, maximum] = [textAt(row, column - 1), textAt(row, column)];
      return isNumber(maximum) && maximum === textAt(rows[0], column) && (/^-?$/.test(grade) || isNumber(grade));
    });
  return header.findLastIndex((_, column) => column >= 2 && fits(column));
}

export function readMoodleWorksheet(bytes: Buffer): Roster {
  const sheet = readSheet(bytes, findHeader);
  if (!sheet) {
    throw new UsageError(
      'The roster is not a Moodle grading worksheet, whose rows start like "Participant 4711". ' +
        'Turn on the assignment\'s "Offline grading worksheet", then use "Download grading worksheet".',
    );
  }
  const { header } = sheet;
  const rows = sheet.rows.filter(idOf);
  const titled = (title: string): number => header.findIndex(({ text }) => text.trim().toLowerCase() === title);
  const maximum = titled("maximum grade") > 0 ? titled("maximum grade") : maximumColumn(header, rows);
  if (!isNumber(textAt(rows[0], maximum))) {
    throw new UsageError(
      "The worksheet has no grade column followed by one maximum for everyone. " +
        "Set the assignment's grade type to points, not a scale, and download it again.",
    );
  }
  const index = titled("grade") > 0 ? titled("grade") : maximum - 1;
  const people = rows.map((row) => ({
    row,
    id: idOf(row) ?? "",
    name: textAt(row, 1),
    aliases: row.slice(2, index).map(({ text }) => text.trim()),
  }));
  const numbers = rows.flatMap((row) => [textAt(row, maximum), textAt(row, index)]);
  const columns = [{ index, title: textAt(header, index), maximum: textAt(rows[0], maximum) }];
  return { system: "moodle", sheet, people, columns, decimalMark: decimalMarkOf(numbers, sheet.delimiter) };
}
