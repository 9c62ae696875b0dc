import { UnsupportedError } from "../errors.js";
import type { Program } from "../glsl/program.js";
import type { Clear, Draw, DrawState } from "../render/draw-list.js";
import { type Capability, type GlState, offsetInForce } from "./gl/state.js";
import type { RecordedClear, RecordedDraw, Vertices } from "./recording.js";

const unplayable: readonly Capability[] = [
  "STENCIL_TEST",
  "SCISSOR_TEST",
  "RASTERIZER_DISCARD",
  "COLOR_LOGIC_OP",
  "PRIMITIVE_RESTART",
  "CLIP_DISTANCE0",
];

function cannotDraw(feature: string): never {
  throw new UnsupportedError(`The C++ draws with ${feature}, which fragmark cannot show.`);
}

/** GL's state as a draw list spells it. Lines are always one pixel wide. */
export function drawState(state: GlState): DrawState {
  const { enabled, polygonMode, depthWrite, frontFace, colourMask, viewport } = state;
  for (const capability of unplayable) if (enabled[capability]) cannotDraw(`GL_${capability}`);
  if (polygonMode === "POINT") cannotDraw("the polygon mode GL_POINT");
  if (enabled.BLEND && state.blendEquation !== "FUNC_ADD") cannotDraw(`the blend equation GL_${state.blendEquation}`);
  return {
    ...{ polygonMode, depthWrite, frontFace, colourMask, viewport },
    depthTest: enabled.DEPTH_TEST ? state.depthFunction : undefined,
    cull: enabled.CULL_FACE ? state.cullFace : undefined,
    blend: enabled.BLEND ? state.blend : undefined,
    polygonOffset: offsetInForce(state),
  };
}

/** What a `glClear` really clears: a buffer that is masked stays as it is. */
export function clearStep({ colour, depth, state }: RecordedClear): Clear {
  return {
    kind: "clear",
    colour: colour && state.colourMask.slice(0, 3).some(Boolean) ? state.clearColour : undefined,
    depth: depth && state.depthWrite ? state.clearDepth : undefined,
  };
}

/** The draw with the code's own program, or nothing if none was in use. `verticesOf` supplies the exercise's objects. */
export function drawStep(
  { program, object, vertices, uniforms, textures, state }: RecordedDraw,
  verticesOf: (object: number, program: Program) => Vertices,
): Draw | undefined {
  if (!program) return undefined;
  const drawn = vertices ?? verticesOf(object!, program.program);
  return { ...drawn, kind: "draw", program: program.program, uniforms, textures, state: drawState(state) };
}
