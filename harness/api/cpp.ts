export type { Framework } from "../cpp/framework.js";
export { clearStep, drawState, drawStep } from "../cpp/playback.js";
export { compileCpp, type CppProgram } from "../cpp/program.js";
export type { GlEvent, RecordedDraw, Trace } from "../cpp/recording.js";
export { traceTable } from "../cpp/trace-table.js";
