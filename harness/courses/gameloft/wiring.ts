import type { Binding } from "../../binding/binding.js";
import type { Roles } from "../../binding/roles.js";
import type { ProgramInput } from "../../glsl/flow/graph.js";
import type { Project } from "./config/project.js";

/** What the C++ calls the value that it sends to an input, or to one component of it, such as `u_radii.x`. */
export async function wordsSentTo(project: Project, player: string): Promise<string[]> {
  if (!project.hasCpp) return [];
  const own = await project.sentTo(player);
  const [, vector, letter] = /^(.*)\.([xyzw])$/.exec(player) ?? [];
  if (own.length > 0 || !vector) return own.flatMap(({ words }) => words.slice(-1));
  const writes = (await project.sentTo(vector)).filter(({ lastWords }) => lastWords.length > 1);
  return writes.flatMap(({ lastWords }) => lastWords["xyzw".indexOf(letter!)] ?? []);
}

/** The first of some inputs that the C++ never names, though it names most of the program's uniforms. */
export function neverNamed(
  project: Project,
  { flow, program }: Binding<string>,
  inputs: readonly ProgramInput[],
): ProgramInput | undefined {
  const { strings } = project;
  const isSet = ({ name }: ProgramInput): boolean =>
    strings.nameUniform(name) || program.uniforms.some((uniform) => uniform.name === name && uniform.initial);
  const uniforms = flow.inputs.filter(({ kind }) => kind === "number" || kind === "matrix");
  if (!strings.isWholeProgram || 2 * uniforms.filter(isSet).length <= uniforms.length) return undefined;
  return inputs.find((input) => uniforms.includes(input) && !isSet(input));
}

/** Says so, if the C++ sends each of two roles' players a value that is named for the other. */
export async function crossing<Name extends string>(
  project: Project,
  { cast }: Binding<Name>,
  roles: Roles<Name>,
  [first, second]: readonly [Name, Name],
): Promise<string | undefined> {
  const [a, b] = [cast[first]?.name, cast[second]?.name];
  if (!a || !b) return undefined;
  const [toA, toB] = [await wordsSentTo(project, a), await wordsSentTo(project, b)];
  const suggest = (words: readonly string[], role: Name): boolean =>
    words.some((word) => roles[role].named?.(word, [...toA, ...toB]));
  const isCrossed = suggest(toA, second) && suggest(toB, first) && !suggest(toA, first) && !suggest(toB, second);
  return isCrossed
    ? `The C++ sends ${toA[0]} to ${a} and ${toB[0]} to ${b}, but the shader uses them the other way round.`
    : undefined;
}
