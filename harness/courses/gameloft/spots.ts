import {
  identity,
  inverse,
  lookAt,
  perspective,
  product,
  rotation,
  scaling,
  transformPoint,
  translation,
  type Matrix,
} from "../../scene/matrices.js";
import { meshOf, type Mesh } from "../../scene/mesh.js";
import { add, scale, unit, type Vector3 } from "../../scene/vectors.js";
import type { Placement } from "./placement.js";

/** Many vertex shaders set y from a height map. On a mesh in the plane y = 0, this undoes whatever they do to it. */
export const flattenY: Matrix = scaling([1, 1e-6, 1]);

/** One point of a surface, which fills a probe's one pixel. By default nothing but its distance is out of the ordinary. */
export interface Spot {
  /** From the camera. */
  distance: number;
  uv?: Placement["uv"];
  /** Where the camera is, if not at the origin. It must be less than `distance` from the plane y = 0. */
  eye?: Vector3;
  /** The model matrix moves and scales it. Otherwise it has the same place in the model as in the world. */
  transformed?: boolean;
  /** Far from the middle of the view, where depth is not distance. */
  offCentre?: boolean;
  /** In the middle of a large triangle, whose corners are much further away. */
  coarse?: boolean;
}

/** Half the width of a fine facet, and of the view, for each unit of distance. */
const narrow = 0.002;

function squareAround([x, , z]: Vector3, half: number): Mesh {
  const corners = [
    [-1, 1],
    [1.5, 1],
    [1.5, -1],
    [-1, -1],
  ] as const;
  return meshOf(
    corners.map(([across, along]) => ({ position: [x + across * half, 0, z + along * half], normal: [0, 1, 0] })),
    [0, 1, 2, 0, 2, 3],
  );
}

function place({ distance, uv = [0.4, 0.3], eye = [0, 0, 0], transformed, offCentre, coarse }: Spot): Placement {
  const [sideways, down] = [eye[1] === 0 ? 0 : 0.6, eye[1] / distance];
  const level = Math.sqrt(1 - down ** 2);
  const towards: Vector3 = [level * sideways, -down, -level * Math.sqrt(1 - sideways ** 2)];
  const point = add(eye, scale(towards, distance));
  const inModel: Vector3 = transformed ? [0.3 * distance, 0, 0.1 * distance] : [point[0], 0, point[2]];
  const facing = inverse(lookAt([0, 0, 0], towards));
  const size = transformed ? 2.5 : 1;
  const toWorld = product(
    translation(point),
    facing,
    rotation(90, [1, 0, 0]),
    scaling([size, size, size]),
    flattenY,
    translation(scale(inModel, -1)),
  );
  const view = lookAt(eye, add(eye, offCentre ? unit(add(towards, transformPoint(facing, [0.6, 0.4, 0]))) : towards));
  const [eyeX, eyeY, eyeZ] = transformPoint(view, point);
  // The frustum is sheared onto the point, so that it needs no turn of the camera.
  const onPoint = identity.with(8, -eyeX / eyeZ).with(9, -eyeY / eyeZ);
  const projection = product(
    perspective((360 / Math.PI) * Math.atan(narrow / 2), 1, Math.min(0.1, distance / 10), 100 + 4 * distance),
    onPoint,
  );
  return {
    mesh: squareAround(inModel, (distance * (coarse ? 0.9 : narrow)) / size),
    model: toWorld,
    view,
    projection,
    eye,
    uv,
    mendsSides: !transformed,
  };
}

const mostKept = 4000;
const placements = new Map<string, Placement>();

/** A class is probed at the same spots over and over, so their meshes and matrices are kept. */
export function placementOf(spot: Spot): Placement {
  const key = JSON.stringify(spot);
  if (placements.size > mostKept) placements.clear();
  if (!placements.has(key)) placements.set(key, place(spot));
  return placements.get(key)!;
}
