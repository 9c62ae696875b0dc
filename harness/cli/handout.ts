import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError } from "../errors.js";
import { Grader, publicSeed } from "../grading/grader.js";
import { runsCpp } from "../handout/exercise-files.js";
import { gradescopeAutograder, studentKit } from "../handout/kit.js";
import { inFolder } from "../handout/starter.js";
import { refuseFilledFolder, writeFolder, writeZip } from "../handout/write-files.js";
import { printLines } from "../report/printable.js";
import { type CourseOptions, courseSetup } from "./course-setup.js";

export interface HandoutOptions extends CourseOptions {
  out: string;
  gradescope?: boolean;
}

export async function handout(named: string[] | undefined, options: HandoutOptions): Promise<void> {
  const { course, catalogue, graderOptions } = await courseSetup(options);
  const ids = named ?? course.exercises;
  if (!ids?.length) throw new UsageError(`Name the exercises, separated by commas: ${catalogue.ids.join(", ")}.`);
  const exercises = await catalogue.loadAll(ids);
  const { out, gradescope } = options;
  const isZip = /\.zip$/i.test(out);
  if (!gradescope && !isZip) refuseFilledFolder(out);

  // The course file's seed is the instructor's secret. Students never see the autograder, but they do see the kit.
  const grader = new Grader({ ...graderOptions, seed: gradescope ? graderOptions.seed : (options.seed ?? publicSeed) });
  const files = await (gradescope ? gradescopeAutograder : studentKit)({ exercises, course, grader }).finally(() =>
    grader.close(),
  );

  if (gradescope) {
    const path = statSync(out, { throwIfNoEntry: false })?.isDirectory() ? join(out, "autograder.zip") : out;
    await writeZip(path, files);
    printLines([`Wrote ${path}, on seed ${grader.seed}. Upload it under "Configure Autograder" in Gradescope.`]);
    if (exercises.some(runsCpp))
      printLines(['Compiling C++ needs 1.5 GB of memory: set it under "Autograder Settings".']);
  } else {
    await (isZip ? writeZip(out, inFolder(basename(out).slice(0, -4) || "kit", files)) : writeFolder(out, files));
    printLines([`Wrote ${out}, on seed ${grader.seed}. Students run "npm start" in it.`]);
  }
}
