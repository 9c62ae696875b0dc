import { existsSync } from "node:fs";
import { join } from "node:path";
import { starterFiles } from "../handout/starter.js";
import { printLines } from "../report/printable.js";
import { writeWhole } from "../write-whole.js";
import { type CourseOptions, courseSetup } from "./course-setup.js";

export async function start(id: string, named: string | undefined, options: CourseOptions): Promise<void> {
  const loaded = await (await courseSetup(options)).catalogue.load(id);
  const folder = named ?? loaded.exercise.id;
  for (const [name, content] of starterFiles(loaded)) {
    const path = join(folder, name);
    const isTheirs = existsSync(path);
    if (!isTheirs) await writeWhole(path, content);
    printLines([isTheirs ? `Kept your ${path}` : `Wrote ${path}`]);
  }
  const quoted = /\s/.test(folder) ? `"${folder}"` : folder;
  printLines([`Read statement.md, then check your work with: fragmark check ${id} ${quoted} --open`]);
}
