import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import pLimit from "p-limit";
import type { Results } from "../../grading/results.js";
import { hashOf } from "../../hash.js";
import { version } from "../../installation.js";
import { writeWhole } from "../../write-whole.js";
import { assetsIn, loadAssets } from "../assets.js";
import { renderClassPage } from "./class/class-page.js";
import { FEEDBACK_FOLDER, STUDENTS_FOLDER } from "./links.js";
import { type RosterEntry, rosterOf } from "./roster.js";
import { StampedFolder } from "./stamped-folder.js";
import { renderFeedback, renderStudentPage, studentTrimmings } from "./student/student-page.js";

const STUDENTS_AT_ONCE = 2;

/** Changes with the code that lays the pages out. */
function layoutHash(): string {
  const folder = fileURLToPath(new URL("..", import.meta.url));
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.(js|css)$/.test(name));
  return hashOf(version, studentTrimmings().script, ...files.sort().map((name) => readFileSync(join(folder, name))));
}

/** Writes index.html, and a page and a feedback file for each student. The assets must be in `<folder>/assets`. */
export async function writeHtmlReport(results: Results, folder: string): Promise<void> {
  const roster = rosterOf(results);
  const pages = new StampedFolder(join(folder, STUDENTS_FOLDER));
  const feedback = new StampedFolder(join(folder, FEEDBACK_FOLDER));
  const names = new Set(roster.map(({ page }) => page));
  pages.keepOnly(names);
  feedback.keepOnly(names);

  const run = hashOf(layoutHash(), JSON.stringify([results.seed, results.renderer, results.exercises]));
  const writePagesOf = async (student: RosterEntry, index: number): Promise<void> => {
    const neighbours = { previous: roster[index - 1]?.page, next: roster[index + 1]?.page };
    const stamp = hashOf(run, JSON.stringify([student, neighbours]));
    if (pages.holds(student.page, stamp) && feedback.holds(student.page, stamp)) return;

    const assets = loadAssets(student.submissions, assetsIn(folder));
    const writtenStamp = assets.complete ? stamp : "incomplete";
    await Promise.all([
      pages.write(student.page, writtenStamp, renderStudentPage(results, student, assets, neighbours)),
      feedback.write(student.page, writtenStamp, renderFeedback(results, student, assets)),
    ]);
  };
  const limit = pLimit(STUDENTS_AT_ONCE);
  await Promise.all(roster.map((student, index) => limit(writePagesOf, student, index)));
  await writeWhole(join(folder, "index.html"), renderClassPage(results, roster));
}
