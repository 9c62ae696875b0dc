export { fogDistanceNamed } from "../courses/gameloft/config/fog.js";
export type { FogSettings, SceneObject, Setting, TextureResource } from "../courses/gameloft/config/model.js";
export { Project } from "../courses/gameloft/config/project.js";
export type { SamplingInForce } from "../courses/gameloft/config/sampling.js";
export { describeFog, fogColourFault, fogDistanceFault } from "../courses/gameloft/config/fog-values.js";
