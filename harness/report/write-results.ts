import { join } from "node:path";
import type { Results } from "../grading/results.js";
import { writeWhole } from "../write-whole.js";
import { gradesCsv } from "./grades-csv.js";
import { writeHtmlReport } from "./html/write-report.js";

/** Writes results.json, grades.csv and the report. The marks come first, so that a failing page cannot lose them. */
export async function writeResults(results: Results, folder: string): Promise<void> {
  await writeWhole(join(folder, "results.json"), JSON.stringify(results));
  await writeWhole(join(folder, "grades.csv"), gradesCsv(results));
  await writeHtmlReport(results, folder);
}
