import { perspective, product, rotation, translation, type Matrix } from "../../scene/matrices.js";
import type { Box } from "../../scene/mesh.js";
import { add, distance, scale } from "../../scene/vectors.js";

/** The viewer's camera about the scene's centre. Angles are in degrees. */
export interface Orbit {
  yaw?: number;
  pitch?: number;
  roll?: number;
  /** In radii of the scene. Default: 2. */
  distance?: number;
}

export interface Camera {
  view: Matrix;
  projection: Matrix;
}

const fieldOfView = 60;

export function orbitCamera(box: Box, orbit: Orbit, aspect: number): Camera {
  const { yaw = 0, pitch = 0, roll = 0, distance: radii = 2 } = orbit;
  const radius = distance(box.min, box.max) / 2;
  const view = product(
    translation([0, 0, -radii * radius]),
    rotation(-roll, [0, 0, 1]),
    rotation(pitch, [1, 0, 0]),
    rotation(-yaw, [0, 1, 0]),
    translation(scale(add(box.min, box.max), -0.5)),
  );
  // In a tall window, the field of view holds across instead.
  const fovy = (360 / Math.PI) * Math.atan(Math.tan((fieldOfView * Math.PI) / 360) / Math.min(1, aspect));
  return { view, projection: perspective(fovy, aspect, 0.1, (radii + 1) * radius) };
}
