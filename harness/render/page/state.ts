import type { DrawList, DrawState } from "../draw-list.js";
import { gl } from "./context.js";
import { PageFailure } from "./failure.js";

interface PolygonModeExtension {
  LINE_WEBGL: GLenum;
  FILL_WEBGL: GLenum;
  POLYGON_OFFSET_LINE_WEBGL: GLenum;
  polygonModeWEBGL(face: GLenum, mode: GLenum): void;
}

const polygonModes = gl.getExtension("WEBGL_polygon_mode") as PolygonModeExtension | null;

function toggle(capability: GLenum, on: unknown): void {
  if (on) gl.enable(capability);
  else gl.disable(capability);
}

function setPolygons({ polygonMode, polygonOffset }: DrawState): void {
  if (polygonModes) {
    polygonModes.polygonModeWEBGL(gl.FRONT_AND_BACK, polygonModes[`${polygonMode ?? "FILL"}_WEBGL`]);
    toggle(polygonModes.POLYGON_OFFSET_LINE_WEBGL, polygonOffset);
  } else if (polygonMode === "LINE") {
    throw new PageFailure({ cause: "unsupported", message: "This browser lacks WEBGL_polygon_mode. Use a newer one." });
  }
  toggle(gl.POLYGON_OFFSET_FILL, polygonOffset);
  if (polygonOffset) gl.polygonOffset(polygonOffset.factor, polygonOffset.units);
}

let inForce = "";

/** Sets all the state that a draw list can name, so that none lingers from an earlier draw. */
export function setState(state: DrawState, frame: Pick<DrawList, "width" | "height">): void {
  const { depthTest, cull, blend } = state;
  gl.viewport(...(state.viewport ?? ([0, 0, frame.width, frame.height] as const)));
  const wanted = JSON.stringify({ ...state, viewport: undefined });
  if (wanted === inForce) return;
  inForce = "";
  toggle(gl.DEPTH_TEST, depthTest);
  if (depthTest) gl.depthFunc(gl[depthTest]);
  gl.depthMask(state.depthWrite ?? true);
  toggle(gl.CULL_FACE, cull);
  if (cull) gl.cullFace(gl[cull]);
  gl.frontFace(gl[state.frontFace ?? "CCW"]);
  toggle(gl.BLEND, blend);
  if (blend) gl.blendFunc(gl[blend.source], gl[blend.destination]);
  gl.colorMask(...(state.colourMask ?? ([true, true, true, true] as const)));
  setPolygons(state);
  inForce = wanted;
}
