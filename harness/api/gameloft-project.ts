export { fogDistanceNamed } from "../courses/gameloft/config/fog.js";
export type { SceneObject, Setting, TextureResource } from "../courses/gameloft/config/model.js";
export { Project } from "../courses/gameloft/config/project.js";
export { describeFog, fogColourFault, fogDistanceFault } from "../courses/gameloft/config/fog-values.js";
