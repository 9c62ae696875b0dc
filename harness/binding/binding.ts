import type { Flow, FlowNode, ProgramInput } from "../glsl/flow/graph.js";
import type { Program } from "../glsl/program.js";
import type { Colour, Draw, Texture, VertexValues } from "../render/draw-list.js";
import { flatTexture } from "../scene/textures.js";
import type { Extras } from "./extras.js";
import type { Candidate, Cast } from "./roles.js";

/** Numbers suit any player: a sampler gets them as a flat colour, and an attribute as a constant. */
export type RoleValue = number | readonly number[] | Texture | VertexValues;
export type RoleValues<Name extends string> = Readonly<Partial<Record<Name, RoleValue>>>;

const isNumbers = (value: RoleValue): value is number | readonly number[] =>
  typeof value === "number" || Array.isArray(value);
const asColour = ([red = 0, green = 0, blue = 0, alpha = 1]: readonly number[]): Colour => [red, green, blue, alpha];

/** For a player that is given a texture and is no sampler. */
const grey: Colour = [0.5, 0.5, 0.5, 1];

/** One reading of a program: who plays each role, and the values that keep everything else out of the way. */
export class Binding<Name extends string> {
  constructor(
    readonly program: Program,
    readonly flow: Flow,
    readonly cast: Cast<Name>,
    readonly extras: Extras,
  ) {}

  with(changes: { program?: Program; cast?: Cast<Name>; extras?: Extras }): Binding<Name> {
    const { program = this.program, cast = this.cast, extras = this.extras } = changes;
    return new Binding(program, this.flow, cast, extras);
  }

  has(role: Name): boolean {
    return this.cast[role] !== undefined;
  }

  inputsOf(role: Name): ProgramInput[] {
    return [...new Set(this.cast[role]?.slots.map(({ input }) => input))];
  }

  /** Whether a node is a component of what plays one of the roles. */
  plays(...roles: readonly Name[]): (node: FlowNode) => boolean {
    const slots = roles.flatMap((role) => this.cast[role]?.slots ?? []);
    return (node) => slots.some(({ input, component }) => input === node.input && component === node.component);
  }

  /** The inputs that play no role. */
  get spareInputs(): ProgramInput[] {
    const taken = new Set(Object.keys(this.cast).flatMap((role) => this.inputsOf(role as Name)));
    return this.flow.inputs.filter((input) => !taken.has(input));
  }

  /** A draw's inputs under the student's own names. A function gives each player of a role its own value. */
  inputs(
    values: Readonly<Record<string, RoleValue | ((input: ProgramInput) => RoleValue) | undefined>>,
  ): Pick<Draw, "attributes" | "uniforms" | "textures"> {
    const settings = new Map<ProgramInput, Exclude<RoleValue, number>>(this.extras);
    // Vectors first, so that a setting packed into one's fourth component wins.
    const players = (Object.entries(this.cast) as [Name, Candidate][]).sort(
      ([, a], [, b]) => b.slots.length - a.slots.length,
    );
    for (const [role, { slots, channels }] of players) {
      const given = values[role];
      if (given === undefined) continue;
      slots.forEach(({ input, component }, index) => {
        const value = typeof given === "function" ? given(input) : given;
        if (!isNumbers(value)) return settings.set(input, value);
        if (input.kind !== "number")
          return settings.set(input, typeof value === "number" ? [value, value, value, value] : value);
        const number = typeof value === "number" ? value : (value[channels ? index : component] ?? 1);
        return settings.set(input, (settings.get(input) as number[]).with(component, number));
      });
    }
    const inputs = {
      attributes: {} as Record<string, VertexValues>,
      uniforms: {} as Record<string, readonly number[]>,
      textures: {} as Record<string, Texture>,
    };
    for (const [{ name, kind }, value] of settings) {
      if (kind === "sampler")
        inputs.textures[name] = isNumbers(value) ? flatTexture(asColour(value)) : (value as Texture);
      else if (kind === "attribute")
        inputs.attributes[name] = isNumbers(value)
          ? { constant: asColour(value) }
          : "image" in value
            ? { constant: grey }
            : value;
      else inputs.uniforms[name] = isNumbers(value) ? value : grey;
    }
    return inputs;
  }
}
