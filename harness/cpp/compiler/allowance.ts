import { HandInError, UnsupportedError } from "../../errors.js";
import type { TextFile } from "../framework.js";
import { limits } from "../limits.js";

/** A template whose name comes again, with arguments, soon after its head. */
const recursiveTemplate = /\btemplate\s*<[^;{]{0,200}?\b(\w+)\s*[({:][^]{0,1000}?\b\1\s*</;
const largeLibrary = /<(regex|random|chrono|thread|future|filesystem|format|print|ranges)>|\b(ranges|views)::/;

/** The compiler's first run is slower, until V8 has optimised it. */
let warmingSeconds = 2;

/**
 * How long a file may take to compile, and what it means if it takes longer. Runaway macros soon meet the limit on
 * memory, so only a recursive template of the student's is a likely cause. Any other slow file may well be correct.
 */
export function allowanceFor(path: string, files: readonly TextFile[]): [seconds: number, overrun: Error] {
  const has = (pattern: RegExp): boolean => files.some(({ text }) => pattern.test(text));
  const extra = warmingSeconds;
  warmingSeconds = 0;
  return has(recursiveTemplate) && !has(largeLibrary)
    ? [
        limits.templateSeconds + extra,
        new HandInError(`Compiling ${path} takes too long. Does a template expand without end?`),
      ]
    : [limits.compilerSeconds, new UnsupportedError(`Compiling ${path} takes longer than fragmark allows.`)];
}
