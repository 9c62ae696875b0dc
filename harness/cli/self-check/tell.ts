import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { studentTotals } from "../../decisions/student-totals.js";
import { messageOf } from "../../errors.js";
import { hashOf } from "../../hash.js";
import { userCache } from "../../installation.js";
import { sourceLinesOf } from "../../report/assets.js";
import { renderFeedback } from "../../report/html/student/student-page.js";
import { printable } from "../../report/printable.js";
import { scoresInBrief, terminalOf, terminalVerdicts } from "../../report/terminal.js";
import { writeWhole } from "../../write-whole.js";
import type { SelfCheck } from "./self-check.js";

export function printVerdicts({ results, assets }: SelfCheck): void {
  const verdicts = results.exercises.map(({ id, title }) => {
    const submission = results.submissions.find(({ exercise }) => exercise === id)!;
    return terminalVerdicts(submission, title, sourceLinesOf(submission, assets), terminalOf(process.stdout));
  });
  const brief = verdicts.length > 1 ? [printable(scoresInBrief(results.submissions))] : [];
  console.log([...verdicts, ...brief].join("\n\n\n"));
}

/** JSON escapes only the first block of control characters, and a terminal obeys the second too. */
export function printJson({ results }: SelfCheck, indent?: number): void {
  const json = JSON.stringify(results, null, indent);
  console.log(json.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`));
}

/** Kept out of the student's folder, which is about to be handed in. */
export function defaultReportFile(handInPath: string): string {
  return join(userCache("checks"), `${hashOf(resolve(handInPath)).slice(0, 8)}.html`);
}

/** Gives the report's address. The verdicts stand even if it cannot be written. */
export async function writeOwnReport({ results, assets }: SelfCheck, file: string): Promise<string | undefined> {
  try {
    await writeWhole(file, renderFeedback(results, studentTotals(results.submissions)[0]!, assets));
    return pathToFileURL(file).href;
  } catch (error) {
    console.error(printable(`fragmark: The report could not be written to ${file}: ${messageOf(error)}`));
    return undefined;
  }
}
