import { afterAll } from "@jest/globals";
import { analyseShader } from "../glsl/analyse.js";
import { linkProgram } from "../glsl/link.js";
import type { Program, Stage } from "../glsl/program.js";
import type { Draw, DrawList } from "../render/draw-list.js";
import type { Gpu } from "../render/gpu.js";
import { RenderPool } from "../render/pool.js";

/** Source that starts with `#` or `//` keeps its own version. The rest is 330, on the same line numbers plus one. */
export const shaderOf = (stage: Stage, source: string) =>
  analyseShader({
    stage,
    path: `test.${stage.slice(0, 4)}`,
    text: /^(#version|\/\/)/.test(source) ? source : `#version 330 core\n${source}`,
  });

const plain = {
  vertex: "in vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }",
  fragment: "out vec4 colour; void main() { colour = vec4(1); }",
};

export function programOf(sources: Partial<Record<Stage, string>>): Program {
  return linkProgram(
    Object.entries({ ...plain, ...sources }).map(([stage, source]) => shaderOf(stage as Stage, source)),
  );
}

/** By default, one triangle that covers the frame. */
export function drawOf(program: Program, changes: Partial<Draw> = {}, corners = [-1, -1, 3, -1, -1, 3]): Draw {
  const attributes = { corner: { size: 2, data: new Float32Array(corners) } };
  return { kind: "draw", program, vertexCount: corners.length / 2, attributes, uniforms: {}, ...changes };
}

export const frameOf = (draw: Draw, side = 1): DrawList => ({
  width: side,
  height: side,
  precision: "float",
  steps: [draw],
});

/** A browser for one test file. */
export function useBrowser(): <Result>(work: (gpu: Gpu) => Promise<Result>) => Promise<Result> {
  const pool = new RenderPool();
  afterAll(() => pool.close());
  return (work) => pool.use(work);
}
