import type { Guest, HostFunctions } from "../runtime/guest.js";
import { glConstant, glName, nameAmong, oneOf } from "./constants.js";
import type { GlContext } from "./context.js";
import { capabilities } from "./state.js";

type Value = number | boolean | string;

function queryable({ state, shaders, vertexArrays }: GlContext): Record<string, Value | readonly Value[] | undefined> {
  const { source, destination } = state.blend;
  return {
    ...Object.fromEntries(capabilities.map((name) => [name, state.enabled[name] ?? false])),
    CURRENT_PROGRAM: shaders.current?.id ?? 0,
    VERTEX_ARRAY_BINDING: vertexArrays.boundArray,
    ARRAY_BUFFER_BINDING: vertexArrays.boundBuffer,
    FRAMEBUFFER_BINDING: 0,
    VIEWPORT: state.viewport,
    POLYGON_MODE: [state.polygonMode, state.polygonMode],
    POLYGON_OFFSET_FACTOR: state.polygonOffset.factor,
    POLYGON_OFFSET_UNITS: state.polygonOffset.units,
    DEPTH_FUNC: state.depthFunction,
    DEPTH_WRITEMASK: state.depthWrite,
    DEPTH_CLEAR_VALUE: state.clearDepth,
    COLOR_CLEAR_VALUE: state.clearColour,
    COLOR_WRITEMASK: state.colourMask,
    CULL_FACE_MODE: state.cullFace,
    FRONT_FACE: state.frontFace,
    LINE_WIDTH: state.lineWidth,
    ...{ BLEND_SRC: source, BLEND_SRC_RGB: source, BLEND_SRC_ALPHA: source },
    ...{ BLEND_DST: destination, BLEND_DST_RGB: destination, BLEND_DST_ALPHA: destination },
    BLEND_EQUATION: state.blendEquation,
    MAJOR_VERSION: 3,
    MINOR_VERSION: 3,
    MAX_TEXTURE_SIZE: 4096,
  };
}

export function queries(guest: Guest, gl: GlContext): HostFunctions {
  const get =
    (kind: Parameters<Guest["write"]>[0]): HostFunctions[string] =>
    (parameter, result) => {
      const known = queryable(gl);
      const value = known[nameAmong(parameter, Object.keys(known)) ?? ""];
      if (value === undefined) throw guest.lacks(`a query of ${glName(parameter)}`);
      const numbers = [value].flat().map((part) => (typeof part === "string" ? glConstant(part)! : Number(part)));
      guest.write(kind, result, kind === "Uint8" ? numbers.map((number) => Number(number !== 0)) : numbers);
    };
  return {
    glGetBooleanv: get("Uint8"),
    glGetIntegerv: get("Int32"),
    glGetFloatv: get("Float32"),
    glGetDoublev: get("Float64"),
    glIsEnabled: (capability) => Number(gl.state.enabled[oneOf(capability, capabilities)] ?? false),
    glGetString: () => guest.allocate(Buffer.from("3.3 fragmark\0")),
    glGetError() {
      const { error } = gl;
      gl.error = 0;
      return error;
    },
  };
}
