import type { Program } from "../glsl/program.js";
import { oncePer } from "../once.js";
import type { Draw, DrawList } from "./draw-list.js";

/** Odd, so that one fine pixel has the centre of the frame's pixel. */
const fineness = 3;
/** Beyond this, the fine frame takes hundreds of megabytes. */
const maxSide = 2048;

/** A translated fragment shader that shades only the centre of each pixel, and sees the frame's own coordinates. */
function atCentres(source: string): string {
  const renamed = source.replace(/\bgl_FragCoord\b/g, "fm_centre").replace("void main()", "void fm_shade()");
  return `${renamed.replace("\n", "\nhighp vec4 fm_centre;\n")}
void main() {
  vec2 pixel = floor(gl_FragCoord.xy / ${fineness}.0) + 0.5;
  if (distance(gl_FragCoord.xy, ${fineness}.0 * pixel) > 0.5) discard;
  else {
    fm_centre = vec4(pixel, gl_FragCoord.zw);
    fm_shade();
  }
}
`;
}

const fineProgram = oncePer((program: Program): Program => ({
  ...program,
  fragment: atCentres(program.fragment),
  ...(program.rehearsal && { rehearsal: atCentres(program.rehearsal) }),
}));

/** Lines, points, derivatives, mipmaps, offsets and viewports are all measured in pixels. */
function dependsOnPixelSize({ program, primitive = "TRIANGLES", state = {}, textures = {} }: Draw): boolean {
  return (
    !/^triangle/i.test(program.geometry?.output ?? primitive) ||
    state.polygonMode === "LINE" ||
    Boolean(state.polygonOffset ?? state.viewport) ||
    Object.values(textures).some(({ filter }) => filter === "mipmap") ||
    /\b(dFdx|dFdy|fwidth)\(/.test(program.fragment)
  );
}

/**
 * SwiftShader rounds vertices to 1/16 of a pixel, and desktop GL to 1/256, which shows in fine textures.
 * This gives the same list with its filled triangles placed more exactly. It is several times slower to play.
 */
export function onFineGrid(list: DrawList): DrawList {
  if (Math.max(list.width, list.height) > maxSide) return list;
  const steps = list.steps.map((step) =>
    step.kind === "clear" || dependsOnPixelSize(step)
      ? step
      : { ...step, program: fineProgram(step.program), fineness },
  );
  return { ...list, steps };
}
