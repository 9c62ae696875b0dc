import type { Capture } from "../program.js";
import { status } from "../protocol.js";
import type { Wire } from "./ports.js";
import { handOver } from "./raster.js";
import type { VertexRecord } from "./record.js";
import type { Translation } from "./translation.js";

const builtInInputs = { gl_VertexID: "gl_VertexID", gl_InstanceID: "0" };

export function positionOf(stage: Translation): string {
  return stage.builtIn("gl_Position") ?? "vec4(0.0)";
}

/** The loop's part of the status word. */
export function overrunOf(stage: Translation): string {
  return stage.countsLoops ? `uint(fm_overrun) << ${status.loopShift}` : "0u";
}

export function vertexSource(vertex: Translation, wires: readonly Wire[]): string {
  const { declarations, after } = handOver(wires, ({ from }) => from);
  // Desktop GL ignores gl_PointSize unless the application asks for it.
  const pointSize = (vertex.shader.es && vertex.builtIn("gl_PointSize")) || "1.0";
  return vertex.source({
    declarations,
    before: vertex.fill(builtInInputs),
    after: [`gl_Position = ${positionOf(vertex)};`, `gl_PointSize = ${pointSize};`, ...after],
  });
}

export function vertexCapture(vertex: Translation, record: VertexRecord): Capture {
  const source = vertex.source({
    declarations: record.each((name) => `flat out uvec4 ${name};`),
    before: vertex.fill(builtInInputs),
    after: record.store(overrunOf(vertex)),
  });
  return { source, slots: record.slots, outputs: record.outputs };
}
