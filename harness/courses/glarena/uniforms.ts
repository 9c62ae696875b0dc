import { componentsOf, type Program } from "../../glsl/program.js";
import { oncePer } from "../../once.js";
import type { UniformValue } from "../../render/draw-list.js";
import { identity, inverse, normalMatrixOf, product } from "../../scene/matrices.js";
import type { Box } from "../../scene/mesh.js";
import type { Camera } from "./camera.js";

export type Uniforms = Readonly<Record<string, UniformValue>>;

const matrixUniforms = oncePer(({ view, projection }: Camera): Uniforms => {
  const matrices = {
    modelMatrix: identity,
    viewMatrix: view,
    modelViewMatrix: view,
    projectionMatrix: projection,
    modelViewProjectionMatrix: product(projection, view),
  };
  const inverses = Object.entries(matrices).map(([name, matrix]) => [`${name}Inverse`, inverse(matrix)] as const);
  return { ...matrices, ...Object.fromEntries(inverses), normalMatrix: normalMatrixOf(view) };
});

/** All that the viewer sends to a program, at its defaults. */
export function viewerUniforms(camera: Camera, box: Box, width: number, height: number): Uniforms {
  return {
    ...matrixUniforms(camera),
    boundingBoxMin: box.min,
    boundingBoxMax: box.max,
    time: 0,
    viewport: [width, height],
    mousePosition: [0, 0],
    lightAmbient: [0.1, 0.1, 0.1, 1],
    lightDiffuse: [1, 1, 1, 1],
    lightSpecular: [1, 1, 1, 1],
    lightPosition: [0, 0, 0, 1],
    matAmbient: [0.8, 0.8, 0.6, 1],
    matDiffuse: [0.8, 0.8, 0.6, 1],
    matSpecular: [1, 1, 1, 1],
    matShininess: 64,
    objectID: 0,
  };
}

export const viewerUniformNames: ReadonlySet<string> = new Set(
  Object.keys(viewerUniforms({ view: identity, projection: identity }, { min: [0, 0, 0], max: [0, 0, 0] }, 1, 1)),
);

/** The values that reach a program. GL refuses one of another size than was declared. */
export function acceptedBy(program: Program, uniforms: Uniforms): Uniforms {
  const accepted: Record<string, UniformValue> = {};
  for (const { name, type } of program.uniforms) {
    const value = Object.hasOwn(uniforms, name) ? uniforms[name] : undefined;
    if (value !== undefined && (typeof value === "object" ? value.length : 1) === componentsOf(type))
      accepted[name] = value;
  }
  return accepted;
}
