import { type FunctionDefinition } from "../syntax.js";
import { evaluate } from "./evaluate.js";
import { bind, execute } from "./execute.js";
import type { Machine } from "./machine.js";
import { combine } from "./operators.js";
import { partCell } from "./scene-values.js";
import { type Cell, type Part, sceneThingIn, type Scope, unknown, unknownFrom, type Value } from "./values.js";

const deepestCall = 24;
/** A function this short is followed whatever it does: it may be a getter. */
const shortFunction = 700;

/** The overload that fits best. One that is already running comes last: `draw` calls another `draw`. */
export function pickOverload(
  machine: Machine,
  definitions: readonly FunctionDefinition[],
  args: readonly Value[],
): FunctionDefinition | undefined {
  const misfit = (definition: FunctionDefinition): number =>
    (machine.stack.includes(definition) ? 100 : 0) +
    definition.parameters.slice(args.length).reduce((sum, { value }) => sum + (value ? 0.1 : 1), 0) +
    args.filter(
      (value, index) =>
        value.kind === "vector" &&
        (value.values.length === 16) !== /mat/.test(definition.parameters[index]?.type ?? ""),
    ).length /
      4;
  return definitions
    .filter(({ parameters }) => parameters.length >= args.length)
    .sort((a, b) => misfit(a) - misfit(b))[0];
}

export function invoke(
  machine: Machine,
  definition: FunctionDefinition,
  args: readonly Cell[],
  self?: Value,
  closure?: Scope,
): Value {
  const values = args.map(({ value }) => value);
  const effects = machine.app.effects.ofFunction(definition);
  const isLone = self?.kind === "part" && self.thing.index === undefined;
  const matters = isLone
    ? effects.has("draws") || effects.has("setsState")
    : effects.size > 0 || values.some((value) => sceneThingIn(value));
  if (machine.stack.length >= deepestCall || machine.stack.filter((running) => running === definition).length > 2)
    return unknown;
  if (!closure && !matters && definition.text.length > shortFunction) return unknownFrom(self ?? unknown);
  if (definition.garbled && /GL_BLEND|glDepthMask/.test(definition.text))
    machine.doubt({
      about: "anything",
      message: `some of ${definition.name || "a lambda"} could not be parsed`,
      at: definition.at,
    });

  const scope: Scope = {
    variables: new Map(),
    parent: closure,
    self: closure?.self ?? self,
    inside: closure?.inside ?? definition,
  };
  const byDefault = (position: number): Cell => {
    const given = machine.app.code.defaultArgument(definition, position);
    return { value: given ? evaluate(machine, scope, given) : unknown };
  };
  definition.parameters.forEach((parameter, index) => bind(machine, scope, parameter, args[index] ?? byDefault(index)));
  const { visit, exitsSkipped, at } = machine;
  const subject = [self ?? unknown, ...values].find((value): value is Part => value.kind === "part");
  const takesOver = subject && (!visit || (visit.thing.index === undefined && subject.thing.index !== undefined));
  if (takesOver) machine.visit = { thing: subject.thing, at };
  machine.stack.push(definition);
  const ending = execute(machine, scope, definition.body);
  machine.stack.pop();
  const result = ending?.value ?? unknown;
  const isGuess = machine.exitsSkipped !== exitsSkipped && result.kind === "number" && !result.measured;
  Object.assign(machine, { visit, exitsSkipped, at });
  return isGuess ? { ...result, soft: true } : result;
}

/** Calls a lambda, a function, a functor or `std::greater`. */
export function callValue(machine: Machine, callee: Value, args: readonly Value[]): Value {
  const cells = args.map((value) => ({ value }));
  const [first = unknown, second = unknown] = args;
  if (callee.kind === "symbol")
    return args.length === 1 && first.kind === "part"
      ? partCell(machine, first, callee.name).value
      : combine(machine, callee.name, first, second);
  if (callee.kind === "function") {
    const { definition, closure } = callee;
    const takesSelf = definition.owner && args.length > definition.parameters.length;
    return takesSelf
      ? invoke(machine, definition, cells.slice(1), first)
      : invoke(machine, definition, cells, undefined, closure);
  }
  const [method] = callee.kind === "instance" ? machine.app.classes.methods(callee.type, "operator()") : [];
  return method ? invoke(machine, method, cells, callee) : unknown;
}
