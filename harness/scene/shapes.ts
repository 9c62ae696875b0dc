import { meshOf, type Mesh, type Vertex } from "./mesh.js";
import { cross, subtract, unit, type Vector3 } from "./vectors.js";

const turn = 2 * Math.PI;

/** A grid over u and v from 0 to 1. Its outside is where du x dv points. */
export function surface(columns: number, rows: number, pointAt: (u: number, v: number) => Vector3): Mesh {
  const step = 1e-4;
  const vertices: Vertex[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const [u, v] = [column / columns, row / rows];
      // Just inside the border, because a pole has no tangent of its own.
      const inner = Math.min(1 - 2 * step, Math.max(2 * step, v));
      const alongU = subtract(pointAt(u + step, inner), pointAt(u - step, inner));
      const alongV = subtract(pointAt(u, inner + step), pointAt(u, inner - step));
      vertices.push({ position: pointAt(u, v), normal: unit(cross(alongU, alongV)), uv: [u, v] });
      const [corner, above] = [row * (columns + 1) + column, (row + 1) * (columns + 1) + column];
      if (row < rows && column < columns) indices.push(corner, corner + 1, above + 1, corner, above + 1, above);
    }
  }
  return meshOf(vertices, indices);
}

/** A profile of radius and height, from the bottom up, turned about the y axis. */
export function lathe(columns: number, rows: number, profile: (v: number) => [radius: number, height: number]): Mesh {
  return surface(columns, rows, (u, v) => {
    const [radius, height] = profile(v);
    return [radius * Math.sin(turn * u), height, radius * Math.cos(turn * u)];
  });
}

/** Two triangles from -1 to 1 in x and y, facing +z. */
export const square = (): Mesh => surface(1, 1, (u, v) => [2 * u - 1, 2 * v - 1, 0]);

export const sphere = (columns: number = 32, rows: number = 16): Mesh =>
  lathe(columns, rows, (v) => [Math.sin(Math.PI * v), -Math.cos(Math.PI * v)]);

export const torus = (columns: number = 48, rows: number = 24): Mesh =>
  lathe(columns, rows, (v) => [1 + 0.4 * Math.cos(turn * v), 0.4 * Math.sin(turn * v)]);

export const vase = (columns: number = 40, rows: number = 40): Mesh =>
  lathe(columns, rows, (v) => [0.5 + 0.3 * Math.sin(turn * (0.95 * v - 0.05)) + 0.1 * v ** 4, 2 * v - 1]);

/** A tube along a trefoil knot. */
export function knot(columns: number = 120, rows: number = 16): Mesh {
  const spine = (u: number): Vector3 => {
    const angle = turn * u;
    return [Math.sin(angle) + 2 * Math.sin(2 * angle), Math.cos(angle) - 2 * Math.cos(2 * angle), -Math.sin(3 * angle)];
  };
  return surface(columns, rows, (u, v) => {
    const tangent = unit(subtract(spine(u + 1e-4), spine(u - 1e-4)));
    const side = unit(cross(tangent, [0, 0, 1]));
    const up = cross(side, tangent);
    const [across, along] = [0.55 * Math.cos(turn * v), 0.55 * Math.sin(turn * v)];
    const offset = (axis: 0 | 1 | 2): number => spine(u)[axis] + across * side[axis] + along * up[axis];
    return [offset(0), offset(1), offset(2)];
  });
}

/** From -1 to 1, with flat faces that each carry the whole texture. */
export function cube(): Mesh {
  const axes: Vector3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, -1],
  ];
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ] as const;
  const vertices = axes.flatMap((normal): Vertex[] => {
    const up: Vector3 = normal[1] === 0 ? [0, 1, 0] : [0, 0, -normal[1]];
    const right = cross(up, normal);
    return corners.map((uv) => {
      const along = (axis: 0 | 1 | 2): number =>
        normal[axis] + (2 * uv[0] - 1) * right[axis] + (2 * uv[1] - 1) * up[axis];
      return { position: [along(0), along(1), along(2)], normal, uv };
    });
  });
  return meshOf(
    vertices,
    axes.flatMap((_, face) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * face + corner)),
  );
}
