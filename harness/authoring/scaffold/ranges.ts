import type { Grab } from "../../courses/glarena/script/play.js";
import type { Sweep } from "../../courses/glarena/script/scripted-shaders.js";
import { viewerUniformNames } from "../../courses/glarena/uniforms.js";
import type { Shader, Variable } from "../../glsl/ast.js";
import { constantValue } from "../../glsl/check/constants.js";
import { expressionsIn, operandsOf, statementsIn } from "../../glsl/walk.js";

export type Range = Pick<Sweep, "from" | "to">;

/** Of the uniforms that the viewer sends, those that a user can change. The views already vary the rest. */
function viewerRange(name: string, [width, height]: Grab["size"]): Range | undefined {
  if (name === "time") return { from: 0.1, to: 4 };
  if (name === "matShininess") return { from: 8, to: 100 };
  if (name === "mousePosition") return { from: [width / 4, height / 4], to: [(3 * width) / 4, (3 * height) / 4] };
  if (name === "lightPosition") return { from: [-3, -3, 0, 1], to: [3, 3, 2, 1] };
  return /^(light|mat)[A-Z]/.test(name) ? { from: [0.1, 0.1, 0.1, 1], to: [0.9, 0.9, 0.9, 1] } : undefined;
}

/** The constants that the code compares the uniform with, as it would a mode. */
function casesOf({ name }: Variable, shaders: readonly Shader[]): number[] {
  const bodies = shaders.flatMap(({ functions }) => functions.flatMap(({ body }) => body ?? []));
  const isUniform = (node: ReturnType<typeof operandsOf>[number]): boolean =>
    node.kind === "variable" && node.variable.name === name;
  const compared = bodies
    .flatMap((body) => expressionsIn(body))
    .filter((node) => node.kind === "binary" && /^[=!]=$/.test(node.operator) && operandsOf(node).some(isUniform))
    .flatMap(operandsOf);
  const labels = bodies
    .flatMap((body) => statementsIn(body))
    .flatMap((node) => (node.kind === "switch" && isUniform(node.selector) ? node.body.statements : []))
    .flatMap((node) => (node.kind === "case" && node.value) || []);
  return [...compared, ...labels].flatMap((node) => constantValue(node) ?? []);
}

function around(seen: readonly number[], isWhole: boolean): [from: number, to: number] {
  const [low, high] = [Math.min(...seen), Math.max(...seen)];
  if (low < high) return [low, high];
  if (isWhole) return [low, low + 3];
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, low + Math.abs(low) / 2];
}

/** Where to try a uniform: between the values that the script and the solution know, since others may be undefined. */
export function rangeOf(uniform: Variable, shaders: readonly Shader[], grabs: readonly Grab[]): Range | undefined {
  const { name, type } = uniform;
  if (type.kind !== "numeric" || type.columns > 1) return undefined;
  const scripted = grabs.flatMap(({ settings }) =>
    settings.filter((each) => each.name === name && each.value.length === type.rows),
  );
  const values = scripted.map(({ value }) => value);
  if (viewerUniformNames.has(name) && new Set(values.map(String)).size < 2)
    return viewerRange(name, grabs[0]?.size ?? [800, 600]);

  const isWhole = type.scalar !== "float";
  if (uniform.value) values.push(uniform.value);
  if (type.name.endsWith("int")) values.push(...casesOf(uniform, shaders).map((value) => [value]));
  const axes = Array.from({ length: type.rows }, (_, axis) => {
    const seen = values.length > 0 ? values.map((value) => value[axis]!) : [0];
    return (type.scalar === "bool" ? [0, 1] : around(seen, isWhole)).map((end) => Number(end.toPrecision(4)));
  });
  const end = (side: 0 | 1): Range["from"] => (type.rows === 1 ? axes[0]![side]! : axes.map((ends) => ends[side]!));
  return { from: end(0), to: end(1) };
}
