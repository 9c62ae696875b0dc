import { readFileSync } from "node:fs";
import { analyseShader } from "../../glsl/analyse.js";
import type { Shader } from "../../glsl/ast.js";
import { linkProgram } from "../../glsl/link.js";
import type { Stage } from "../../glsl/program.js";
import { once } from "../../once.js";
import type { Draw, Pixels } from "../../render/draw-list.js";

const shader = (stage: Stage, path: string): Shader =>
  analyseShader({ stage, path, text: readFileSync(new URL(path, import.meta.url), "utf8") });
const program = once(() => linkProgram([shader("vertex", "backdrop.vert"), shader("fragment", "backdrop.frag")]));
const corners = Float32Array.of(-1, -1, 3, -1, -1, 3);

/** Fills the frame with a picture, for the student's draws to go over. */
export function backdrop(image: Pixels): Draw {
  const textures = { picture: { image, wrap: "clamp" } } as const;
  return {
    kind: "draw",
    program: program(),
    vertexCount: 3,
    attributes: { corner: { size: 2, data: corners } },
    uniforms: {},
    textures,
  };
}
