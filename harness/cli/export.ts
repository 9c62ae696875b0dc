import { existsSync } from "node:fs";
import { applyDecisions } from "../decisions/apply-decisions.js";
import { defaultDecisionsFile, readDecisions } from "../decisions/decisions-file.js";
import { readResults } from "../decisions/results-file.js";
import { readUsersFile } from "../decisions/settings-file.js";
import { decisionWarnings } from "../decisions/warnings.js";
import { printLines } from "../report/printable.js";
import { fillRoster } from "../report/sheets/fill-roster.js";
import { writeWhole } from "../write-whole.js";

export interface ExportOptions {
  to: "canvas" | "moodle";
  roster: string;
  out: string;
  exercise?: string[];
  assignment?: string;
  decisions?: string;
}

export async function exportGrades(path: string, options: ExportOptions): Promise<void> {
  const { results: graded, folder } = await readResults(path);
  const usual = [graded.decisionsFile, defaultDecisionsFile(folder)].filter((file) => file && existsSync(file));
  const file = options.decisions ?? usual[0];
  // Where the file is out of reach, the results still hold what it said when they were graded.
  const results = applyDecisions(graded, file ? await readDecisions(file) : (graded.decisions ?? []));

  const roster = await readUsersFile(options.roster, "the roster");
  const { content, summary } = fillRoster(results, roster, { ...options, exercises: options.exercise });
  await writeWhole(options.out, content);
  printLines([
    ...(file ? [`Decisions: ${file}`] : []),
    ...decisionWarnings(results),
    ...summary,
    `Upload ${options.out}`,
  ]);
}
