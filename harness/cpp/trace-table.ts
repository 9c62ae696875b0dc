import type { TableEvidence } from "../grading/results.js";
import { offsetInForce } from "./gl/state.js";
import type { GlEvent, RecordedDraw, Trace } from "./recording.js";

const mostRowsPerFrame = 40;

const short = (value: number): string => String(Number(value.toFixed(3)));

function scalarUniforms({ uniforms }: RecordedDraw): string {
  const scalars = Object.entries(uniforms).filter(([, value]) => typeof value !== "object" || value.length <= 4);
  return scalars.map(([name, value]) => `${name} = ${[value].flat().map(Number).map(short).join(", ")}`).join("; ");
}

const cells = {
  Program: ({ program }) => (program ? (program.byStudent ? `yours (${program.id})` : "the default") : "none"),
  Uniforms: scalarUniforms,
  "Polygon mode": ({ state }) => state.polygonMode,
  Offset({ state }) {
    const values = `${short(state.polygonOffset.factor)}, ${short(state.polygonOffset.units)}`;
    return offsetInForce(state) ? values : values === "0, 0" ? "off" : `off (${values})`;
  },
  Blending: ({ state: { enabled, blend } }) => (enabled.BLEND ? `${blend.source}, ${blend.destination}` : "off"),
  "Depth test": ({ state }) => (state.enabled.DEPTH_TEST ? state.depthFunction : "off"),
  "Depth write": ({ state }) => (state.depthWrite ? "on" : "off"),
  Culling: ({ state }) => (state.enabled.CULL_FACE ? state.cullFace : "off"),
} satisfies Record<string, (draw: RecordedDraw) => string>;

export type TraceColumn = keyof typeof cells;

/** The state at each draw, frame by frame, for the report. */
export function traceTable(
  frames: readonly Trace[],
  columns: readonly TraceColumn[],
  nameOf: (object: number) => string,
): TableEvidence {
  function callOf(event: GlEvent): string {
    if (event.kind === "draw") {
      return `draw ${event.vertices ? `${event.vertices.vertexCount} vertices` : nameOf(event.object!)}`;
    }
    return `clear ${[event.colour && "colour", event.depth && "depth"].filter(Boolean).join(" and ")}`;
  }
  function cellOf(event: GlEvent, column: TraceColumn): string {
    if (event.kind === "draw") return cells[column](event);
    return column === "Depth write" ? (event.state.depthWrite ? "on" : "off") : "";
  }
  const rows = frames.flatMap(({ events }, index) => {
    const frame = String(index + 1);
    const shown = events
      .slice(0, mostRowsPerFrame)
      .map((event) => [
        frame,
        callOf(event),
        String(event.at?.line ?? ""),
        ...columns.map((name) => cellOf(event, name)),
      ]);
    const rest = events.length - shown.length;
    return rest > 0 ? [...shown, [frame, `${rest} more`, "", ...columns.map(() => "")]] : shown;
  });
  return {
    kind: "table",
    caption: "The OpenGL state at each draw",
    columns: ["Frame", "Call", "Line", ...columns],
    rows,
  };
}
