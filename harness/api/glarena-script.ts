export { scriptedShaders, type Sweep } from "../courses/glarena/script/scripted-shaders.js";
export type { ScriptedWork } from "../courses/glarena/script/scripted-work.js";
