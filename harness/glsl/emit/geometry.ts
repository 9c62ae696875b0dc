import type { ArrayType, NumericType, StructType } from "../ast.js";
import { cornersOf } from "../check/stage-layout.js";
import type { Capture, Program } from "../program.js";
import { control, status } from "../protocol.js";
import { int, numeric } from "../types.js";
import { connect, type Wire } from "./ports.js";
import { fragmentSources, handOver } from "./raster.js";
import { VertexRecord } from "./record.js";
import { header, type Translation } from "./translation.js";
import { overrunOf, positionOf, vertexCapture } from "./vertex.js";

/** The members of `gl_in` that the vertex shader writes. */
function perVertexWires(vertex: Translation, geometry: Translation): Wire[] {
  const corners = geometry.shader.builtIns.find(({ name }) => name === "gl_in");
  if (!corners) return [];
  const perVertex = (corners.type as ArrayType).element as StructType;
  return perVertex.fields.flatMap(({ name, type }) => {
    const from = vertex.builtIn(name);
    if (!from) return [];
    return vertex.names.leaves(type).map((leaf) => ({
      name: name + leaf.path,
      type: leaf.type as NumericType,
      from: from + leaf.glPath,
      to: (corner) => `${geometry.name(corners)}[${corner}].${geometry.names.field(perVertex, name)}${leaf.glPath}`,
    }));
  });
}

function outputWires(geometry: Translation, fragment: Translation): Wire[] {
  const wires = [
    { name: "gl_Position", type: numeric("float", 4), from: positionOf(geometry) },
    ...connect(geometry, fragment, true),
  ];
  const primitiveId = fragment.builtIn("gl_PrimitiveID");
  if (!primitiveId) return wires;
  const from = geometry.builtIn("gl_PrimitiveID") ?? "0";
  return [...wires, { name: "gl_PrimitiveID", type: int, from, to: () => primitiveId, interpolation: "flat" }];
}

/** The geometry shader as a vertex shader that runs it whole, and keeps one of the vertices that it emits. */
function geometryCapture(geometry: Translation, inputs: VertexRecord, outputs: VertexRecord): Capture {
  const { input, invocations } = geometry.shader.geometry!;
  const kept = (slot: number): string => `fm_kept${slot}`;
  const loadCorner = (corner: number): string[] => [
    ...inputs.each(
      (_, slot) =>
        `uvec4 fm_in${corner}_${slot} = texelFetch(${control.primitives}, ivec2(${corner * inputs.slots + slot}, fm_row), 0);`,
    ),
    ...inputs.wires.map((wire) => `${wire.to!(corner)} = ${inputs.load(wire, (slot) => `fm_in${corner}_${slot}`)};`),
  ];
  const source = geometry.source({
    declarations: [
      `uniform highp usampler2D ${control.primitives};`,
      `uniform int ${control.firstPrimitive}, ${control.runs};`,
      ...outputs.each((name, slot) => `flat out uvec4 ${name};\nuvec4 ${kept(slot)};`),
      `int fm_wanted, fm_emits = 0;
uint fm_starts = ${status.startsStrip}u;
bool fm_EmitVertex() {
  if (fm_emits++ == fm_wanted) {
    ${outputs.store("fm_starts", kept).join("\n    ")}
  }
  fm_starts = 0u;
  return true;
}
bool fm_EndPrimitive() {
  fm_starts = ${status.startsStrip}u;
  return true;
}`,
    ],
    before: [
      `fm_wanted = gl_VertexID % ${control.runs};`,
      `int fm_invocation = gl_VertexID / ${control.runs}, fm_row = fm_invocation / ${invocations};`,
      ...geometry.fill({
        gl_PrimitiveIDIn: `${control.firstPrimitive} + fm_row`,
        gl_InvocationID: `fm_invocation % ${invocations}`,
      }),
      ...Array.from({ length: cornersOf[input] }, (_, corner) => loadCorner(corner)).flat(),
    ],
    after: [
      `${kept(0)}.x |= uint(min(fm_emits, ${status.emitsMask})) << ${status.emitsShift} | ${overrunOf(geometry)};`,
      ...outputs.each((name, slot) => `${name} = ${kept(slot)};`),
    ],
  });
  return { source, slots: outputs.slots, outputs: outputs.outputs };
}

/** The vertex shader that draws what the geometry stage recorded. */
function replaySource(outputs: VertexRecord, wires: readonly Wire[]): string {
  const { declarations, after } = handOver(wires, (wire) => outputs.load(wire));
  return [
    header,
    ...outputs.each((name, slot) => `layout(location = ${slot}) in uvec4 ${name};`),
    ...declarations,
    "void main() {",
    `gl_Position = ${outputs.load(outputs.wires[0]!)};`,
    "gl_PointSize = 1.0;",
    ...after,
    "}\n",
  ].join("\n");
}

export function linkWithGeometry(
  vertex: Translation,
  geometry: Translation,
  fragment: Translation,
): Omit<Program, "uniforms" | "attributes"> {
  const inputs = new VertexRecord([...perVertexWires(vertex, geometry), ...connect(vertex, geometry)], vertex);
  const outputs = new VertexRecord(outputWires(geometry, fragment), geometry);
  const drawn = outputs.wires.filter(({ to }) => to);
  return {
    vertexCapture: vertexCapture(vertex, inputs),
    geometry: { ...geometryCapture(geometry, inputs, outputs), ...geometry.shader.geometry! },
    vertex: replaySource(outputs, drawn),
    ...fragmentSources(fragment, drawn),
  };
}
