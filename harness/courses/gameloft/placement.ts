import type { Binding, RoleValue, RoleValues } from "../../binding/binding.js";
import type { ProgramInput } from "../../glsl/flow/graph.js";
import { oncePer } from "../../once.js";
import type { Draw, DrawState } from "../../render/draw-list.js";
import { product, transpose, type Matrix } from "../../scene/matrices.js";
import type { Mesh } from "../../scene/mesh.js";
import type { Vector3 } from "../../scene/vectors.js";
import { backwardMatrices, matrixChains, usesRowVectors, type VertexRole } from "./vertex-roles.js";

/** A mesh in a world, seen by a camera. */
export interface Placement {
  mesh: Mesh;
  model: Matrix;
  view: Matrix;
  projection: Matrix;
  eye: Vector3;
  /** One coordinate for the whole mesh, in place of its own. */
  uv?: readonly [u: number, v: number];
  /** A matrix that multiplies from the wrong side is transposed to suit, so that the mistake spoils no other measurement. */
  mendsSides?: boolean;
}

/** The transform into a space (world, eye, clip) from an earlier one (model, world, eye). */
const transformsOf = oncePer(({ model, view, projection }: Placement): Matrix[][] => {
  const steps = [model, view, projection];
  return steps.map((_, to) => steps.slice(0, to + 1).map((_, from) => product(...steps.slice(from, to + 1).reverse())));
});

/** An array even for one coordinate: the renderer would compile the vertex shader a second time for a constant. */
const coordinatesOf = oncePer(({ mesh, uv }: Placement): Float32Array =>
  uv ? Float32Array.from({ length: (2 * mesh.positions.length) / 3 }, (_, index) => uv[index % 2]!) : mesh.uvs,
);

const spaces = ["model", "view", "projection"] as const;

/** The space that each matrix starts from: it gets all of the transform that the ones before it leave undone. */
const startingSpaces = oncePer(
  <Name extends string>(binding: Binding<Name | VertexRole>): Map<ProgramInput, number> => {
    const spaceOf = (matrix: ProgramInput): number =>
      spaces.findIndex((role) => binding.inputsOf(role).includes(matrix));
    const starts = new Map<ProgramInput, number>();
    for (const [node, chain] of matrixChains(binding.flow)) {
      for (const matrix of node.op === "transform" ? node.matrices! : []) {
        const before = chain
          .slice(0, chain.indexOf(matrix))
          .map(spaceOf)
          .filter((space) => space < spaceOf(matrix));
        if (!starts.has(matrix)) starts.set(matrix, Math.max(-1, ...before) + 1);
      }
    }
    return starts;
  },
);

/** A draw with the student's program. A role called `camera` gets the eye's position unless it is given another. */
export function placedDraw<Name extends string>(
  binding: Binding<Name | VertexRole>,
  placement: Placement,
  values: RoleValues<Name>,
  state?: DrawState,
): Draw {
  const { mesh, eye } = placement;
  const into =
    (space: number) =>
    (matrix: ProgramInput): RoleValue => {
      const transform = transformsOf(placement)[space]![startingSpaces(binding).get(matrix) ?? 0]!;
      const isMended = placement.mendsSides === true && backwardMatrices(binding.flow).includes(matrix);
      return usesRowVectors(binding.flow) !== isMended ? transpose(transform) : transform;
    };
  const inputs = binding.inputs({
    position: { size: 3, data: mesh.positions },
    uv: { size: 2, data: coordinatesOf(placement) },
    model: into(0),
    view: into(1),
    projection: into(2),
    camera: eye,
    ...values,
  });
  return {
    kind: "draw",
    program: binding.program,
    vertexCount: mesh.positions.length / 3,
    indices: mesh.indices,
    ...inputs,
    state,
  };
}
