import { subtract, type Vector3 } from "./vectors.js";

/** Indexed triangles, counter-clockwise from outside. */
export interface Mesh {
  /** Three numbers a vertex. */
  positions: Float32Array;
  /** Three numbers a vertex. */
  normals: Float32Array;
  /** Two numbers a vertex. */
  uvs: Float32Array;
  indices: Uint32Array;
}

export interface Vertex {
  position: Vector3;
  normal: Vector3;
  uv?: readonly [u: number, v: number];
}

export interface Box {
  min: Vector3;
  max: Vector3;
}

/** Without indices, each three vertices are a triangle. */
export function meshOf(
  vertices: readonly Vertex[],
  indices: readonly number[] = vertices.map((_, index) => index),
): Mesh {
  return {
    positions: Float32Array.from(vertices.flatMap(({ position }) => position)),
    normals: Float32Array.from(vertices.flatMap(({ normal }) => normal)),
    uvs: Float32Array.from(vertices.flatMap(({ uv = [0, 0] }) => uv)),
    indices: Uint32Array.from(indices),
  };
}

const boxes = new WeakMap<Mesh, Box>();

export function boxAround(points: readonly Vector3[]): Box {
  return measureBox({ positions: Float32Array.from(points.flat()) });
}

function measureBox({ positions }: Pick<Mesh, "positions">): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  positions.forEach((value, index) => {
    min[index % 3] = Math.min(min[index % 3]!, value);
    max[index % 3] = Math.max(max[index % 3]!, value);
  });
  return { min, max };
}

export function boundingBox(...meshes: readonly Mesh[]): Box {
  const each = meshes.map((mesh) => boxes.get(mesh) ?? boxes.set(mesh, measureBox(mesh)).get(mesh)!);
  const corner = (side: keyof Box): Vector3 => {
    const along = (axis: 0 | 1 | 2): number => Math[side](...each.map((box) => box[side][axis]));
    return [along(0), along(1), along(2)];
  };
  return { min: corner("min"), max: corner("max") };
}

/** The mesh about the origin, with its longest side from -1 to 1. */
export function fitted(mesh: Mesh): Mesh {
  const { min, max } = boundingBox(mesh);
  const half = Math.max(...subtract(max, min)) / 2 || 1;
  return {
    ...mesh,
    positions: mesh.positions.map((value, index) => (value - (min[index % 3]! + max[index % 3]!) / 2) / half),
  };
}
