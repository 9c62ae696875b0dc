import type { SourceLocation } from "../errors.js";

const WIDTH = 100;
const TAB = "    ";

export interface Excerpt {
  text: string;
  /** What stands before the caret. Left out when the column is not known. */
  before?: string;
}

/** The line at a place, without its indentation, and cut down to the part around the column if it is long. */
export function excerptAt(
  lines: readonly string[] | undefined,
  at: SourceLocation,
  width: number = WIDTH,
): Excerpt | undefined {
  const line = lines?.[at.line - 1];
  if (!line?.trim()) return undefined;
  const indentation = line.length - line.trimStart().length;
  const caret = Math.min(line.length, Math.max(indentation, (at.column ?? 1) - 1));
  const start = Math.max(indentation, Math.min(caret - Math.floor(width / 2), line.length - width));
  const upTo = (end: number): string => (start > indentation ? "…" : "") + line.slice(start, end).replaceAll("\t", TAB);
  return {
    text: upTo(start + width) + (start + width < line.length ? "…" : ""),
    before: at.column === undefined ? undefined : upTo(caret),
  };
}

export function caretAfter(before: string): string {
  return `${" ".repeat([...before].length)}^`;
}

/** The first place on each line, so that no line is quoted twice. */
export function onePerLine(places: readonly SourceLocation[] = []): SourceLocation[] {
  return places.filter(
    (at, index) => places.findIndex(({ path, line }) => path === at.path && line === at.line) === index,
  );
}
