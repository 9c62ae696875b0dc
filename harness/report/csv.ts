/** A cell as CSV holds it: in quotes if it needs them. */
export function csvCell(text: string, delimiter: string = ","): string {
  return /["\r\n]|^\s|\s$/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export function inertText(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
}
