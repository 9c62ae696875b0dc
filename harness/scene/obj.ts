import { UsageError } from "../errors.js";
import { meshOf, type Mesh, type Vertex } from "./mesh.js";
import { add, cross, distance, dot, subtract, unit, type Vector3 } from "./vectors.js";

interface Corner {
  position: number;
  uv?: number;
  normal?: number;
}

interface ObjData {
  positions: Vector3[];
  uvs: Vector3[];
  normals: Vector3[];
  triangles: Corner[][];
}

/** Faces that meet at a sharper angle than 80 degrees keep separate normals. */
const creaseCosine = Math.cos((80 * Math.PI) / 180);

function parse(text: string, name: string): ObjData {
  const data: ObjData = { positions: [], uvs: [], normals: [], triangles: [] };
  const lists = new Map([
    ["v", data.positions],
    ["vt", data.uvs],
    ["vn", data.normals],
  ]);
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const reject = (problem: string): never => {
      throw new UsageError(`${name}:${index + 1}: ${problem}`);
    };
    const lookUp = (word: string | undefined, list: readonly unknown[]): number | undefined => {
      if (!word) return undefined;
      const found = Number(word) < 0 ? list.length + Number(word) : Number(word) - 1;
      return list[found] ? found : reject(`the face refers to number ${word}, and there are ${list.length}.`);
    };
    const [keyword = "", ...words] = line.split("#")[0]!.trim().split(/\s+/);
    const list = lists.get(keyword);
    if (list) {
      const [x = NaN, y = 0, z = 0] = words.map(Number);
      list.push(
        [x, y, z].every(Number.isFinite) ? [x, y, z] : reject(`"${words.join(" ")}" is not a list of numbers.`),
      );
    } else if (keyword === "f") {
      const corners = words.map((word): Corner => {
        const [position, uv, normal] = word.split("/");
        return {
          position: lookUp(position, data.positions) ?? reject(`"${word}" names no vertex.`),
          uv: lookUp(uv, data.uvs),
          normal: lookUp(normal, data.normals),
        };
      });
      for (let last = 2; last < corners.length; last++)
        data.triangles.push([corners[0]!, corners[last - 1]!, corners[last]!]);
    }
  });
  if (data.triangles.length === 0) throw new UsageError(`${name} has no faces, so it is not an OBJ model.`);
  return data;
}

/** Gives each corner without a normal the one of its cluster of faces. */
function fillInNormals({ positions, normals, triangles }: ObjData): void {
  const clustersAt = positions.map((): number[] => []);
  const firstComputed = normals.length;
  for (const [index, triangle] of triangles.entries()) {
    const [a, b, c] = triangle.map(({ position }) => positions[position]!) as [Vector3, Vector3, Vector3];
    const face = unit(cross(subtract(b, a), subtract(c, a)));
    triangles[index] = triangle.map((corner) => {
      if (corner.normal !== undefined) return corner;
      const clusters = clustersAt[corner.position]!;
      let normal = clusters.find((cluster) => dot(unit(normals[cluster]!), face) > creaseCosine);
      if (normal === undefined) clusters.push((normal = normals.push([0, 0, 0]) - 1));
      normals[normal] = add(normals[normal]!, face);
      return { ...corner, normal };
    });
  }
  for (let index = firstComputed; index < normals.length; index++) normals[index] = unit(normals[index]!);
}

function halfDiagonal(points: readonly Vector3[]): number {
  const corner = (pick: (a: number, b: number) => number): Vector3 =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  return distance(corner(Math.min), corner(Math.max)) / 2;
}

/** Reads a Wavefront model, making up the normals and texture coordinates that it lacks as the GLarena viewer does. */
export function readObj(text: string, name: string = "The model"): Mesh {
  const data = parse(text, name);
  fillInNormals(data);
  const radius = halfDiagonal(data.positions) || 1;
  const vertices: Vertex[] = [];
  const known = new Map<string, number>();
  const indices = data.triangles.flat().map((corner) => {
    const key = `${corner.position} ${corner.uv} ${corner.normal}`;
    if (!known.has(key)) {
      const position = data.positions[corner.position]!;
      const [x, y, z] = position;
      const [u, v] = corner.uv === undefined ? [(x + z) / radius, y / radius] : data.uvs[corner.uv]!;
      known.set(key, vertices.push({ position, normal: data.normals[corner.normal!]!, uv: [u, v] }) - 1);
    }
    return known.get(key)!;
  });
  return meshOf(vertices, indices);
}
