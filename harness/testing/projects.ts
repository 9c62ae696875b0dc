import { join } from "node:path";
import { Project } from "../courses/gameloft/config/project.js";
import { Verdict } from "../grading/verdict.js";
import { packageRoot } from "../installation.js";
import { textFile } from "../intake/files.js";
import { readHandIn } from "../intake/read-hand-in.js";

/** An exercise's solution, with replacements made in each of its files and perhaps more C++. */
export async function solutionProject(id, edits, cpp = undefined) {
  const { files } = await readHandIn(join(packageRoot, "reference", id, "solution"));
  const edited = files.map(({ path, text }) =>
    textFile(
      path,
      edits.reduce((all, [from, to]) => all.replace(from, to), text),
    ),
  );
  return new Project(cpp ? [...edited, textFile("More.cpp", cpp)] : edited);
}

/** The status and the message that a check ends with. */
export async function outcomeOf(check, project) {
  try {
    return ["pass", await check(project)];
  } catch (error) {
    if (!(error instanceof Verdict)) throw error;
    return [error.status, error.message];
  }
}
