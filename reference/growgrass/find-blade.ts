import { expressionsIn, functionsReachedFrom, rootOf } from "fragmark/glsl";
import type { Expression, Shader, UserFunction, Variable } from "fragmark/glsl";

const expressionsUnder = (start: UserFunction): Expression[] =>
  [...functionsReachedFrom(start)].flatMap(({ body }) => (body ? expressionsIn(body) : []));

const variablesOf = (expressions: readonly Expression[]): Variable[] =>
  expressions.flatMap((node) => (node.kind === "variable" ? node.variable : []));

export const mainOf = (shader: Shader): UserFunction => shader.functions.find(({ name }) => name === "main")!;

/** The pasted function: by its name or, if that was changed, as the only one that emits through a matrix alone. */
export function findBlade(geometry: Shader): UserFunction | undefined {
  const emitters = [...functionsReachedFrom(mainOf(geometry))].filter(
    (each) =>
      each.returns.kind === "void" &&
      each.parameters.filter(({ type }) => type.name === "mat4").length === 1 &&
      expressionsUnder(each).some((node) => node.kind === "builtIn" && node.name === "EmitVertex"),
  );
  const named = emitters.filter(({ name }) => name === "blade");
  const blind = emitters.filter((each) => !variablesOf(expressionsUnder(each)).some(({ storage }) => storage === "in"));
  const candidates = named.length > 0 ? named : blind.filter(({ parameters }) => parameters.length === 1);
  const innermost = candidates.filter(
    (each) => !candidates.some((other) => other !== each && functionsReachedFrom(each).has(other)),
  );
  return innermost.length === 1 ? innermost[0] : undefined;
}

/** The camera's matrices that a student has moved into the blade, in the order in which they would multiply. */
export function cameraInside(blade: UserFunction): string[] {
  const mentioned = variablesOf(expressionsUnder(blade)).filter(
    ({ storage, type }) => storage === "uniform" && type.name === "mat4",
  );
  return ["modelViewProjectionMatrix", "projectionMatrix", "modelViewMatrix", "viewMatrix"].filter((name) =>
    mentioned.some((uniform) => uniform.name === name),
  );
}

/** Where the blade leaves its colour, as GLSL spells it, with the type. */
export function colourOutput(blade: UserFunction): { name: string; type: string } | undefined {
  const found = expressionsUnder(blade).flatMap((node) => {
    const root = node.kind === "assign" ? rootOf(node.target) : undefined;
    if (node.kind !== "assign" || root?.kind !== "variable" || root.variable.storage !== "out" || root.variable.builtIn)
      return [];
    const target = node.target.kind === "swizzle" ? node.target.base : node.target;
    const name = root.variable.name + (target.kind === "field" && target.base === root ? `.${target.name}` : "");
    return /^vec[34]$/.test(target.type.name) && (target === root || name.includes("."))
      ? { name, type: target.type.name }
      : [];
  });
  return found.find(({ name }) => /colo/i.test(name)) ?? found[0];
}
