import { type StudentTotal, studentTotals } from "../../decisions/student-totals.js";
import type { Results } from "../../grading/results.js";
import { pageNames } from "./file-names.js";

export interface RosterEntry extends StudentTotal {
  /** The file name of both the student's page and the feedback file. */
  page: string;
}

export function rosterOf(results: Results): RosterEntry[] {
  const totals = studentTotals(results.submissions);
  const pages = pageNames(totals.map(({ student }) => student));
  return totals.map((total) => ({ ...total, page: pages.get(total.student)! }));
}
