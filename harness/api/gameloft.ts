export { backdrop } from "../courses/gameloft/backdrop.js";
export { openProject, projectNaming, type ProjectBrief } from "../courses/gameloft/open-project.js";
export type { Placement } from "../courses/gameloft/placement.js";
export type { ProjectBinding, ProjectShaders, Sample } from "../courses/gameloft/project-shaders.js";
export { flattenY, type Spot } from "../courses/gameloft/spots.js";
export { backwardTransforms, matrixChains, positionsOf } from "../courses/gameloft/vertex-roles.js";
