import { UsageError } from "../../errors.js";
import { decimalMarkOf } from "./numbers.js";
import type { Roster } from "./roster.js";
import { readSheet, type Row, textAt } from "./sheet.js";

/** The id follows one column of names, or two where first and last names are exported apart. */
const idColumn = (row: Row): number => [1, 2].find((column) => textAt(row, column).toUpperCase() === "ID") ?? -1;

/** `Lab 3 (4711)`. The computed totals have no id. */
const assignment = /\(\d+\)$/;

export function readCanvasGradebook(bytes: Buffer): Roster {
  const read = readSheet(bytes, (rows) => rows.findIndex((row) => idColumn(row) > 0));
  if (!read) {
    throw new UsageError('The roster is not a Canvas gradebook, which starts "Student, ID". Use Grades > Export.');
  }
  const { header, rows } = read;
  const id = idColumn(header);
  // The row's label may be translated, and a row about posting may come first: it is the last one with no id.
  const firstStudent = rows.findIndex((row) => textAt(row, id) !== "");
  const maxima =
    rows.find((row) => /^points possible$/i.test(textAt(row, 0))) ??
    rows.slice(0, Math.max(0, firstStudent)).findLast((row) => textAt(row, 0) !== "");
  const columns = header
    .map((_, index) => ({ index, title: textAt(header, index), maximum: textAt(maxima, index) }))
    .filter(({ index, title, maximum }) => index > id && (assignment.test(title) || /^\d/.test(maximum)));
  const first = columns[0]?.index;
  if (first === undefined) {
    throw new UsageError("The gradebook has no assignment. Create it in Canvas, then export the gradebook again.");
  }
  const people = rows
    .filter((row) => textAt(row, id) !== "")
    .map((row) => ({
      row,
      id: textAt(row, id),
      name: id === 2 ? `${textAt(row, 0)}, ${textAt(row, 1)}` : textAt(row, 0),
      aliases: header.flatMap((_, index) =>
        index >= id && index < first && /\bID$/i.test(textAt(header, index)) ? [textAt(row, index)] : [],
      ),
    }));
  const numbers = [maxima, ...rows].flatMap((row) => columns.map(({ index }) => textAt(row, index)));
  // Canvas takes UTF-8 with commas or semicolons, whatever a spreadsheet has made of the file since.
  const encoding = read.encoding.name === "utf-8" ? read.encoding : { name: "utf-8", byteOrderMark: true };
  const sheet = { ...read, encoding, delimiter: read.delimiter === ";" ? ";" : "," };
  return { system: "canvas", sheet, people, columns, decimalMark: decimalMarkOf(numbers, sheet.delimiter) };
}
