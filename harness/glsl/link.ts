import { HandInError } from "../errors.js";
import type { Shader } from "./ast.js";
import { linkWithGeometry } from "./emit/geometry.js";
import { Names } from "./emit/names.js";
import { connect } from "./emit/ports.js";
import { fragmentSources } from "./emit/raster.js";
import { VertexRecord } from "./emit/record.js";
import { Translation, type CountedLoop } from "./emit/translation.js";
import { uniformsOf } from "./emit/uniforms.js";
import { vertexCapture, vertexSource } from "./emit/vertex.js";
import type { Program, ProgramAttribute, Stage } from "./program.js";

function attributesOf({ shader, names }: Translation): ProgramAttribute[] {
  return shader.globals
    .filter(({ storage }) => storage === "in")
    .map((variable) => ({
      name: variable.name,
      glName: names.variable(variable),
      type: variable.type.name,
      ...(variable.location !== undefined && { location: variable.location }),
    }));
}

function linkPair(vertex: Translation, fragment: Translation): Omit<Program, "uniforms" | "attributes"> {
  const wires = connect(vertex, fragment);
  return {
    vertex: vertexSource(vertex, wires),
    ...fragmentSources(fragment, wires),
    ...(vertex.countsLoops && { vertexCapture: vertexCapture(vertex, new VertexRecord([], vertex)) }),
  };
}

/** Translates a vertex, a fragment and perhaps a geometry shader. Throws a HandInError or an UnsupportedError. */
export function linkProgram(shaders: readonly Shader[]): Program {
  const names = new Names();
  const loops: CountedLoop[] = [];
  const translate = (stage: Stage): Translation | undefined => {
    const [shader, second] = shaders.filter((each) => each.stage === stage);
    if (second) throw new HandInError(`The program has more than one ${stage} shader with a \`main\`.`);
    return shader && new Translation(shader, names, loops);
  };
  const [vertex, geometry, fragment] = [translate("vertex"), translate("geometry"), translate("fragment")];
  if (!vertex || !fragment) throw new HandInError(`The program has no ${vertex ? "fragment" : "vertex"} shader.`);
  const uniforms = uniformsOf(geometry ? [vertex, geometry, fragment] : [vertex, fragment], names);
  return {
    ...(geometry ? linkWithGeometry(vertex, geometry, fragment) : linkPair(vertex, fragment)),
    uniforms,
    attributes: attributesOf(vertex),
    ...(loops.length > 0 && { loops }),
  };
}
