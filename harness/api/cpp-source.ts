export { ownSources } from "../cpp/source/own-sources.js";
export { withoutComments } from "../cpp/source/preprocess.js";
export type { Quantity, SimulatedDraw, SimulatedState, Simulation } from "../cpp/source/simulation/outcome.js";
export { simulateApplication } from "../cpp/source/simulation/simulate.js";
