export { analyseShader } from "../glsl/analyse.js";
export type { Expression, Shader, Statement, Type, UserFunction, Variable } from "../glsl/ast.js";
export { linkProgram } from "../glsl/link.js";
export type { Program } from "../glsl/program.js";
export { redefine } from "../glsl/redefine.js";
export { expressionsIn, functionsReachedFrom, rootOf } from "../glsl/walk.js";
export type { Emitted, EmittedVertex } from "../render/emitted.js";
