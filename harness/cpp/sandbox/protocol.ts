import { type Diagnostic, HandInError, messageOf, UnsupportedError } from "../../errors.js";
import type { BuildRequest } from "../compiler/build.js";
import type { Executable } from "../framework.js";
import type { Recording } from "../recording.js";
import type { RunRequest } from "../runtime/execute.js";

export type Job = ({ kind: "build" } & BuildRequest) | ({ kind: "run" } & RunRequest);
export type ResultOf<Asked extends Job> = Asked["kind"] extends "build" ? Executable : Recording;

/** From here on the job may take this much processor time, or it ends with `overrun`. */
export interface Allowance {
  seconds: number;
  /** The thread to time, where the system can. */
  thread?: string;
  overrun: Failure;
}

export interface Failure {
  fault: "hand-in" | "unsupported" | "ours";
  message: string;
  diagnostics?: readonly Diagnostic[];
}

export interface Reply {
  result?: Executable | Recording;
  failure?: Failure;
  /** The process is not fit for another job. */
  spent?: boolean;
}

export function failureOf(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof HandInError) return { fault: "hand-in", message, diagnostics: error.diagnostics };
  if (error instanceof UnsupportedError) return { fault: "unsupported", message, diagnostics: error.diagnostics };
  return { fault: "ours", message };
}

export function errorOf({ fault, message, diagnostics }: Failure): Error {
  if (fault === "ours") return new Error(message);
  return new (fault === "hand-in" ? HandInError : UnsupportedError)(message, diagnostics);
}
