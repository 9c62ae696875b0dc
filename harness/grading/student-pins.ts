import { posix } from "node:path";
import { messageOf } from "../errors.js";
import { pinFileName } from "../intake/file-kinds.js";
import type { HandInFile } from "../intake/hand-in.js";
import type { Pins } from "./results.js";

/** The pins that a student handed in for one exercise: `{ "<exercise>": { "<role>": "<name>" } }`. */
export function studentPins(files: readonly HandInFile[], exercise: string, note: (text: string) => void): Pins {
  const file = files.find(({ path }) => posix.basename(path).toLowerCase() === pinFileName);
  if (!file) return {};
  try {
    const pins = (JSON.parse(file.text) as Record<string, unknown>)[exercise] ?? {};
    const isValid = typeof pins === "object" && Object.values(pins).every((name) => typeof name === "string");
    if (!isValid) throw new Error(`"${exercise}" must map each role to a name in quotes.`);
    return pins as Pins;
  } catch (error) {
    note(`${file.path} was ignored: ${messageOf(error)}`);
    return {};
  }
}
