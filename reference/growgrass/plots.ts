import type { Random } from "fragmark";
import { orbitCamera, type Camera, type ViewerScene } from "fragmark/glarena";
import { add, identity, meshOf, perspective, scale, unit, type Box, type Vector3 } from "fragmark/scene";

/** One input triangle. Its normals have nothing to do with its corners, so the one cannot stand in for the other. */
export interface Plot {
  corners: Vector3[];
  normals: Vector3[];
}

export interface Field extends ViewerScene {
  camera: Camera;
  box: Box;
}

export interface Fields {
  /** First the level plot, then those that lean, then the two whose normal is along z. */
  plots: Plot[];
  /** No camera, so that a wrong projection cannot show. */
  plain: Field;
  /** The same through a real camera. */
  turned: Field;
  /** The same as `plain`, in another bounding box. */
  reboxed: Field;
}

/** All normals of this plot are +y. Its rotation is the identity, so a wrong rotation does not show in its scale. */
export const level = 0;
/** A missing `normalize` does not show on these, so they tell the student's scale. */
export const isUpright = ({ normals }: Plot): boolean => normals.every(([, , z]) => z === 0);
export const isAlongZ = ({ normals }: Plot): boolean => normals.every(([x, y]) => x === 0 && y === 0);

export const mean = (vectors: readonly Vector3[]): Vector3 => scale(vectors.reduce(add), 1 / vectors.length);

export function makeFields(random: Random): Fields {
  const vector = (low: number, high: number): Vector3 => [
    random.decimal(low, high),
    random.decimal(low, high),
    random.decimal(low, high),
  ];
  const alike = (normal: Vector3): Vector3[] => [unit(normal), unit(normal), unit(normal)];
  const spread = (around: Vector3): Vector3[] => {
    const lean = vector(0.25, 0.45);
    return [lean, [-lean[1], lean[2], 0] as const, [0, -lean[0], -lean[1]] as const].map((offset) =>
      unit(add(unit(around), offset)),
    );
  };
  const octants = [1, -1].flatMap((x) =>
    [1, -1].flatMap((y) =>
      [1, -1].map((z): Vector3 => [x * random.between(0.5, 1), y * random.between(0.5, 1), z * random.between(0.3, 1)]),
    ),
  );
  // Normals with zeros in them, or 16 degrees from z, catch a test for the special case that is too wide.
  const withZeros: Vector3[] = [
    [1, 0, 0],
    [0, -1, 0],
    [0, 3, 4],
    [3, 0, -4],
    [7, 0, 24],
    [0, 7, -24],
    [-4, 3, 0],
  ];
  const normals = [
    alike([0, 1, 0]),
    ...octants.map(spread),
    ...withZeros.map(alike),
    alike([0, 0, 1]),
    alike([0, 0, -1]),
  ];
  const offsets: Vector3[] = [
    [0, 0, 0],
    [0.9, 0.1, 0.3],
    [0.2, 0.8, -0.4],
  ];
  const plots = normals.map((each): Plot => {
    const start = vector(0.5, 2.5);
    return { normals: each, corners: offsets.map((offset) => add(add(start, offset), vector(0, 0.3))) };
  });
  const mesh = meshOf(
    plots.flatMap(({ corners, normals }) => corners.map((position, i) => ({ position, normal: normals[i]! }))),
  );

  const box: Box = { min: vector(-2, -0.5), max: vector(4, 6) };
  const plain: Field = { meshes: [mesh], camera: { view: identity, projection: identity }, box };
  const orbit = { yaw: random.between(30, 70), pitch: random.between(20, 50), roll: random.between(10, 40) };
  // Near and far planes close together keep the projection easy to undo.
  const camera = { view: orbitCamera(box, orbit, 1).view, projection: perspective(55, 1.3, 2, 30) };
  return {
    plots,
    plain,
    turned: { ...plain, camera },
    reboxed: { ...plain, box: { min: vector(-9, -5), max: vector(7, 14) } },
  };
}
