import { posix } from "node:path";
import type { Stage } from "../glsl/program.js";
import type { HandInFile } from "../intake/hand-in.js";

const stageWords: Record<Stage, string> = {
  vertex: "vertexshader|vertex|vshader|vert|vsh|vs|vp|glslv|vglsl",
  geometry: "geometryshader|geometry|gshader|geom|gsh|gs|gp|glslg|gglsl",
  fragment: "fragmentshader|fragment|fshader|frag|pixel|fsh|psh|fs|ps|fp|glslf|fglsl",
};
const stages = Object.keys(stageWords) as Stage[];
const anyStageWord = Object.values(stageWords).join("|");
const neutralEnding = /\.(glsl|essl|glsles|shader|shd|txt)$/i;

function stageByContent(text: string): Stage | undefined {
  if (!/\bvoid\s+main\s*\(/.test(text)) return undefined;
  if (/\bEmitVertex\b/.test(text)) return "geometry";
  if (/\bgl_Position\b/.test(text)) return "vertex";
  return /\bgl_Frag|\bout\s+(\w+p\s+)?vec[34]\b/.test(text) ? "fragment" : undefined;
}

/** Which shader a file is, if any: by its ending, also under a `.glsl` or `.txt`, or else by what it writes. */
export function stageOf(file: HandInFile): Stage | undefined {
  const name = posix.basename(file.path).replace(neutralEnding, "");
  const byName = stages.find((stage) => new RegExp(`\\.(${stageWords[stage]})$`, "i").test(name));
  return byName ?? (neutralEnding.test(file.path) && file.readable ? stageByContent(file.text) : undefined);
}

/** The name that a program's shaders share, in lower case: `WaterVS.vs` and `water_frag.glsl` give "water". */
export function programNameOf(path: string): string {
  return posix
    .basename(path)
    .replace(neutralEnding, "")
    .replace(new RegExp(`\\.(${anyStageWord})$`, "i"), "")
    .replace(/(?<=[a-z\d])(VS|GS|FS|PS|Vert|Geom|Frag|Vertex|Geometry|Fragment)(Shader)?(?![a-z])/, "")
    .replace(new RegExp(`(^|[ ._-])(${anyStageWord})(?![a-z])`, "i"), "")
    .toLowerCase();
}

/** The text without its comments. For a first look at files that may not compile; rubrics judge the syntax tree. */
export function codeOf(file: HandInFile): string {
  return file.readable ? file.text.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, " ") : "";
}
