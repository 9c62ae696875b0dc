import type { DecimalMark } from "./numbers.js";
import type { Row, Sheet } from "./sheet.js";

export interface Person {
  row: Row;
  id: string;
  name: string;
  /** Logins, e-mail addresses and student numbers: what a plain class's folders may be called. */
  aliases: string[];
}

export interface GradeColumn {
  index: number;
  title: string;
  /** As the sheet writes it. */
  maximum: string;
}

/** An LMS's grade sheet, understood. */
export interface Roster {
  system: "canvas" | "moodle";
  sheet: Sheet;
  people: Person[];
  columns: GradeColumn[];
  decimalMark: DecimalMark;
}

/** Lower-case words and numbers, without accents or punctuation. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}
