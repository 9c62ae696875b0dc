import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Course } from "../decisions/course-file.js";
import type { LoadedExercise } from "../grading/catalogue.js";
import type { Grader } from "../grading/grader.js";
import { builtFile, packageRoot } from "../installation.js";
import { kitGraderFolder } from "../intake/file-kinds.js";
import { assetEnding } from "../scene/course-assets.js";
import { exerciseFiles, isPrivate, runsCpp } from "./exercise-files.js";
import { graderManifest, kitManifest } from "./manifest.js";
import { type FileSet, filesUnder, inFolder, starterFiles } from "./starter.js";

export interface KitPlan {
  exercises: readonly LoadedExercise[];
  course: Course;
  /** Its seed is the kit's. */
  grader: Grader;
}

const json = (value: object): Buffer => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
const template = (name: string): string => readFileSync(new URL(name, import.meta.url), "utf8");

/** A copy of fragmark that has only these exercises, and none of their solutions. */
async function graderFiles({ exercises, course, grader }: KitPlan): Promise<FileSet> {
  const ids = exercises.map(({ exercise }) => exercise.id);
  const points = Object.fromEntries(Object.entries(course.points).filter(([id]) => ids.includes(id)));
  // The folder may be the Resources of the instructor's own project, with its shaders and settings.
  const assets: FileSet = course.assets ? filesUnder(course.assets, { only: assetEnding }) : new Map();
  const sets: FileSet[] = [
    inFolder("dist", filesUnder(builtFile(""), { except: (path) => path === "reference" || path.endsWith(".d.ts") })),
    inFolder("assets", assets),
    new Map([
      ["package.json", json(graderManifest())],
      [
        "course.json",
        json({ exercises: ids, seed: grader.seed, points, assets: assets.size > 0 ? "assets" : undefined }),
      ],
    ]),
  ];
  for (const loaded of exercises) {
    const path = `reference/${loaded.exercise.id}`;
    sets.push(inFolder(path, await exerciseFiles(loaded, grader)));
    const isBuiltIn = loaded.folder === join(packageRoot, path);
    if (isBuiltIn) sets.push(inFolder(`dist/${path}`, filesUnder(builtFile(path), { except: isPrivate })));
  }
  return new Map(sets.flatMap((set) => [...set]));
}

async function installable(plan: KitPlan): Promise<FileSet> {
  const files = inFolder(kitGraderFolder, await graderFiles(plan));
  return files.set("package.json", json(kitManifest(kitGraderFolder, plan.exercises.some(runsCpp))));
}

export async function studentKit(plan: KitPlan): Promise<FileSet> {
  const list = plan.exercises.map(({ exercise: { id, title } }) => `- [${title}](${id}/statement.md), in \`${id}/\``);
  const readme = template("kit-readme.md")
    .replace("{{exercises}}", () => list.join("\n"))
    .replaceAll("{{id}}", () => plan.exercises[0]?.exercise.id ?? "");
  return new Map([
    ...(await installable(plan)),
    ...plan.exercises.flatMap((loaded) => [...inFolder(loaded.exercise.id, starterFiles(loaded))]),
    ["README.md", Buffer.from(readme)],
    [".gitignore", Buffer.from("node_modules\n")],
  ]);
}

export async function gradescopeAutograder(plan: KitPlan): Promise<FileSet> {
  const files = await installable(plan);
  for (const name of ["setup.sh", "run_autograder"]) files.set(name, Buffer.from(template(`gradescope/${name}`)));
  return files;
}
