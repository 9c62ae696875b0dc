import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { LoadedExercise } from "../grading/catalogue.js";
import { generateClass } from "./generated-class.js";
import { timeCommand } from "./run-command.js";

/** In kilobytes, with shared pages counted once. A process that has just ended counts as nothing. */
function treeMemory(pid: string): number {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1] ?? 0);
    return children.reduce((sum, child) => sum + treeMemory(child), own);
  } catch {
    return 0;
  }
}

/** Time and peak memory for a class, and the time to grade it again from the cache. Memory is measured on Linux only. */
export async function scale(
  loaded: LoadedExercise,
  scratch: string,
  students: number,
): Promise<Record<string, string>> {
  const folder = join(scratch, `class-of-${students}`);
  generateClass(loaded, folder, students);
  // A seed that no earlier run used, or its results would be in the cache.
  const args = [
    "grade",
    folder,
    "--exercise",
    loaded.exercise.id,
    "--out",
    `${folder}-report`,
    "--seed",
    String(Date.now()),
  ];
  let peak = 0;
  let sampler: NodeJS.Timeout | undefined;
  const first = await timeCommand(args, ({ pid }) => {
    sampler = setInterval(() => (peak = Math.max(peak, treeMemory(String(pid)))), 1000);
  }).finally(() => clearInterval(sampler));
  const again = await timeCommand(args);
  return {
    students: String(students),
    seconds: (first / 1000).toFixed(1),
    "ms a student": (first / students).toFixed(0),
    "peak MB": existsSync("/proc/self/smaps_rollup") ? (peak / 1024).toFixed(0) : "not measured",
    "regrade, s": (again / 1000).toFixed(2),
    "times faster": (first / again).toFixed(0),
  };
}
