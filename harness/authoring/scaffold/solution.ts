import { posix } from "node:path";
import { SeveralCandidates } from "../../courses/glarena/candidates.js";
import { findShaders, type ShaderBrief, type StageFiles } from "../../courses/glarena/find-shaders.js";
import { ViewerShaders } from "../../courses/glarena/viewer-shaders.js";
import { HandInError, UnsupportedError, UsageError } from "../../errors.js";
import type { Stage } from "../../glsl/program.js";
import type { HandInFile } from "../../intake/hand-in.js";

export interface Solution {
  brief: ShaderBrief;
  shaders: ViewerShaders;
}

const allStages: readonly Stage[] = ["vertex", "geometry", "fragment"];

function sharedStem(files: StageFiles): string | undefined {
  const stems = new Set(Object.values(files).map(({ path }) => posix.basename(path).split(".")[0]));
  return stems.size === 1 ? [...stems][0] : undefined;
}

/** The one program among the files, or the one called `id`. Without `name`, students must use its own. */
export function readSolution(files: readonly HandInFile[], folder: string, id: string, name?: string): Solution {
  try {
    const found = findShaders(files, { name: id, stages: allStages, looksLike: () => true });
    if (!found?.vertex || !found.fragment) {
      throw new UsageError(`${folder} must hold a vertex and a fragment shader, such as ${id}.vert and ${id}.frag.`);
    }
    const brief = { name: name ?? sharedStem(found) ?? id, stages: allStages.filter((stage) => found[stage]) };
    const shaders = new ViewerShaders(brief, found);
    shaders.program();
    return { brief, shaders };
  } catch (error) {
    if (error instanceof SeveralCandidates) {
      throw new UsageError(
        `${folder} holds several programs: ${error.paths.slice(0, 5).join(", ")}. Give the id of one, or a folder with only one.`,
      );
    }
    if (!(error instanceof HandInError || error instanceof UnsupportedError)) throw error;
    throw new UsageError(`The solution cannot be used. ${error.message}`);
  }
}
