import { analyseShader } from "../../glsl/analyse.js";
import type { Shader, Variable } from "../../glsl/ast.js";
import { linkProgram } from "../../glsl/link.js";
import type { Program, Stage } from "../../glsl/program.js";

// Stand-ins let one stage be judged when its partner is missing or wrong.

const floatVariables = (shader: Shader, storage: "in" | "out"): Variable[] =>
  shader.globals.filter(
    ({ type, block, ...variable }) => variable.storage === storage && !block && /^(float|vec\d)$/.test(type.name),
  );

const declared = (storage: "in" | "out", { interpolation, type, name }: Variable): string =>
  `${interpolation ?? ""} ${storage} ${type.name} ${name};`;

const standIn = (stage: Stage, ...lines: string[]): Shader =>
  analyseShader({ stage, path: `the stand-in ${stage} shader`, text: ["#version 330 core", ...lines].join("\n") });

/**
 * A fragment shader behind a vertex shader that takes positions as they are, and sends the colour to every input.
 * Undefined if some input cannot hold a colour.
 */
export function fedWithColour(fragment: Shader): Program | undefined {
  const inputs = floatVariables(fragment, "in");
  if (fragment.globals.some((variable) => variable.storage === "in" && !inputs.includes(variable))) return undefined;
  const vertex = standIn(
    "vertex",
    "layout(location = 0) in vec3 standInVertex;",
    "layout(location = 2) in vec3 standInColour;",
    ...inputs.map((input) => declared("out", input)),
    "void main() {",
    "gl_Position = vec4(standInVertex, 1.0);",
    ...inputs.map(({ name, type }) => `${name} = ${type.name}(standInColour.${type.name === "float" ? "z" : "xyzz"});`),
    "}",
  );
  return linkProgram([vertex, fragment]);
}

/** For each output of a vertex shader, a program that shows it as the colour. */
export function showingOutputs(vertex: Shader): Program[] {
  return floatVariables(vertex, "out").map((output) => {
    const rgb = `${output.name}${output.type.name === "vec2" ? ".xyy" : ""}`;
    const main = `void main() { standInColour = vec4(vec3(${rgb}), 1.0); }`;
    return linkProgram([vertex, standIn("fragment", declared("in", output), "out vec4 standInColour;", main)]);
  });
}
