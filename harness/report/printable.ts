/** Users' text for a terminal, where control characters could move the cursor or reorder what is shown. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (character) => (character === "\t" ? " " : "\uFFFD"));
}

export function printLines(lines: readonly string[]): void {
  for (const line of lines) console.log(printable(line));
}
