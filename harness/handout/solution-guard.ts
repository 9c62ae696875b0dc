import { UsageError } from "../errors.js";
import { decodeText } from "../intake/decode.js";
import { isCode } from "../intake/file-kinds.js";
import type { FileSet } from "./starter.js";

/** Shorter lines, such as declarations, are the same in everyone's code. */
const shortestTellingLine = 24;
const copiedShare = 0.6;

const squeezed = (text: string): string => text.replace(/\s+|\\[nrt]|["'`]/g, "");

/** The lines of a solution that `given`, the text which students get anyway, does not hold. */
function tellingLines(source: string, given: string): string[] {
  const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const lines = code
    .split("\n")
    .filter((line) => !/^\s*(#|layout|uniform|attribute|varying|in |out |precision)/.test(line));
  return [...new Set(lines.map(squeezed))].filter(
    (line) => line.length >= shortestTellingLine && !given.includes(line),
  );
}

/** Stops if a file that is about to be shipped holds most of a solution file, as a backup or a pasted string would. */
export function refuseCopiesOfSolution(solution: FileSet, given: FileSet, shipped: FileSet, folder: string): void {
  const textOf = (content: Uint8Array): string => squeezed(decodeText(content));
  const givenText = [...given.values()].map(textOf).join("\n");
  const texts = [...shipped].map(([path, content]) => ({ path, text: textOf(content) }));
  for (const [name, content] of solution) {
    const lines = isCode(name) ? tellingLines(decodeText(content), givenText) : [];
    const enough = Math.max(1, lines.length * copiedShare);
    const copy = texts.find(({ text }) => lines.filter((line) => text.includes(line)).length >= enough);
    if (copy) {
      throw new UsageError(
        `${copy.path} in ${folder} holds the code of solution/${name}, so students would get it. ` +
          "Move it into solution/ or fixtures/, or out of the exercise's folder.",
      );
    }
  }
}
