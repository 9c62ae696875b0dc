import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { proveSolution, proveStarter } from "../authoring/prove.js";
import { scaffold, type ScaffoldOptions } from "../authoring/scaffold/scaffold.js";
import { UsageError } from "../errors.js";
import { Catalogue } from "../grading/catalogue.js";
import { Grader } from "../grading/grader.js";
import { writeFolder } from "../handout/write-files.js";
import { printLines } from "../report/printable.js";
import { printFinding } from "./verify.js";

interface NewOptions extends ScaffoldOptions {
  out: string;
  browser?: string;
}

const plainName = /^[\p{L}\d][\p{L}\d_-]*$/u;

export async function newExercise(id: string, options: NewOptions): Promise<void> {
  const odd = [id, options.name ?? id].find((name) => !plainName.test(name));
  if (odd !== undefined) throw new UsageError(`"${odd}" cannot be a name. Use letters, digits, - and _.`);
  const folder = basename(resolve(options.out)) === id ? options.out : join(options.out, id);
  if (existsSync(folder) && readdirSync(folder).length > 0) {
    throw new UsageError(`${folder} exists already. Remove it, or choose another id or --out.`);
  }
  const catalogue = new Catalogue();
  const grader = new Grader({ browser: options.browser });
  try {
    const { files, warnings } = await scaffold(id, options, grader.pool);
    await writeFolder(folder, files);
    const loaded = await catalogue.load(resolve(folder));
    const width = Math.max(...loaded.exercise.items.map((item) => item.id.length));
    printLines([
      `Wrote ${folder}`,
      ...loaded.exercise.items.map(
        (item) => `  ${item.id.padEnd(width)} ${String(item.points).padStart(5)}  ${item.title}`,
      ),
      ...warnings.map((warning) => `Warning: ${warning}`),
    ]);
    const proof = { loaded, graderFor: (): Grader => grader, jobs: 1 };
    for (const prove of [proveSolution, proveStarter]) printFinding(await prove(proof));
    const isFoundById = resolve(folder) === resolve("exercises", id) && !catalogue.ids.includes(id);
    printLines([
      `Describe the task in ${join(folder, "statement.md")}, and then run: fragmark verify ${isFoundById ? id : folder}`,
    ]);
  } finally {
    await grader.close();
  }
}
