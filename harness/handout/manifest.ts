import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "../installation.js";

type Versions = Record<string, string>;

interface Manifest {
  name: string;
  version: string;
  type: string;
  engines: Versions;
  exports: unknown;
  dependencies: Versions;
  optionalDependencies: Versions;
}

const readManifest = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** 100 MB that only C++ needs. */
const compiler = "@yowasp/clang";

/** The versions in use here, so that a student's marks come from the same code as the instructor's. */
function pinned(wanted: Versions): Versions {
  const { resolve } = createRequire(join(packageRoot, "package.json"));
  const pin = ([name, range]: [string, string]): [string, string] => {
    const folder = resolve
      .paths(name)
      ?.map((path) => join(path, name))
      .find((path) => existsSync(join(path, "package.json")));
    return [name, folder ? readManifest(folder).version : range];
  };
  return Object.fromEntries(Object.entries(wanted).map(pin));
}

/** The grader's own package.json in a kit. It lets rubrics import "fragmark". */
export function graderManifest(): object {
  const { name, version, type, exports } = readManifest(packageRoot);
  return { name, version, type, exports };
}

/** The package.json at the top of a kit, which installs the grader's libraries. */
export function kitManifest(graderFolder: string, hasCpp: boolean): object {
  const { version, engines, dependencies, optionalDependencies } = readManifest(packageRoot);
  const needed = Object.entries(dependencies).filter(([name]) => hasCpp || name !== compiler);
  return {
    name: "fragmark-kit",
    version,
    private: true,
    engines,
    bin: { fragmark: `${graderFolder}/dist/harness/cli/main.js` },
    scripts: { start: `node ${graderFolder}/dist/harness/handout/kit-start.js` },
    dependencies: pinned(Object.fromEntries(needed)),
    optionalDependencies: pinned(optionalDependencies),
  };
}
