import type { Draw, UniformValue } from "../draw-list.js";
import { gl } from "./context.js";
import type { ActiveUniform, LinkedProgram } from "./programs.js";
import { bindTexture } from "./textures.js";

type Size = 2 | 3 | 4;

function send({ slot, type }: ActiveUniform, values: number[]): void {
  if (type.startsWith("mat")) {
    const [columns, rows] = [Number(type[3]) as Size, Number(type.at(-1)) as Size];
    const setter = `uniformMatrix${columns === rows ? columns : `${columns}x${rows}`}fv` as "uniformMatrix4fv";
    return gl[setter](slot, false, values);
  }
  const scalar = type.includes("sampler") || type.startsWith("i") ? "i" : type.startsWith("u") ? "ui" : "f";
  gl[`uniform${values.length as 1 | Size}${scalar}v`](slot, values);
}

/** Probes are hundreds of draws that differ in a value or two, so only changes are sent. */
function setValue(uniform: ActiveUniform, value: UniformValue): void {
  const given = typeof value === "object" ? value : [Number(value)];
  const { held } = uniform;
  let changed = false;
  for (let index = 0; index < held.length; index++) {
    changed ||= held[index] !== (given[index] ?? 0);
    held[index] = given[index] ?? 0;
  }
  if (changed) send(uniform, held);
}

/** Gives every uniform its value on every draw, so that none lingers from an earlier one. */
export function setUniforms(
  program: LinkedProgram,
  { uniforms, textures = {} }: Pick<Draw, "uniforms" | "textures">,
): void {
  let unit = 0;
  for (const uniform of program.uniforms) {
    const { name, type, initial = [] } = uniform;
    if (type.includes("sampler")) {
      bindTexture(unit, type, Object.hasOwn(textures, name) ? textures[name] : undefined);
      setValue(uniform, unit++);
    } else {
      setValue(uniform, Object.hasOwn(uniforms, name) ? uniforms[name]! : initial);
    }
  }
}
