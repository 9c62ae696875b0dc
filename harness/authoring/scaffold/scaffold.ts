import { existsSync, readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { byName } from "../../courses/glarena/candidates.js";
import type { Grab } from "../../courses/glarena/script/play.js";
import { readGrabs } from "../../courses/glarena/script/scripted-shaders.js";
import { ViewerShaders } from "../../courses/glarena/viewer-shaders.js";
import { HandInError, UnsupportedError, UsageError } from "../../errors.js";
import type { FileSet } from "../../handout/starter.js";
import { writeFolder } from "../../handout/write-files.js";
import type { HandInFile } from "../../intake/hand-in.js";
import { readHandIn } from "../../intake/read-hand-in.js";
import type { RenderPool } from "../../render/pool.js";
import { type Plan, planRubric, rangesOf } from "./plan.js";
import { readSolution } from "./solution.js";
import { generatedScript, scriptName, stagedScript, type Staging } from "./staging.js";
import { fileName, rubricOf, starterOf, statementOf } from "./texts.js";

export interface ScaffoldOptions {
  from: string;
  script?: string;
  assets?: string[];
  name?: string;
}

function scriptAmong(files: readonly HandInFile[], from: string, name: string): string | undefined {
  const all = files.map(({ path }) => path).filter((path) => /\.test$/i.test(path) && existsSync(join(from, path)));
  const scripts = all.length > 1 ? byName(all, name, (path) => path.replace(/\.test$/i, "")) : all;
  if (all.length > 1 && scripts.length !== 1)
    throw new UsageError(`${from} holds ${all.length} test scripts. Choose one with --script.`);
  return scripts[0] && join(from, scripts[0]);
}

/** Plays the script from copies of its files alone, as grading will. */
async function grabsOf({ files }: Staging): Promise<Grab[]> {
  const folder = await mkdtemp(join(tmpdir(), "fragmark-new-"));
  try {
    await writeFolder(folder, files);
    return readGrabs(pathToFileURL(join(folder, scriptName)));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The files of a new exercise, with a rubric that is planned by drawing the solution. */
export async function scaffold(
  id: string,
  options: ScaffoldOptions,
  pool: RenderPool,
): Promise<{ files: FileSet; warnings: string[] }> {
  const { from, assets = [] } = options;
  const { files } = await readHandIn(from);
  const solution = readSolution(files, from, id, options.name);
  const { brief, shaders } = solution;
  const script = options.script ?? scriptAmong(files, from, brief.name);
  const staging = script ? stagedScript(script, [from, ...assets]) : generatedScript(rangesOf(solution, []));
  const grabs = await grabsOf(staging);
  const starter = starterOf(solution);
  const plan: Plan = await pool
    .use((gpu) => planRubric(solution, new ViewerShaders(brief, starter), grabs, gpu))
    .catch((error: unknown) => {
      const isTheSolutions = error instanceof HandInError || error instanceof UnsupportedError;
      throw isTheSolutions ? new UsageError(`The solution cannot be drawn. ${error.message}`) : error;
    });

  const ownStatement = join(from, posix.dirname(shaders.files.vertex!.path), "statement.md");
  const texts = [
    ["exercise.ts", rubricOf(id, solution, plan)],
    ...brief.stages.flatMap((stage) => [
      [`solution/${fileName(solution, stage)}`, shaders.files[stage]!.text],
      [`starter/${fileName(solution, stage)}`, starter[stage]!.text],
    ]),
  ];
  const statement = existsSync(ownStatement) ? readFileSync(ownStatement) : Buffer.from(statementOf(id, solution));
  return {
    files: new Map([
      ...staging.files,
      ...texts.map(([path, text]) => [path!, Buffer.from(text!)] as const),
      ["statement.md", statement],
    ]),
    warnings: [...staging.warnings, ...plan.warnings],
  };
}
