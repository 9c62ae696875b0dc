import { HandInError, messageOf, UnsupportedError, UsageError } from "../errors.js";
import type { ItemResult } from "./results.js";
import { Missing, Verdict } from "./verdict.js";

export type Outcome = Omit<ItemResult, "id" | "title" | "maxScore" | "evidence">;

/** Turns what ended an item into its result. It remembers one hand-in's faults, so that each is told once. */
export class Outcomes {
  /** The first fault of the grader's own, if there was one. */
  graderFault: string | undefined;
  private readonly told = new Set<string>();

  of(error: unknown): Outcome {
    if (error instanceof UsageError) throw error;
    const message = messageOf(error);
    if (error instanceof Verdict) return { status: error.status, score: error.points, message, ...error.explanation };
    if (error instanceof Missing) return { status: "skipped", score: 0, message };
    if (!(error instanceof HandInError || error instanceof UnsupportedError)) {
      this.graderFault ??= `fragmark itself failed: ${message}`;
      return { status: "review", score: 0, message: `fragmark itself failed: ${message}` };
    }
    const isNew = !this.told.has(message);
    this.told.add(message);
    const diagnostics = isNew && error.diagnostics.length > 0 ? [...error.diagnostics] : undefined;
    if (error instanceof UnsupportedError) return { status: "review", score: 0, message, diagnostics };
    return isNew
      ? { status: "fail", score: 0, message, diagnostics, mistake: "The code does not compile or run" }
      : { status: "skipped", score: 0, message: `Not measured. ${message}` };
  }
}
