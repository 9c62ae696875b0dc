import { colourAt, type Colour, type Pixels, type Random } from "fragmark";
import { orbitCamera, type Camera, type ViewerScene } from "fragmark/glarena";
import {
  identity,
  inverse,
  meshOf,
  product,
  transformDirection,
  transformPoint,
  type Vector3,
  type Vertex,
} from "fragmark/scene";

// The chart is a grid of patches of 2x2 pixels. Each has one normal, so it has one light and all four parities.
const patchesAcross = 32;
const side = 2 * patchesAcross;
export const lightStep = 2 / patchesAcross ** 2;

/** Neither black, white nor grey. */
export const background: Colour = [0.2, 0.6, 0.8, 1];

export interface Chart extends ViewerScene {
  /** Of each patch, rising from -1 to 1. */
  lights: readonly number[];
  /** Of each patch, in model space. */
  normals: readonly Vector3[];
}

export type Cell = readonly [x: 0 | 1, y: 0 | 1];

const unmoved: Camera = { view: identity, projection: identity };

function chartOf(lights: readonly number[], camera: Camera, heading: (patch: number) => number, depth: number): Chart {
  const [fromEye, fromClip] = [inverse(camera.view), inverse(product(camera.projection, camera.view))];
  const normals = lights.map((light, patch) => {
    const sideways = Math.sqrt(1 - light ** 2);
    return transformDirection(fromEye, [
      sideways * Math.cos(heading(patch)),
      sideways * Math.sin(heading(patch)),
      light,
    ]);
  });
  const vertices = normals.flatMap((normal, patch): Vertex[] => {
    const [column, row] = [patch % patchesAcross, Math.floor(patch / patchesAcross)];
    const corner = (x: number, y: number): Vertex => ({
      position: transformPoint(fromClip, [(4 * (column + x)) / side - 1, (4 * (row + y)) / side - 1, depth]),
      normal,
    });
    return [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
  });
  const indices = lights.flatMap((_, patch) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * patch + corner));
  return { meshes: [meshOf(vertices, indices)], camera, size: [side, side], background, lights, normals };
}

function coloured(chart: Chart, colourOf: (patch: number) => Vector3): Chart {
  const colours = Float32Array.from(chart.lights.flatMap((_, patch) => Array<Vector3>(4).fill(colourOf(patch)).flat()));
  return { ...chart, meshes: [{ ...chart.meshes[0]!, colours }] };
}

export interface Charts {
  /** No camera and white vertices, so that a wrong matrix cannot show. */
  plain: Chart;
  /** The same lights on the same pixels, through a real camera and with normals that lean every way. */
  turned: Chart;
  /** For a stand-in vertex shader: the colour is the light, or the normal. */
  fed: Chart[];
  /** One face across which the light passes the threshold. */
  smooth: ViewerScene;
}

export function makeCharts(random: Random): Charts {
  // Off the grid of quarters, because a light of exactly 0.5 may go either way.
  const phase = random.between(0.3, 0.7);
  const lights = Array.from({ length: patchesAcross ** 2 }, (_, patch) => (patch + phase) * lightStep - 1);
  const plain = coloured(
    chartOf(lights, unmoved, () => 0, 0),
    () => [1, 1, 1],
  );
  const orbit = { yaw: random.between(30, 70), pitch: random.between(20, 50), roll: random.between(10, 40) };
  const camera = orbitCamera({ min: [1, -2, 0], max: [3, 0, 2] }, orbit, 1);
  const corner = (x: number, y: number): Vertex => ({
    position: [x, y, 0],
    normal: x < 0 ? [0.96, 0, 0.28] : [0.6, 0, 0.8],
  });
  const face = meshOf([corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)], [0, 1, 2, 0, 2, 3]);
  return {
    plain,
    turned: chartOf(lights, camera, (patch) => 2.4 * patch, 0.96),
    fed: [
      coloured(plain, (patch) => [lights[patch]!, lights[patch]!, lights[patch]!]),
      coloured(plain, (patch) => plain.normals[patch]!),
    ],
    smooth: { meshes: [face], camera: unmoved, size: [side, side], background },
  };
}

/** One pixel of each patch, in the order of rising light. A run of equal pixels shares one object. */
export function coloursOf(frame: Pixels, [x, y]: Cell): Colour[] {
  const words = new Uint32Array(frame.data.buffer, frame.data.byteOffset, side ** 2);
  const colours: Colour[] = [];
  let [lastWord, colour] = [-1, background];
  for (let row = y; row < side; row += 2) {
    for (let column = x; column < side; column += 2) {
      if (words[row * side + column] !== lastWord) colour = colourAt(frame, column, row);
      lastWord = words[row * side + column]!;
      colours.push(colour);
    }
  }
  return colours;
}
