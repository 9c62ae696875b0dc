import type { Variable } from "../ast.js";
import { unlinkable } from "../problems.js";
import type { ProgramUniform } from "../program.js";
import { aType, signatureOf, sizeOf } from "../types.js";
import type { Names } from "./names.js";
import type { Translation } from "./translation.js";

/** One variable for each uniform that the stages declare, with the initialiser that any of them gives it. */
function merge(stages: readonly Translation[]): Variable[] {
  const merged = new Map<string, { variable: Variable; stage: Translation; used: boolean }>();
  for (const stage of stages) {
    for (const variable of stage.shader.globals.filter(({ storage }) => storage === "uniform")) {
      const { name, type, at, value, binding } = variable;
      const used = stage.uses(variable);
      const earlier = merged.get(name);
      const other = `the ${earlier?.stage.shader.stage} shader`;
      if (earlier && signatureOf(earlier.variable.type) !== signatureOf(type)) {
        if (stage.shader.version !== 100 || (used && earlier.used)) {
          unlinkable(
            at,
            `The uniform \`${name}\` is ${aType(type)} here, but ${aType(earlier.variable.type)} in ${other}.`,
          );
        }
        if (used) merged.set(name, { variable, stage, used });
        continue;
      }
      if (value && earlier?.variable.value && String(value) !== String(earlier.variable.value)) {
        unlinkable(at, `The uniform \`${name}\` has another initial value in ${other}.`);
      }
      const both = {
        ...variable,
        value: value ?? earlier?.variable.value,
        binding: binding ?? earlier?.variable.binding,
      };
      merged.set(name, { variable: both, stage, used: used || Boolean(earlier?.used) });
    }
  }
  return [...merged.values()].map(({ variable }) => variable);
}

export function uniformsOf(stages: readonly Translation[], names: Names): ProgramUniform[] {
  return merge(stages).flatMap((variable) => {
    const { value, binding } = variable;
    let offset = 0;
    return names
      .leaves(variable.type, variable.name, names.variable(variable))
      .map(({ type, path, glPath }, index) => ({
        name: path,
        glName: glPath,
        type: type.name,
        ...(value && { initial: value.slice(offset, (offset += sizeOf(type))) }),
        ...(binding !== undefined && type.kind === "sampler" && { binding: binding + index }),
      }));
  });
}
