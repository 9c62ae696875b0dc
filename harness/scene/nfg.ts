import { UsageError } from "../errors.js";
import { type Mesh, meshOf, type Vertex } from "./mesh.js";
import type { Vector3 } from "./vectors.js";

/** The numbers of a field such as `pos:[1.0f, 2.0f, 3.0f]`. */
function fieldOf(row: string, name: RegExp): number[] | undefined {
  const list = new RegExp(`\\b(?:${name.source})\\s*:\\s*\\[([^\\]]*)\\]`, "i").exec(row)?.[1];
  return list
    ?.split(/[\s,]+/)
    .filter(Boolean)
    .map(parseFloat);
}

/** Reads a model in the Gameloft framework's text format. A vertex without a normal points up. */
export function readNfg(path: string, text: string): Mesh {
  const vertices: Vertex[] = [];
  const indices: number[] = [];
  const promised: { vertices?: number; indices?: number } = {};
  const refuse = (problem: string, line?: number): never => {
    throw new UsageError(`${path}${line ? `, line ${line}` : ""}: ${problem}.`);
  };

  text.split(/\r\n?|\n/).forEach((row, index) => {
    const [, section, count] = /Nr\s*(Vertices|Indices)\s*:?\s*(\d+)/i.exec(row) ?? [];
    if (section) promised[/^v/i.test(section) ? "vertices" : "indices"] = Number(count);
    else if (!/\d/.test(row) || promised.vertices === undefined) return;
    else if (promised.indices === undefined) {
      const position = fieldOf(row, /pos/);
      if (position?.length !== 3 || !position.every(Number.isFinite))
        refuse("a vertex needs a position of three numbers", index + 1);
      // Exporters write 1.#QNAN for the normals of degenerate faces.
      const [x = 0, y = 0, z = 0] = (fieldOf(row, /norm(?:al)?/) ?? []).map((value) => value || 0);
      const [u = 0, v = 0] = (fieldOf(row, /uv/) ?? []).map((value) => value || 0);
      vertices.push({
        position: position as unknown as Vector3,
        normal: x || y || z ? [x, y, z] : [0, 1, 0],
        uv: [u, v],
      });
    } else if (indices.length < promised.indices) {
      const corners =
        row
          .replace(/^\s*\d+\.(?!\d+\.)/, "")
          .match(/-?\d+/g)
          ?.map(Number) ?? [];
      if (corners.length !== 3) refuse("a triangle needs three indices", index + 1);
      if (corners.some((corner) => corner < 0 || corner >= vertices.length))
        refuse(`an index is outside the ${vertices.length} vertices`, index + 1);
      indices.push(...corners);
    }
  });

  if (promised.vertices === undefined || promised.indices === undefined)
    refuse("this is not an NFG model: it lacks NrVertices or NrIndices");
  if (vertices.length < promised.vertices! || indices.length < promised.indices!)
    refuse("the file ends before all its vertices and indices");
  return meshOf(vertices, indices);
}
