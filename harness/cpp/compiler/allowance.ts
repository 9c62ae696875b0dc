import { HandInError, UnsupportedError } from "../../errors.js";
import type { TextFile } from "../framework.js";
import { limits } from "../limits.js";

const ownTemplate = /\btemplate\s*</;
const largeLibrary = /<(regex|random|chrono|thread|future|filesystem|format|print|ranges)>|\b(ranges|views)::/;

/** The compiler's first run is slower, until V8 has optimised it. */
let warmingSeconds = 2;

/**
 * How long a file may take to compile, and what it means if it takes longer. Runaway macros soon meet the limit on
 * memory, so only templates of the student's own are a likely cause. Any other slow file may well be correct.
 */
export function allowanceFor(path: string, files: readonly TextFile[]): [seconds: number, overrun: Error] {
  const has = (pattern: RegExp): boolean => files.some(({ text }) => pattern.test(text));
  const extra = warmingSeconds;
  warmingSeconds = 0;
  return has(ownTemplate) && !has(largeLibrary)
    ? [
        limits.templateSeconds + extra,
        new HandInError(`Compiling ${path} takes too long. Does a template expand without end?`),
      ]
    : [limits.compilerSeconds, new UnsupportedError(`Compiling ${path} takes longer than fragmark allows.`)];
}
