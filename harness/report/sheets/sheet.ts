import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { messageOf, UsageError } from "../../errors.js";
import { detectEncoding, type TextEncoding } from "../../intake/decode.js";
import { csvCell } from "../csv.js";

export interface Cell {
  text: string;
  quoted: boolean;
}

export type Row = Cell[];

/** A CSV file with all that it takes to write it back as it came. */
export interface Sheet {
  header: Row;
  rows: Row[];
  delimiter: string;
  lineEnd: string;
  endsWithLineEnd: boolean;
  encoding: TextEncoding;
}

export const textAt = (row: Row | undefined, column: number): string => row?.[column]?.text.trim() ?? "";

/** How .xlsx and .ods files start, and .xls ones. */
const workbookMarks = ["504b0304", "d0cf11e0"];

function rowsOf(text: string, delimiter: string): Row[] {
  return parse(text, {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    cast: (text, { quoting }): Cell => ({ text, quoted: quoting }),
  }) as unknown as Row[];
}

/**
 * Tries each delimiter until `findHeader` knows the result. Rows above the header are dropped, as no importer takes them.
 * Returns nothing if it never does.
 */
export function readSheet(bytes: Buffer, findHeader: (rows: readonly Row[]) => number): Sheet | undefined {
  if (workbookMarks.includes(bytes.toString("hex", 0, 4))) {
    throw new UsageError("The roster is a spreadsheet workbook. Use the CSV file that the LMS gave you.");
  }
  const encoding = detectEncoding(bytes);
  const text = iconv
    .decode(bytes, encoding.name)
    .replace(/^\ufeff+/, "")
    .replaceAll("\r\r\n", "\r\n");
  const countOf = (delimiter: string): number => text.replace(/"[^"]*"/g, "").split(delimiter).length;
  let failure: unknown;
  for (const delimiter of [",", ";", "\t", ":"].sort((a, b) => countOf(b) - countOf(a))) {
    try {
      const all = rowsOf(text, delimiter);
      const headerAt = findHeader(all);
      const [header, rows] = [all[headerAt], all.slice(headerAt + 1)];
      const lineEnd = /\r\n|\n|\r/.exec(text)?.[0] ?? "\n";
      if (header) return { header, rows, delimiter, lineEnd, endsWithLineEnd: /[\r\n]$/.test(text), encoding };
    } catch (error) {
      failure ??= error;
    }
  }
  if (failure) throw new UsageError(`The roster is not valid CSV: ${messageOf(failure)}.`);
  return undefined;
}

export function writeSheet({ header, rows, delimiter, lineEnd, endsWithLineEnd, encoding }: Sheet): Buffer {
  const written = ({ text, quoted }: Cell): string => {
    if (quoted) return `"${text.replaceAll('"', '""')}"`;
    return text.includes(delimiter) ? csvCell(text, delimiter) : text;
  };
  const text = [header, ...rows].map((row) => row.map(written).join(delimiter)).join(lineEnd);
  return iconv.encode(endsWithLineEnd ? text + lineEnd : text, encoding.name, { addBOM: encoding.byteOrderMark });
}

export function setCell(row: Row, column: number, text: string): void {
  while (row.length < column) row.push({ text: "", quoted: false });
  row[column] = { text, quoted: row[column]?.quoted ?? false };
}
