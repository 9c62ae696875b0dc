import { analyseShader } from "../../../glsl/analyse.js";
import { linkProgram } from "../../../glsl/link.js";
import type { Program } from "../../../glsl/program.js";
import { once } from "../../../once.js";
import type { Draw, DrawList } from "../../../render/draw-list.js";
import { inverse, product, transformDirection, transformPoint, type Matrix } from "../../../scene/matrices.js";
import { boundingBox, boxAround, type Box } from "../../../scene/mesh.js";
import { add, distance, scale, subtract, type Vector3 } from "../../../scene/vectors.js";
import { orbitCamera, type Camera } from "../camera.js";
import { viewerFrame } from "../frame.js";
import type { Uniforms } from "../uniforms.js";
import type { Grab, Setting } from "./play.js";

const origin: Vector3 = [0, 0, 0];
const radiusOf = ({ min, max }: Box): number => distance(min, max) / 2;

const markerProgram = once(() => {
  const start = "#version 300 es\nprecision highp float;";
  const vertex = `in vec3 vertex; uniform mat4 toClip;
    void main() { gl_Position = toClip * vec4(vertex, 1.0); gl_PointSize = 8.0; }`;
  const fragment = "uniform vec3 colour; out vec4 result; void main() { result = vec4(colour, 1.0); }";
  return linkProgram([
    analyseShader({ stage: "vertex", path: "marker.vert", text: start + vertex }),
    analyseShader({ stage: "fragment", path: "marker.frag", text: start + fragment }),
  ]);
});

/** A dot or a line that the viewer draws itself. */
function marker(points: readonly Vector3[], colour: Vector3, toClip: Matrix): Draw {
  return {
    kind: "draw",
    program: markerProgram(),
    primitive: points.length === 1 ? "POINTS" : "LINES",
    vertexCount: points.length,
    attributes: { vertex: { size: 3, data: Float32Array.from(points.flat()) } },
    uniforms: { toClip, colour },
    state: { depthTest: "LESS" },
  };
}

/** The viewer moves its near and far planes to the sphere around all that it shows. */
function fittedTo(shown: Box, { view, projection }: Camera): Camera {
  const depth = -transformPoint(view, scale(add(shown.min, shown.max), 0.5))[2];
  const [near, far] = [Math.max(0.1, depth - radiusOf(shown)), depth + radiusOf(shown)];
  return {
    view,
    projection: projection.with(10, (near + far) / (near - far)).with(14, (2 * near * far) / (near - far)),
  };
}

function transformLight(matrix: Matrix, [x = 0, y = 0, z = 0, w = 0]: readonly number[]): Vector3 {
  return add(transformDirection(matrix, [x, y, z]), scale(transformPoint(matrix, origin), w));
}

const takenBy: Record<Setting["type"], readonly string[]> = {
  int: ["int", "bool"],
  bool: ["int", "bool"],
  float: ["float", "bool"],
  vec2: ["vec2", "bvec2"],
};

/** GL ignores a value of another type than was declared. */
export const isTakenBy = (setting: Setting, declared: string): boolean => takenBy[setting.type].includes(declared);

function uniformsSetIn(program: Program, settings: readonly Setting[]): Uniforms {
  const taken = settings.filter((setting) =>
    program.uniforms.some(({ name, type }) => name === setting.name && isTakenBy(setting, type)),
  );
  return Object.fromEntries(taken.map(({ name, value }) => [name, value]));
}

/** The picture that the viewer saves at a grab, with its axes and the dot that marks the light. */
export function grabFrame(program: Program, grab: Grab, overrides: Uniforms = {}): DrawList {
  const { meshes, textures, size, orbit, background, light } = grab;
  const box =
    meshes.length > 0
      ? boundingBox(...meshes)
      : boxAround([
          [-1, -1, -1],
          [1, 1, 1],
        ]);
  const orbiting = orbitCamera(box, orbit, size[0] / size[1]);
  const { view } = orbiting;
  const inEye = light.space === "eye";
  const lightInWorld = inEye
    ? transformLight(inverse(view), light.position)
    : (light.position.slice(0, 3) as unknown as Vector3);
  const lightPosition = inEye ? light.position : [...transformLight(view, light.position), light.position[3]!];
  const axisLength = Math.max(0.1, radiusOf(box));
  const camera = fittedTo(
    boxAround([box.min, box.max, origin, [axisLength, axisLength, axisLength], lightInWorld]),
    orbiting,
  );

  const toClip = product(camera.projection, view);
  const axes: Vector3[] = grab.axes
    ? [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]
    : [];
  const markers = [
    marker([lightInWorld], subtract([1, 1, 1], background), toClip),
    ...axes.map((axis) => marker([origin, scale(axis, axisLength)], axis, toClip)),
  ];
  const frame = viewerFrame(
    program,
    {
      meshes,
      textures,
      size,
      box,
      camera,
      background: [...background, 1],
      state: { polygonMode: grab.wire ? "LINE" : "FILL" },
    },
    { ...grab.lighting, lightPosition, ...uniformsSetIn(program, grab.settings), ...overrides },
  );
  return { ...frame, steps: frame.steps.toSpliced(1, 0, ...markers) };
}
