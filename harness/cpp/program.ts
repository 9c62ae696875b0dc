import { posix } from "node:path";
import { HandInError } from "../errors.js";
import type { HandInFile } from "../intake/hand-in.js";
import type { DriverCall, Framework } from "./framework.js";
import { resolveIncludes } from "./includes.js";
import { limits } from "./limits.js";
import type { Recording } from "./recording.js";
import { inSandbox } from "./sandbox/pool.js";

export interface CppProgram {
  /** Makes the calls in order, in a fresh instance with a fresh GL context. */
  run(script: readonly DriverCall[]): Promise<Recording>;
}

const shaderFile = /\.(vert|frag|geom|glsl|[vfg]s|[vfg]sh|shader)$/i;

/**
 * Compiles `sources` and links them with the framework. They can include the rest of `handIn`, and while running
 * can read its shaders and the files beside the first source.
 */
export async function compileCpp(
  framework: Framework,
  sources: readonly HandInFile[],
  handIn: readonly HandInFile[],
): Promise<CppProgram> {
  if (sources.length > limits.sourceFiles) {
    throw new HandInError(`There are ${sources.length} C++ files to compile; the limit is ${limits.sourceFiles}.`);
  }
  const executable = await inSandbox({
    kind: "build",
    framework,
    sources: sources.map(({ path }) => path),
    ...resolveIncludes(sources, handIn, framework.headers),
  });
  const folder = posix.dirname(sources[0]?.path ?? "");
  const files = handIn
    .filter((file) => (shaderFile.test(file.path) || posix.dirname(file.path) === folder) && file.readable)
    .map(({ path, text }) => ({ path, text }));
  return { run: (script) => inSandbox({ kind: "run", executable, script, files, folder }) };
}
