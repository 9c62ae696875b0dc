import type { BlendFactor, Colour, DepthFunction } from "../../render/draw-list.js";
import { GlError, oneOf } from "./constants.js";

export const capabilities = [
  ...["BLEND", "CULL_FACE", "DEPTH_TEST", "POLYGON_OFFSET_FILL", "POLYGON_OFFSET_LINE", "POLYGON_OFFSET_POINT"],
  ...["STENCIL_TEST", "SCISSOR_TEST", "RASTERIZER_DISCARD", "COLOR_LOGIC_OP", "PRIMITIVE_RESTART", "CLIP_DISTANCE0"],
  ...["DEPTH_CLAMP", "DITHER", "MULTISAMPLE", "LINE_SMOOTH", "POLYGON_SMOOTH", "PROGRAM_POINT_SIZE"],
  ...["FRAMEBUFFER_SRGB", "SAMPLE_ALPHA_TO_COVERAGE", "TEXTURE_CUBE_MAP_SEAMLESS"],
  ...["DEBUG_OUTPUT", "DEBUG_OUTPUT_SYNCHRONOUS"],
] as const;
export type Capability = (typeof capabilities)[number];

export const blendFactors: readonly BlendFactor[] = [
  "ZERO",
  "ONE",
  "SRC_ALPHA_SATURATE",
  ...(["SRC", "DST", "CONSTANT"] as const).flatMap((side) =>
    (["COLOR", "ALPHA"] as const).flatMap((part) => [`${side}_${part}`, `ONE_MINUS_${side}_${part}`] as const),
  ),
];
export const cullFaces = ["BACK", "FRONT", "FRONT_AND_BACK"] as const;
const blendEquations = ["FUNC_ADD", "FUNC_SUBTRACT", "FUNC_REVERSE_SUBTRACT", "MIN", "MAX"] as const;
const depthFunctions = ["NEVER", "LESS", "EQUAL", "LEQUAL", "GREATER", "NOTEQUAL", "GEQUAL", "ALWAYS"] as const;

/** The fixed-function state of a core profile. Constants go by their names without `GL_`. */
export interface GlState {
  readonly enabled: Readonly<Partial<Record<Capability, boolean>>>;
  /** For red, green and blue. */
  readonly blend: { source: BlendFactor; destination: BlendFactor };
  readonly blendEquation: (typeof blendEquations)[number];
  readonly depthFunction: DepthFunction;
  readonly depthWrite: boolean;
  readonly cullFace: (typeof cullFaces)[number];
  readonly frontFace: "CCW" | "CW";
  readonly polygonMode: "FILL" | "LINE" | "POINT";
  readonly polygonOffset: { factor: number; units: number };
  readonly lineWidth: number;
  readonly colourMask: readonly [boolean, boolean, boolean, boolean];
  readonly clearColour: Colour;
  readonly clearDepth: number;
  /** Left out until it is set. */
  readonly viewport?: readonly [x: number, y: number, width: number, height: number];
}

export const defaultGlState: GlState = {
  enabled: {},
  blend: { source: "ONE", destination: "ZERO" },
  blendEquation: "FUNC_ADD",
  depthFunction: "LESS",
  depthWrite: true,
  cullFace: "BACK",
  frontFace: "CCW",
  polygonMode: "FILL",
  polygonOffset: { factor: 0, units: 0 },
  lineWidth: 1,
  colourMask: [true, true, true, true],
  clearColour: [0, 0, 0, 0],
  clearDepth: 1,
};

type Change = (state: GlState, ...args: number[]) => Partial<GlState>;

const switched =
  (on: boolean): Change =>
  ({ enabled }, capability) => ({ enabled: { ...enabled, [oneOf(capability, capabilities)]: on } });
const blendFunc: Change = (_, source, destination) => ({
  blend: { source: oneOf(source, blendFactors), destination: oneOf(destination, blendFactors) },
});
const blendEquation: Change = (_, equation) => ({ blendEquation: oneOf(equation, blendEquations) });
const clearDepth: Change = (_, depth) => ({ clearDepth: Math.min(1, Math.max(0, depth)) });

/** What each state call changes. It throws a GlError where OpenGL refuses the call. */
export const stateChanges: Readonly<Record<string, Change>> = {
  glEnable: switched(true),
  glDisable: switched(false),
  glEnablei: (state, capability, buffer) => (buffer === 0 ? switched(true)(state, capability) : {}),
  glDisablei: (state, capability, buffer) => (buffer === 0 ? switched(false)(state, capability) : {}),
  glBlendFunc: blendFunc,
  glBlendFuncSeparate: blendFunc,
  glBlendFunci: (state, buffer, ...factors) => (buffer === 0 ? blendFunc(state, ...factors) : {}),
  glBlendEquation: blendEquation,
  glBlendEquationSeparate: blendEquation,
  glDepthFunc: (_, test) => ({ depthFunction: oneOf(test, depthFunctions) }),
  glDepthMask: (_, write) => ({ depthWrite: write !== 0 }),
  glColorMask: (_, red, green, blue, alpha) => ({ colourMask: [!!red, !!green, !!blue, !!alpha] }),
  glCullFace: (_, face) => ({ cullFace: oneOf(face, cullFaces) }),
  glFrontFace: (_, winding) => ({ frontFace: oneOf(winding, ["CCW", "CW"]) }),
  glPolygonMode(_, face, mode) {
    oneOf(face, ["FRONT_AND_BACK"]);
    return { polygonMode: oneOf(mode, ["FILL", "LINE", "POINT"]) };
  },
  glPolygonOffset: (_, factor, units) => ({ polygonOffset: { factor, units } }),
  glLineWidth: (_, lineWidth) => ({ lineWidth }),
  glClearColor: (_, red, green, blue, alpha) => ({ clearColour: [red, green, blue, alpha] }),
  glClearDepth: clearDepth,
  glClearDepthf: clearDepth,
  glViewport(_, x, y, width, height) {
    if (width < 0 || height < 0) throw new GlError("INVALID_VALUE", "the size is negative");
    return { viewport: [x, y, width, height] };
  },
};

/** The offset that applies to polygons drawn in this state, if one is enabled for their mode. */
export function offsetInForce(state: GlState): GlState["polygonOffset"] | undefined {
  return state.enabled[`POLYGON_OFFSET_${state.polygonMode}`] ? state.polygonOffset : undefined;
}
