import type { SubmissionResult } from "../grading/results.js";
import type { LmsIdentity } from "../intake/hand-in.js";
import { totalOf } from "./scores.js";

export interface StudentTotal {
  student: string;
  lms?: LmsIdentity;
  submissions: SubmissionResult[];
  /** Left out while any of the student's work awaits review or met an error. */
  score?: number;
  maxScore: number;
}

export const isSettled = ({ status }: SubmissionResult): boolean => status === "graded" || status === "missing";

export function studentTotals(all: readonly SubmissionResult[]): StudentTotal[] {
  const byStudent = new Map<string, SubmissionResult[]>();
  for (const one of all) byStudent.set(one.student, [...(byStudent.get(one.student) ?? []), one]);
  return [...byStudent].map(([student, submissions]) => ({
    student,
    lms: submissions[0]?.lms,
    submissions,
    score: submissions.every(isSettled) ? totalOf(submissions, "score") : undefined,
    maxScore: totalOf(submissions, "maxScore"),
  }));
}
