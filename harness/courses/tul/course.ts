import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Framework } from "../../cpp/framework.js";
import { analyseShader } from "../../glsl/analyse.js";
import type { Shader } from "../../glsl/ast.js";
import { once } from "../../once.js";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** scene.h, with a driver whose entries are `addObject(x, y, z, transparent)`, `start(r, g, b)` and `frame(x, y, z)`. */
export const sceneFramework: Framework = {
  name: "tul",
  standard: "c++20",
  libraries: ["glm"],
  folder: pathOf("framework"),
  prelude: "scene.h",
  headers: ["scene.h"],
};

const shader = (stage: Shader["stage"], path: string): (() => Shader) =>
  once(() => analyseShader({ stage, path, text: readFileSync(pathOf(path), "utf8") }));

/** Lights an object, and passes on `color` and `eyePosition`. */
export const objectVertexShader = shader("vertex", "object.vert");
export const plainFragmentShader = shader("fragment", "object.frag");
