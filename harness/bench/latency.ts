import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import type { LoadedExercise } from "../grading/catalogue.js";
import { copyDistinct } from "./generated-class.js";
import { median, repeated, startCommand, timeCommand } from "./run-command.js";

async function saveToVerdict(id: string, folder: string, save: (serial: number) => void): Promise<number> {
  const watcher = startCommand(["check", id, folder, "--watch", "--json"], "ignore");
  try {
    const verdicts = createInterface({ input: watcher.stdout! });
    await once(verdicts, "line");
    const times = await repeated(5, async (turn) => {
      await setTimeout(500);
      const start = performance.now();
      save(100 + turn);
      await once(verdicts, "line");
      return performance.now() - start;
    });
    return median(times);
  } finally {
    watcher.kill("SIGINT");
    await once(watcher, "close");
  }
}

/** What a student waits for: `check` from a cold process, and a verdict after a save under `--watch`. */
export async function latency(
  { exercise: { id }, folder }: LoadedExercise,
  scratch: string,
): Promise<Record<string, string>> {
  const work = join(scratch, id, "self-check");
  const save = (serial: number): void => copyDistinct(join(folder, "solution"), work, serial);
  const cold = await repeated(
    3,
    (turn) => (save(turn + 1), timeCommand(["check", id, work, "--report", join(scratch, "check.html")])),
  );
  return {
    exercise: id,
    "cold check, ms": median(cold).toFixed(0),
    "save to verdict, ms": (await saveToVerdict(id, work, save)).toFixed(0),
  };
}
