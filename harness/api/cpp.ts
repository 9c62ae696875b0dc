export type { DriverCall, Framework } from "../cpp/framework.js";
export { defaultGlState, type GlState, offsetInForce } from "../cpp/gl/state.js";
export { clearStep, drawState, drawStep } from "../cpp/playback.js";
export { compileCpp, type CppProgram } from "../cpp/program.js";
export type { GlEvent, RecordedClear, RecordedDraw, Recording, Trace } from "../cpp/recording.js";
export { traceTable } from "../cpp/trace-table.js";
