import { upstream, type Flow, type ProgramInput } from "../glsl/flow/graph.js";
import type { Program } from "../glsl/program.js";
import { Random } from "../grading/random.js";

/** A value for every input, which counts while no role claims it. A sampler's is its flat colour. */
export type Extras = ReadonlyMap<ProgramInput, readonly number[]>;

export const isWhole = ({ kind, type }: ProgramInput): boolean => kind === "number" && /^[biu]/.test(type);

const filled = ({ kind, size }: ProgramInput, value: number): number[] =>
  Array<number>(kind === "sampler" ? 4 : size).fill(value);

function identityOf({ type }: ProgramInput): number[] {
  const [columns, rows] = [Number(type[3]), Number(type.at(-1))];
  return Array.from({ length: columns * rows }, (_, index) => Number(index % rows === Math.floor(index / rows)));
}

/** The values that may switch an input's effect off. Only a direction may be negative: a factor of -1 would mend a wrong sign. */
export function neutralOptions(input: ProgramInput): number[][] {
  if (input.kind === "matrix") return [];
  if (input.kind === "sampler") return [filled(input, 0), filled(input, 1), [0.5, 0.5, 1, 1]];
  const values = isWhole(input) || input.boundsLoop ? [0, 1, 2] : [0, 1, 255, 1e6, ...(input.size >= 3 ? [-1] : [])];
  return values.map((value) => filled(input, value));
}

/** The same member of every element of an array, since one light left on spoils the others being off. */
export function groupsOf(inputs: readonly ProgramInput[]): ProgramInput[][] {
  const groups = new Map<string, ProgramInput[]>();
  for (const input of inputs) {
    const key = input.kind === "sampler" ? input.name : input.name.replace(/\[\d+]/g, "");
    groups.set(key, [...(groups.get(key) ?? []), input]);
  }
  return [...groups.values()];
}

/** Where the search begins: factors at one and switches off, with what moves vertices first at zero and then at one. */
export function startingExtras(program: Program, flow: Flow): Extras[] {
  const movesVertices = new Set(flow.inputsAmong(upstream(flow.position)));
  const initial = new Map(program.uniforms.map(({ name, initial }) => [name, initial]));
  const startOf = (input: ProgramInput, index: number, still: boolean): readonly number[] => {
    if (input.kind === "matrix") return identityOf(input);
    if (isWhole(input) || input.type.includes("Cube") || (still && movesVertices.has(input)))
      return initial.get(input.name) ?? filled(input, 0);
    // No two are quite equal, or a difference between them would divide by zero.
    return (
      initial.get(input.name) ?? filled(input, input.kind === "sampler" ? 1 : 1 - 2e-7 * (flow.inputs.length - index))
    );
  };
  return [true, false].map(
    (still) => new Map(flow.inputs.map((input, index) => [input, startOf(input, index, still)])),
  );
}

/** For when no single change shows anything: several inputs must be right at once. */
export function scatteredExtras(start: Extras, count: number): Extras[] {
  const random = new Random("extras");
  const groups = groupsOf([...start.keys()]);
  return Array.from({ length: count }, () => {
    const extras = new Map(start);
    for (const group of groups) {
      const [first] = group as [ProgramInput];
      const isVector = first.size >= 3 && !isWhole(first);
      const direction = (): number[] => filled(first, 0).map(() => random.decimal(-1, 1, 2));
      const options = isVector
        ? [direction(), direction(), filled(first, 255)]
        : neutralOptions(first).filter(([value]) => value! <= 255);
      const value = options[random.integer(0, options.length)];
      if (value) for (const input of group) extras.set(input, value);
    }
    return extras;
  });
}
