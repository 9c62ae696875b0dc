export { identity, inverse, lookAt, perspective, product, rotation, scaling, translation } from "../scene/matrices.js";
export { transformDirection, transformPoint, type Matrix } from "../scene/matrices.js";
export { boundingBox, fitted, meshOf, type Box, type Mesh, type Vertex } from "../scene/mesh.js";
export { cube, knot, lathe, sphere, square, surface, torus, vase } from "../scene/shapes.js";
export { add, cross, distance, dot, length, scale, subtract, unit, type Vector3 } from "../scene/vectors.js";
export { linearTexture, mixColours, noise, paint } from "../scene/textures.js";
