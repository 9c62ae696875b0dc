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

/** The earlier item that has already told what blocks this one. One compile error is worth reading once. */
export function toldBy(item: ItemResult, items: readonly ItemResult[]): ItemResult | undefined {
  if (item.status !== "skipped" && item.status !== "review") return undefined;
  const earlier = items.slice(0, items.indexOf(item));
  return earlier.find(({ status, message }) => status !== "pass" && message !== "" && item.message.endsWith(message));
}

export function blockedWords({ status }: ItemResult): string {
  return status === "review" ? "Undecided" : "Not measured";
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
