import type { Draw } from "../draw-list.js";
import { gl } from "./context.js";

/** The SwiftShader of Chromium 143 crashes on one draw of many triangles in line mode. Even, to keep a strip's winding. */
const trianglesInLineMode = 32;

/** Issues the draw of `count` vertices, in pieces where it must be. */
export function inPieces(
  { state }: Draw,
  primitive: GLenum,
  count: number,
  issue: (first: number, count: number) => void,
): void {
  const isStrip = primitive === gl.TRIANGLE_STRIP;
  if (state?.polygonMode !== "LINE" || !(isStrip || primitive === gl.TRIANGLES)) return issue(0, count);
  const [step, overlap] = isStrip ? [trianglesInLineMode, 2] : [3 * trianglesInLineMode, 0];
  for (let first = 0; first + overlap < count; first += step) issue(first, Math.min(step + overlap, count - first));
}
