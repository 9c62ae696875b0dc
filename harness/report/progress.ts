import type { Results, SubmissionResult, SubmissionStatus } from "../grading/results.js";
import { printable } from "./printable.js";

const barWidth = 30;

/** A bar on a terminal, and a line for each hand-in elsewhere. */
export class Progress {
  private done = 0;

  constructor(
    private readonly total: number,
    private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stdout,
  ) {}

  advance({ student, exercise, status, score, maxScore }: SubmissionResult): void {
    const count = `${++this.done}/${this.total}`;
    if (!this.stream.isTTY) {
      this.stream.write(`[${count}] ${printable(student)} ${exercise}: ${score}/${maxScore} ${status}\n`);
      return;
    }
    const bar = "█".repeat(Math.round((barWidth * this.done) / this.total)).padEnd(barWidth, "░");
    this.stream.write(`\r${bar} ${count}${this.done === this.total ? "\n" : ""}`);
  }
}

export function batchSummary({ submissions, strays }: Results): string {
  const labels: Record<SubmissionStatus, string> = {
    graded: "graded",
    review: "to review",
    missing: "missing",
    error: "failed in fragmark",
  };
  const counts = Object.entries(labels).flatMap(([status, label]) => {
    const count = submissions.filter((submission) => submission.status === status).length;
    return count > 0 ? `${count} ${label}` : [];
  });
  const students = new Set(submissions.map(({ student }) => student)).size;
  const unassigned = strays.map(({ path, cause }) => printable(`Not graded: ${path}: ${cause}`));
  return [...unassigned, `${students} ${students === 1 ? "student" : "students"}: ${counts.join(", ")}.`].join("\n");
}
