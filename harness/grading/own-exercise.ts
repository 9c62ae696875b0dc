import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { messageOf, UsageError } from "../errors.js";
import { hashOf } from "../hash.js";
import { userCache } from "../installation.js";
import { writeWhole } from "../write-whole.js";
import type { LoadedExercise } from "./catalogue.js";
import type { Exercise } from "./exercise.js";

/** An instructor's folder needs no node_modules: "fragmark" is always the copy that is running. */
const thisInstallation: Plugin = {
  name: "fragmark",
  setup(bundler) {
    bundler.onResolve({ filter: /^fragmark(\/|$)/ }, ({ path }) => {
      const module = path === "fragmark" ? "index" : path.replace("fragmark", "api");
      return { path: new URL(`../${module}${extname(import.meta.url)}`, import.meta.url).href, external: true };
    });
  },
};

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    logLevel: "silent",
    define: { "import.meta.url": JSON.stringify(pathToFileURL(entry).href) },
    plugins: [thisInstallation],
  });
  return outputFiles[0]!.text;
}

function contentsOf(folder: string): (string | Uint8Array)[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !/^(fixtures|node_modules|\.git)\b/.test(path) && statSync(join(folder, path)).isFile())
    .sort()
    .flatMap((path) => [path, readFileSync(join(folder, path))]);
}

function validate(exercise: Exercise | undefined, id: string): Exercise {
  if (!exercise?.items?.length) throw new Error("its default export must be defineExercise({ ... }), with items.");
  if (exercise.id !== id) throw new Error(`its id is "${exercise.id}", but its folder is called "${id}".`);
  exercise.items.forEach((item, index, items) => {
    if (items.findIndex((other) => other.id === item.id) < index) throw new Error(`two items are called "${item.id}".`);
    if (!(item.points >= 0)) throw new Error(`the item "${item.id}" needs a number of points.`);
  });
  return exercise;
}

export async function loadOwnExercise(folder: string): Promise<LoadedExercise> {
  const entry = join(folder, "exercise.ts");
  try {
    const code = await bundle(entry);
    const revision = hashOf(code, ...contentsOf(folder));
    const compiled = join(userCache("exercises"), `${revision}.mjs`);
    await writeWhole(compiled, code);
    const module = (await import(pathToFileURL(compiled).href)) as { default?: Exercise };
    return {
      exercise: validate(module.default, basename(folder)),
      folder,
      fixturesFolder: join(folder, "fixtures"),
      revision,
    };
  } catch (error) {
    throw new UsageError(`${entry} cannot be loaded: ${messageOf(error)}`);
  }
}
