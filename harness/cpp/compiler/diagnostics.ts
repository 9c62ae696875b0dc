import type { Diagnostic } from "../../errors.js";

export interface CompileError extends Diagnostic {
  /** The compiler's notes on it, each with the file that it points into. */
  notes: { message: string; file: string }[];
  /** The file that the error itself points into, in the compiler's file system. */
  file: string;
}

const longestMessage = 400;

/** An error inside one of our headers is placed at the student's line that led to it. */
export function readErrors(log: string, studentsPath: (path: string) => string | undefined): CompileError[] {
  const errors: CompileError[] = [];
  const lines = log.matchAll(/^(?:(.+?):(\d+):(\d+): )?(?:fatal )?(error|note): (.*)$/gm);
  for (const [, file = "", line, column, kind, text] of lines) {
    const path = studentsPath(file);
    const at = path === undefined ? undefined : { path, line: Number(line), column: Number(column) };
    const message = text!.length > longestMessage ? `${text!.slice(0, longestMessage)}...` : text!;
    const last = errors.at(-1);
    if (kind === "error" && !message.startsWith("too many errors")) errors.push({ message, at, file, notes: [] });
    else if (kind === "note" && last) {
      last.notes.push({ message, file });
      last.at ??= at;
    }
  }
  return errors;
}
