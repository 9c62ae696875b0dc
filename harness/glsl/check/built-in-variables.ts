import type { SourceLocation } from "../../errors.js";
import type { Storage, StructType, Type, Variable } from "../ast.js";
import type { Dialect } from "../dialect.js";
import { unsupported } from "../problems.js";
import type { Stage } from "../program.js";
import { arrayOf, bool, float, int, numeric } from "../types.js";

const vec4 = numeric("float", 4);
const perVertex = { gl_Position: vec4, gl_PointSize: float, gl_ClipDistance: arrayOf(float, 8) };
const perVertexType: StructType = {
  kind: "struct",
  name: "gl_PerVertex",
  fields: Object.entries(perVertex).map(([name, type]) => ({ name, type })),
};

/** Each member that is left out of `gl_in` makes the browser's compiler markedly faster. */
function cornerType(words: ReadonlySet<string>): Type {
  return {
    ...perVertexType,
    fields: perVertexType.fields.filter(({ name }) => name === "gl_Position" || words.has(name)),
  };
}

const variables: Record<Stage, Record<"in" | "out", Record<string, Type>>> = {
  vertex: { in: { gl_VertexID: int, gl_InstanceID: int }, out: perVertex },
  geometry: {
    in: { gl_in: perVertexType, gl_PrimitiveIDIn: int, gl_InvocationID: int },
    out: { ...perVertex, gl_PrimitiveID: int, gl_Layer: int, gl_ViewportIndex: int },
  },
  fragment: {
    in: { gl_FragCoord: vec4, gl_FrontFacing: bool, gl_PointCoord: numeric("float", 2), gl_PrimitiveID: int },
    out: { gl_FragDepth: float, gl_FragColor: vec4, gl_FragData: arrayOf(vec4, 8) },
  },
};

const constants: Record<string, number> = {
  gl_MaxVertexAttribs: 16,
  gl_MaxTextureImageUnits: 16,
  gl_MaxCombinedTextureImageUnits: 32,
  gl_MaxDrawBuffers: 8,
  gl_MaxClipDistances: 8,
  gl_MaxGeometryOutputVertices: 256,
};

const beyondWebGl =
  /^gl_(Max\w+|DepthRange|Sample\w+|NumSamples|HelperInvocation|CullDistance|ClipDistance|Layer|DrawID|Base(Vertex|Instance))$/;
const fixedFunction =
  /^gl_(Vertex|Normal|\w*Color|\w*TexCoord\d?|\w+Matrix\w*|Fog\w*|Light\w+|(Front|Back)\w+|Clip(Vertex|Plane)|NormalScale)$/;

/** Makes the built-in variable of a name, if this stage has one. `corners` is the length of `gl_in`. */
export function builtInVariable(
  name: string,
  at: SourceLocation,
  { stage, dialect, corners, words }: { stage: Stage; dialect: Dialect; corners: number; words: ReadonlySet<string> },
): Variable | undefined {
  if (!name.startsWith("gl_") || (/^gl_Frag(Color|Data)$/.test(name) && !dialect.has("oldSpellings"))) return undefined;
  const variable = (storage: Storage, type: Type): Variable => ({ name, type, storage, at, builtIn: true });
  for (const storage of ["in", "out"] as const) {
    const type = variables[stage][storage][name];
    if (type) return variable(storage, name === "gl_in" ? arrayOf(cornerType(words), corners) : type);
  }
  const value = constants[name];
  if (value !== undefined) return { ...variable("global", int), readOnly: true, value: [value] };
  if (beyondWebGl.test(name)) unsupported(at, `\`${name}\``);
  if (dialect.profile === "compatibility" && fixedFunction.test(name)) {
    unsupported(at, `\`${name}\`, which belongs to the fixed-function pipeline`);
  }
  return undefined;
}

export function stageOfVariable(name: string): Stage | undefined {
  return (Object.keys(variables) as Stage[]).find((stage) =>
    Object.values(variables[stage]).some((types) => Object.hasOwn(types, name)),
  );
}
