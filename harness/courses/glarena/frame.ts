import type { Program } from "../../glsl/program.js";
import { oncePer } from "../../once.js";
import type { Colour, Draw, DrawList, DrawState, Texture, VertexValues } from "../../render/draw-list.js";
import { boundingBox, type Box, type Mesh } from "../../scene/mesh.js";
import { orbitCamera, type Camera, type Orbit } from "./camera.js";
import { acceptedBy, viewerUniforms, type Uniforms } from "./uniforms.js";

export interface ViewerMesh extends Mesh {
  /** Three numbers a vertex. Default: the normal's absolute value, as in the viewer. */
  colours?: Float32Array;
}

/** What the viewer shows. */
export interface ViewerScene {
  meshes: readonly ViewerMesh[];
  camera?: Orbit | Camera;
  /** Default: 256 by 256. */
  size?: readonly [width: number, height: number];
  /** Default: white. */
  background?: Colour;
  /** Default: the meshes' own. */
  box?: Box;
  /** By unit. */
  textures?: readonly (Texture | undefined)[];
  /** On top of the depth test. */
  state?: DrawState;
  precision?: DrawList["precision"];
}

export const attributeNames = ["vertex", "normal", "color", "texCoord"];

const attributesByLocation = oncePer((mesh: ViewerMesh): VertexValues[] => [
  { size: 3, data: mesh.positions },
  { size: 3, data: mesh.normals },
  { size: 3, data: mesh.colours ?? mesh.normals.map(Math.abs) },
  { size: 2, data: mesh.uvs },
]);

/** One mesh with the viewer's attributes: by location, or by name where the shader gives none. */
export function meshDraw(program: Program, mesh: ViewerMesh, uniforms: Uniforms, state: DrawState): Draw {
  const attributes = program.attributes.flatMap(({ name, location = attributeNames.indexOf(name) }) => {
    const values = attributesByLocation(mesh)[location];
    return values ? [[name, values] as const] : [];
  });
  const vertexCount = mesh.positions.length / 3;
  return {
    kind: "draw",
    program,
    vertexCount,
    indices: mesh.indices,
    attributes: Object.fromEntries(attributes),
    uniforms,
    state,
  };
}

/** A sampler takes the unit that its last digit names. */
function texturesFor(program: Program, units: NonNullable<ViewerScene["textures"]>): Record<string, Texture> {
  const samplers = program.uniforms.filter(({ type }) => type.includes("sampler"));
  return Object.fromEntries(
    samplers.flatMap(({ name }) => {
      const texture = units[Number(/\d$/.exec(name)?.[0] ?? 0)];
      return texture ? [[name, texture] as const] : [];
    }),
  );
}

const setUp = oncePer((scene: ViewerScene) => {
  const { meshes, camera = {}, size: [width, height] = [256, 256], box = boundingBox(...meshes) } = scene;
  const matrices = "view" in camera ? camera : orbitCamera(box, camera, width / height);
  return { width, height, standard: viewerUniforms(matrices, box, width, height) };
});

/** A frame as the viewer draws it. `uniforms` add to the viewer's own, or replace them. */
export function viewerFrame(program: Program, scene: ViewerScene, uniforms: Uniforms = {}): DrawList {
  const { width, height, standard } = setUp(scene);
  const textures = texturesFor(program, scene.textures ?? []);
  const draws = scene.meshes.map((mesh, objectID) => {
    const values = acceptedBy(program, { ...standard, objectID, ...uniforms });
    return { ...meshDraw(program, mesh, values, { depthTest: "LESS", ...scene.state }), textures };
  });
  return {
    width,
    height,
    precision: scene.precision,
    steps: [{ kind: "clear", colour: scene.background ?? [1, 1, 1, 1] }, ...draws],
  };
}
