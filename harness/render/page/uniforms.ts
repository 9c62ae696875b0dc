import type { Draw } from "../draw-list.js";
import { gl } from "./context.js";
import type { ActiveUniform, LinkedProgram } from "./programs.js";
import { bindTexture } from "./textures.js";

type Size = 2 | 3 | 4;

function setValue({ slot, type }: ActiveUniform, given: readonly number[]): void {
  const padded = (length: number): number[] => Array.from({ length }, (_, index) => given[index] ?? 0);
  if (type.startsWith("mat")) {
    const [columns, rows] = [Number(type[3]) as Size, Number(type.at(-1)) as Size];
    const setter = `uniformMatrix${columns === rows ? columns : `${columns}x${rows}`}fv` as "uniformMatrix4fv";
    return gl[setter](slot, false, padded(columns * rows));
  }
  const size = (Number(type.at(-1)) || 1) as 1 | Size;
  const scalar = type.startsWith("u") ? "ui" : type.startsWith("i") ? "i" : "f";
  gl[`uniform${size}${scalar}v`](slot, padded(size));
}

/** Sets every uniform on every draw, so that no value lingers from an earlier one. */
export function setUniforms(
  program: LinkedProgram,
  { uniforms, textures = {} }: Pick<Draw, "uniforms" | "textures">,
): void {
  let unit = 0;
  for (const uniform of program.uniforms) {
    const { name, type, slot, initial = [] } = uniform;
    if (type.includes("sampler")) {
      bindTexture(unit, type, Object.hasOwn(textures, name) ? textures[name] : undefined);
      gl.uniform1i(slot, unit++);
    } else {
      const value = Object.hasOwn(uniforms, name) ? uniforms[name]! : initial;
      setValue(uniform, typeof value === "object" ? value : [Number(value)]);
    }
  }
}
