import { UsageError } from "../../errors.js";

export type DecimalMark = "." | ",";

export const isNumber = (text: string): boolean => /^\d[\d.,'’\s]*$/.test(text);

/** The mark that the sheet's own numbers use. Where all are whole, semicolons between cells mean a comma. */
export function decimalMarkOf(samples: readonly string[], delimiter: string): DecimalMark {
  for (const sample of samples.filter(isNumber)) {
    // Before exactly three digits, it could be either a decimal mark or a thousands separator.
    const mark = /([.,])(\d{1,2}|\d{4,})$/.exec(sample)?.[1];
    if (mark) return mark as DecimalMark;
  }
  return delimiter === ";" ? "," : ".";
}

export function parseMaximum(text: string, column: string): number {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text) || !isNumber(text)) {
    throw new UsageError(
      `The maximum of "${column}" is "${text}". Write it in the roster as a number with two decimals.`,
    );
  }
  const [, whole = text, fraction = "0"] = /^(.*)[.,](\d*)$/s.exec(text) ?? [];
  return Number(`${whole.replace(/\D/g, "")}.${fraction}`);
}

export function formatGrade(grade: number, mark: DecimalMark): string {
  // toFixed alone would turn 8.325 into 8.32, since the nearest float is a little lower.
  return (Math.round(grade * 100 + 1e-6) / 100).toFixed(2).replace(".", mark);
}
