/** A place in a user's own file. Lines and columns start at 1. */
export interface SourceLocation {
  path: string;
  line: number;
  column?: number;
}

export interface Diagnostic {
  message: string;
  at?: SourceLocation;
}

/** The handed-in code is at fault: it does not compile, hangs, crashes or passes a limit. */
export class HandInError extends Error {
  constructor(
    message: string,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

/** The code may well be right, but fragmark cannot run or judge it. The item goes to review. */
export class UnsupportedError extends Error {
  constructor(
    message: string,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

/** Bad usage or a broken environment. The command stops with exit code 2. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
