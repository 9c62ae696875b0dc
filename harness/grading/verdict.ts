import type { ItemResult } from "./results.js";

export type Explanation = Pick<ItemResult, "hint" | "mistake" | "lines">;

/** How an item ends when it does not pass. */
export class Verdict extends Error {
  constructor(
    readonly status: "fail" | "partial" | "review" | "skipped",
    message: string,
    readonly explanation: Explanation = {},
    readonly points: number = 0,
  ) {
    super(message);
  }
}

export class Missing extends Error {}

export function fail(message: string, explanation?: Explanation): never {
  throw new Verdict("fail", message, explanation);
}

/** Ends the item with some of its points. */
export function partial(points: number, message: string, explanation?: Explanation): never {
  throw new Verdict(points > 0 ? "partial" : "fail", message, explanation, points);
}

/** Leaves the item to the instructor. */
export function review(message: string, explanation?: Explanation): never {
  throw new Verdict("review", message, explanation);
}

/** For an item that an earlier failure leaves nothing to measure for. It scores 0. */
export function skip(message: string): never {
  throw new Verdict("skipped", message);
}

/** For `open`, when the files hold no attempt at the exercise. */
export function missing(message: string): never {
  throw new Missing(message);
}

/** Runs a check that can fail for an innocent reason. `excuse` gives the message to pass with, if that is the case. */
export async function unlessExcused(
  check: Promise<string>,
  excuse: () => Promise<string | undefined>,
): Promise<string> {
  try {
    return await check;
  } catch (error) {
    const message = error instanceof Verdict ? await excuse() : undefined;
    if (message === undefined) throw error;
    return message;
  }
}

/** A measurement as a message prints it. */
export function figure(value: number | readonly number[], decimals: number = 2): string {
  if (typeof value !== "number") return `(${value.map((part) => figure(part, decimals)).join(", ")})`;
  return Number.isFinite(value) ? value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "") : "not a number";
}

/** Fails with the measured and the expected value unless they agree. `what` starts the sentence. */
export function expectClose(
  what: string,
  actual: number,
  expected: number,
  { within, ...explanation }: { within: number } & Explanation,
): string {
  const decimals = Math.min(6, Math.max(2, Math.ceil(-Math.log10(within))));
  const measured = `${what} is ${figure(actual, decimals)}; expected ${figure(expected, decimals)}.`;
  return Math.abs(actual - expected) <= within ? measured : fail(measured, explanation);
}

/** Adds the likely cause to a check that fails, if `cause` finds one. */
export async function explained(check: Promise<string>, cause: () => Explanation | undefined): Promise<string> {
  try {
    return await check;
  } catch (error) {
    if (!(error instanceof Verdict)) throw error;
    throw new Verdict(error.status, error.message, { ...error.explanation, ...cause() }, error.points);
  }
}
