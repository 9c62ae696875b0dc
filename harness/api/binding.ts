export { bind } from "../binding/bind.js";
export type { Binding, RoleValue, RoleValues } from "../binding/binding.js";
export { coloursIn, pointsAmong, samplersAmong, scalarsAmong, whole } from "../binding/roles.js";
export type { Candidate, Role, Roles } from "../binding/roles.js";
export { flowOf } from "../glsl/flow/flow-of.js";
export { isLookup, upstream, upstreamValues, type Flow, type FlowNode, type ProgramInput } from "../glsl/flow/graph.js";
export { probe, probeState, type Probed } from "../render/probe.js";
