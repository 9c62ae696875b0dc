import { upstream, type Flow, type FlowNode, type ProgramInput } from "../glsl/flow/graph.js";

/** One component of an input. A sampler or a matrix has just one. */
export interface Slot {
  input: ProgramInput;
  component: number;
}

/** What might play a role: an input, a component of one, or several inputs that all get the same value. */
export interface Candidate {
  name: string;
  slots: readonly Slot[];
  /** Its slots are scalars that together make one vector. */
  channels?: boolean;
}

/** Something that a statement speaks of, and that each student names in their own way. */
export interface Role {
  /** From types and data flow, the likeliest first. It must allow for wrong solutions. */
  propose(flow: Flow): Candidate[];
  /**
   * Whether a name, in the shader or in the code that sets it, suggests this role. Names only break ties.
   * `beside` holds the names that it competes with.
   */
  named?(name: string, beside: readonly string[]): boolean;
  /** Data flow alone shows that the role is played, so it stays bound even if the trial sees no effect. */
  structural?: boolean;
  /** A correct solution may do without it, so the report leaves it out when nobody plays it. */
  optional?: boolean;
}

export type Roles<Name extends string> = Readonly<Record<Name, Role>>;

/** Who plays each role. A role that nobody plays is left out. */
export type Cast<Name extends string> = Readonly<Partial<Record<Name, Candidate>>>;

const slotsOf = (input: ProgramInput): Slot[] =>
  Array.from({ length: input.size }, (_, component) => ({ input, component }));

export function whole(...inputs: readonly ProgramInput[]): Candidate {
  return { name: inputs.map(({ name }) => name).join(", "), slots: inputs.flatMap(slotsOf) };
}

const component = (slot: Slot): Candidate => ({ name: `${slot.input.name}.${"xyzw"[slot.component]}`, slots: [slot] });

/** The fourth component of a colour or a position may double as a setting of its own. */
export function overlap(a: Candidate, b: Candidate): boolean {
  const own = ({ slots }: Candidate): readonly Slot[] =>
    slots.filter((slot) => slots.length === 1 || slot.component < 3);
  return own(a).some((slot) =>
    own(b).some((other) => other.input === slot.input && other.component === slot.component),
  );
}

const isNumber = ({ kind, type }: ProgramInput): boolean => kind === "number" && !type.startsWith("b");

/** Scalar uniforms, pairs that could hold one value twice, and the components that the code picks out of vectors. */
export function scalarsAmong(flow: Flow, nodes: ReadonlySet<FlowNode>): Candidate[] {
  const isAmong = (slot: Slot): boolean =>
    flow.nodes.some((node) => node.input === slot.input && node.component === slot.component && nodes.has(node));
  return flow
    .inputsAmong(nodes)
    .filter(isNumber)
    .flatMap((input) => {
      const slots = slotsOf(input).filter(isAmong);
      return [
        ...(input.size <= 2 && slots.length === input.size ? [whole(input)] : []),
        ...(input.pickedApart ? slots.map(component) : []),
      ];
    });
}

export function samplersAmong(flow: Flow, nodes: ReadonlySet<FlowNode>): Candidate[] {
  return flow
    .inputsAmong(nodes)
    .filter(({ type }) => type === "sampler2D")
    .map((input) => whole(input));
}

/** Whether an input's first component reaches the green channel, as a position's would and a colour's would not. */
function mixesChannels(flow: Flow): (input: ProgramInput) => boolean {
  const inGreen = [...upstream([flow.colour[1]!])];
  return (input) => inGreen.some((node) => node.input === input && node.component === 0);
}

export function pointsAmong(flow: Flow, nodes: ReadonlySet<FlowNode>): Candidate[] {
  const vectors = flow.inputsAmong(nodes).filter((input) => isNumber(input) && input.size >= 3);
  return vectors.filter(mixesChannels(flow)).map((input) => whole(input));
}

/** Inputs that reach the picture channel by channel: vectors, and three scalars that reach one channel each. */
export function coloursIn(flow: Flow, kind: "number" | "attribute"): Candidate[] {
  const [red = [], green = [], blue = []] = flow.rgb.map((channel) =>
    flow.inputsAmong(upstream([channel])).filter((input) => input.kind === kind),
  );
  const mixes = mixesChannels(flow);
  const vectors = red.filter((input) => input.size >= 3 && !mixes(input)).map((input) => whole(input));
  const onlyIn = (own: ProgramInput[], other: ProgramInput[]): ProgramInput[] =>
    own.filter((input) => input.size === 1 && !other.includes(input));
  const [reds, greens, blues] = [onlyIn(red, green), onlyIn(green, blue), onlyIn(blue, red)];
  const triples = reds
    .map((input, index) => [input, greens[index], blues[index]])
    .filter((triple) => triple.every((input) => input !== undefined));
  const asColour = (triple: ProgramInput[]): Candidate => ({ ...whole(...triple), channels: true });
  return [...vectors, ...triples.map(asColour)];
}

/** What a pin means: a proposed candidate, or any input or component by its name. */
export function candidateNamed(name: string, proposed: readonly Candidate[], flow: Flow): Candidate | undefined {
  const everything = flow.inputs.flatMap((input) => [whole(input), ...slotsOf(input).map(component)]);
  return [...proposed, ...everything].find((candidate) => candidate.name === name);
}
