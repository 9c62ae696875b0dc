import type { SourceLocation } from "../errors.js";
import type { ItemResult, ItemStatus, SubmissionStatus } from "../grading/results.js";

export const itemStatusWords: Record<ItemStatus, string> = {
  pass: "Pass",
  partial: "Partial",
  fail: "Fail",
  review: "Review",
  skipped: "Skipped",
};

export const itemStatusSigns: Record<ItemStatus, string> = {
  pass: "✓",
  partial: "±",
  fail: "✗",
  review: "?",
  skipped: "–",
};

export const submissionStatusWords: Record<SubmissionStatus, string> = {
  graded: "Graded",
  review: "In review",
  missing: "Missing",
  error: "Grader error",
};

/** One compile error blocks many items, and is worth reading once. */
export function withoutRepeats(items: readonly ItemResult[]): ItemResult[] {
  return items.map((item, index) => {
    const blocked = item.status === "skipped" || item.status === "review";
    const first = items
      .slice(0, index)
      .find(({ status, message }) => status !== "pass" && message !== "" && item.message.endsWith(message));
    return blocked && first
      ? { ...item, message: `${item.status === "review" ? "Undecided" : "Not measured"}: see ${first.id}.` }
      : item;
  });
}

export function points(value: number): string {
  return String(Number(value.toFixed(2)));
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function place({ path, line, column }: SourceLocation): string {
  return column === undefined ? `${path}:${line}` : `${path}:${line}:${column}`;
}
