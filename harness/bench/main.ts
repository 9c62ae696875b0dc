import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { exerciseList, wholeNumber } from "../cli/options.js";
import { Catalogue } from "../grading/catalogue.js";
import { RenderPool } from "../render/pool.js";
import { latency } from "./latency.js";
import { scale } from "./scale.js";
import { throughput } from "./throughput.js";

const command = new Command("npm run bench --")
  .addArgument(new Argument("[part]").choices(["throughput", "latency", "scale"]).default("throughput"))
  .option("-e, --exercise <ids>", "exercises, separated by commas; scale takes the first", exerciseList)
  .option("--students <n>", "hand-ins to time for each exercise", wholeNumber(1), 100)
  .parse();
const { exercise, students } = command.opts<{ exercise?: string[]; students: number }>();
const [part] = command.processedArgs as [string];

/** Prints each row as soon as it is known, since one may take a minute. */
async function printTable<Subject>(
  subjects: readonly Subject[],
  measure: (subject: Subject) => Promise<Record<string, string>>,
): Promise<void> {
  const line = (cells: string[]): void =>
    console.log(
      cells
        .map((cell) => cell.padEnd(20))
        .join("")
        .trimEnd(),
    );
  for (const [index, subject] of subjects.entries()) {
    const row = await measure(subject);
    if (index === 0) line(Object.keys(row));
    line(Object.values(row));
  }
}

const exercises = await new Catalogue().loadAll(exercise);
const pool = new RenderPool();
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n${await pool.renderer()}\n`,
);
await pool.close();

const scratch = mkdtempSync(join(tmpdir(), "fragmark-bench-"));
try {
  if (part === "throughput") await printTable(exercises, (loaded) => throughput(loaded, scratch, students));
  else if (part === "latency") await printTable(exercises, (loaded) => latency(loaded, scratch));
  else await printTable([100, 1000], (size) => scale(exercises[0]!, scratch, size));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
