import { analyseShader, redefine, type Shader, type UserFunction } from "fragmark/glsl";
import { cameraInside, colourOutput, mainOf } from "./find-blade.js";

/** Room for any blade, so that too small a `max_vertices` is one mistake and not several. */
const roomForBlade = 256;

/**
 * The student's geometry shader, with each vertex also telling which call of the blade made it, if any. Each call first
 * emits the four columns of its matrix, under the call's number negated. With `fragmarkSwap` set, the starter's blade
 * is drawn in place of both. One loop does the two jobs, because each `EmitVertex` in the source is dear to compile.
 */
export function watchGeometry(geometry: Shader, blade: UserFunction): Shader {
  const parameters = blade.parameters.map(({ direction, type }, i) => `${direction} ${type.name} fragmark${i}`);
  const args = blade.parameters.map((_, i) => `fragmark${i}`);
  const matrix = args[blade.parameters.findIndex(({ type }) => type.name === "mat4")]!;
  const colour = colourOutput(blade);
  const watched = redefine(
    geometry,
    { fragmarkTheirBlade: blade, fragmarkTheirMain: mainOf(geometry) },
    `flat out int fragmarkCall;
    flat out float fragmarkShade;
    uniform bool fragmarkSwap, fragmarkApart;
    uniform float fragmarkShare;
    int fragmarkCalls = 0;

    void ${blade.name}(${parameters.join(", ")}) {
      mat4 fragmarkMatrix = ${[...cameraInside(blade), matrix].join(" * ")};
      fragmarkCalls++;
      fragmarkCall = fragmarkSwap ? fragmarkCalls : -fragmarkCalls;
      if (fragmarkApart) EndPrimitive();
      for (int i = 0; i < 15; i++) {
        if (i >= (fragmarkSwap ? 15.0 * fragmarkShare : 4.0)) break;
        float height = float(i >> 1) / 7.0;
        float side = ((i & 1) == 0 ? -0.3 : 0.3) * (1.0 - height * height);
        vec4 point = vec4(0.9 * height * height + side, 7.0 * height, 1.8 * height * height * height, 1.0);
        vec4 fragmarkGreen = vec4(mix(vec3(0.05, 0.3, 0.05), vec3(0.55, 0.85, 0.2), height), 1.0);
        ${colour ? `${colour.name} = ${colour.type}(fragmarkGreen);` : ""}
        gl_Position = fragmarkSwap ? fragmarkMatrix * point : fragmarkMatrix[i & 3];
        EmitVertex();
      }
      fragmarkCall = fragmarkCalls;
      if (fragmarkSwap) EndPrimitive();
      else fragmarkTheirBlade(${args.join(", ")});
      fragmarkCall = 0;
    }

    void main() {
      fragmarkCall = 0;
      fragmarkShade = 0.8 + 0.025 * float(gl_PrimitiveIDIn * 5 % 9);
      fragmarkTheirMain();
    }`,
  );
  return {
    ...watched,
    geometry: { ...geometry.geometry!, maxVertices: roomForBlade + geometry.geometry!.maxVertices },
  };
}

/** The student's fragment shader for the blades, and our own colour for the mesh, whose colour is free. */
export function paintGround(fragment: Shader): Shader {
  const outputs = [...fragment.builtIns, ...fragment.globals].filter(
    ({ storage, type }) => storage === "out" && /^vec[34]$/.test(type.name),
  );
  return redefine(
    fragment,
    { fragmarkTheirMain: mainOf(fragment) },
    `flat in int fragmarkCall;
    flat in float fragmarkShade;
    void main() {
      if (fragmarkCall > 0) fragmarkTheirMain();
      else { ${outputs.map(({ name, type }) => `${name} = ${type.name}(vec4(fragmarkShade * vec3(0.62, 0.48, 0.34), 1.0));`).join(" ")} }
    }`,
  );
}

/** For measuring vertices when the student's fragment shader is missing or at fault. */
export const noFragments = (): Shader =>
  analyseShader({ stage: "fragment", path: "the stand-in fragment shader", text: "void main() {}" });
