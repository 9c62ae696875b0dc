import { type Call, type FunctionDefinition, lastName } from "../syntax.js";
import { callStandard } from "./algorithms.js";
import { construct } from "./construct.js";
import { callOnList } from "./containers.js";
import { evaluate, locate } from "./evaluate.js";
import { bind, execute } from "./execute.js";
import type { Machine } from "./machine.js";
import { callMaths } from "./maths.js";
import { combine } from "./operators.js";
import { cameraMember, cameraValueNamed, comparable, partCell, traitOf } from "./scene-values.js";
import {
  type Cell,
  measured,
  type Part,
  pointee,
  sceneThingIn,
  type Scope,
  type Thing,
  unknown,
  unknownFrom,
  type Value,
} from "./values.js";
import { variableCell } from "./variables.js";
import { alphaName, cameraName, drawName } from "./vocabulary.js";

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
  definition.parameters.forEach((parameter, index) =>
    bind(
      machine,
      scope,
      parameter,
      args[index] ?? { value: parameter.value ? evaluate(machine, scope, parameter.value) : unknown },
    ),
  );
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

function draw(machine: Machine, call: Call, primitive?: Value, thing?: Thing): Value {
  const visit = thing ? { thing } : (machine.visit ?? machine.inHand);
  const source = visit?.thing.source ?? machine.stack.at(-1)?.name ?? "";
  const isSure = visit && (visit.thing.certain || visit.thing.index === undefined);
  const what = {
    source,
    object: visit?.thing.index,
    transparent: isSure ? visit.thing.transparent : undefined,
    at: machine.visit?.at ?? call.at,
  };
  machine.gl.draw(what, visit ?? call, primitive);
  return unknown;
}

function callMethod(machine: Machine, call: Call, receiver: Value, name: string, cells: readonly Cell[]): Value {
  const { classes, code, effects } = machine.app;
  const args = cells.map(({ value }) => value);
  if (receiver.kind === "list") return callOnList(machine, receiver, name, args);
  if (/^(get|lock|value|c_str)$/.test(name) && args.length === 0) return receiver;
  if (receiver.kind === "vector" || receiver.kind === "symbol") return unknown;
  if (receiver.kind === "camera" && args.length === 0 && !drawName.test(name)) return cameraMember(machine, name);
  if (receiver.kind === "part") {
    machine.touch(receiver.thing);
    const [first] = args;
    const trait =
      !first && !/^(set|update)/.test(name) && !drawName.test(name) ? traitOf(receiver, name, "") : undefined;
    if (trait) return trait;
    if (!first && alphaName.test(name)) return { ...receiver, path: `${receiver.path}.${name}`, type: "" };
    const match =
      first?.kind === "symbol" && /find|starts_with|ends_with|contains/.test(name)
        ? comparable(receiver, first)
        : receiver;
    if (match !== receiver) return measured(name.includes("find") ? Number(match === first) - 1 : match === first);
    if (classes.isContainer(receiver.type) && /^(front|back|at)$/.test(name)) return receiver;
  }
  const type = "type" in receiver ? receiver.type : "";
  const className = classes.isContainer(type) && !drawName.test(name) ? undefined : classes.classIn(type);
  const own = className ? classes.methods(className, name) : [];
  // A virtual method, or a receiver whose type is not known.
  const isWorthAGuess = (definition: FunctionDefinition): boolean =>
    receiver.kind === "camera"
      ? /[ck]amera/i.test(definition.owner ?? "")
      : effects.ofFunction(definition).has("draws") || effects.ofFunction(definition).has("setsState");
  const others = (): FunctionDefinition[] =>
    code
      .functionsNamed(name)
      .filter(
        (found) =>
          found.owner &&
          isWorthAGuess(found) &&
          (receiver.kind !== "part" || classes.isThing(found.owner)) &&
          !machine.stack.includes(found),
      );
  const isForeign = !className && type !== "" && receiver.kind !== "camera" && !drawName.test(name);
  const definition = pickOverload(machine, own.length > 0 ? own : isForeign ? [] : others(), args);
  const drawsBefore = machine.gl.calls;
  const self =
    receiver.kind === "unknown" && definition
      ? construct(machine, { name: receiver.name ?? "", type: definition.owner! }, undefined)
      : receiver;
  const result = definition ? invoke(machine, definition, cells, self) : unknownFrom(receiver);
  // The way to the draw call may be lost among checks on buffers, or be in a file that was not handed in.
  if (
    receiver.kind === "part" &&
    /^(draw|render)$/i.test(name) &&
    !machine.visit &&
    machine.gl.calls === drawsBefore &&
    !(definition && /transp|opaq|alpha/i.test(definition.text))
  )
    draw(machine, call, undefined, receiver.thing);
  if (result.kind !== "unknown" || args.length > 0) return result;
  return cameraName.test(name) ? { kind: "camera" } : (cameraValueNamed(machine, name) ?? result);
}

export function evaluateCall(machine: Machine, scope: Scope, call: Call): Value {
  const { classes, code } = machine.app;
  const { callee } = call;
  const name = lastName(callee) ?? "";
  const receiver = callee.kind === "member" ? pointee(evaluate(machine, scope, callee.object)) : undefined;
  const cells = call.args.map((argument) => locate(machine, scope, argument));
  const args = cells.map(({ value }) => value);
  const [first] = args;
  machine.at = call.at;
  machine.hasRun.add(call);

  if (
    first?.kind === "symbol" &&
    args.length > 1 &&
    /uniform|^set(vec|float|int|bool|mat)/i.test(name) &&
    !name.startsWith("gl")
  ) {
    machine.gl.setUniform(first.name, args.slice(1));
    return unknown;
  }
  if (receiver) return callMethod(machine, call, receiver, name, cells);
  if (callee.kind !== "name") return callValue(machine, evaluate(machine, scope, callee), args);
  if (/^gl(Multi)?Draw(Arrays|Elements|Range)/.test(name)) return draw(machine, call, first);
  if (/^gl(fw)?[A-Z]/.test(name) && !/^gl(Check|Call)/.test(name)) {
    const result = machine.gl.call(name, args, call.at);
    if (/^gl(Get|Gen|Create)\w*[vs]$/.test(name) && cells.length > 0) cells.at(-1)!.value = result;
    return result;
  }

  const isLibrary = /^(std|glm|ranges|cv|ImGui|filesystem|chrono)$/.test(callee.scope ?? "");
  if (!isLibrary) {
    const variable = variableCell(machine, scope, name)?.value;
    if (variable?.kind === "function" || variable?.kind === "instance") return callValue(machine, variable, args);
    if (classes.lineage(name).length > 0) return construct(machine, { name: "", type: name }, args);
    const owner = callee.scope ?? (scope.self?.kind === "instance" ? scope.self.type : scope.inside?.owner);
    const methods = owner ? classes.methods(owner, name) : [];
    if (methods.length > 0 && scope.self && !callee.scope)
      return callMethod(
        machine,
        call,
        scope.self.kind === "part" ? { ...scope.self, type: owner! } : scope.self,
        name,
        cells,
      );
    const free = (): FunctionDefinition[] =>
      code.functionsNamed(name).filter((found) => !found.owner || classes.lineage(found.owner).length === 0);
    const definition = pickOverload(machine, methods.length > 0 ? methods : free(), args);
    if (definition) return invoke(machine, definition, cells, methods.length > 0 ? scope.self : undefined);
  }
  if (/^make_(unique|shared)$/.test(name))
    return construct(machine, { name: "", type: callee.typeArguments ?? "" }, args);
  if (/^(greater|less|pair|tuple|vector)$/.test(name))
    return construct(machine, { name: "", type: `${name}<${callee.typeArguments ?? ""}>` }, args);
  const result = callStandard(machine, name, cells, callee.typeArguments) ?? callMaths(name, args);
  if (!result && args.some((value) => (value.kind === "list" || value.kind === "iterator") && sceneThingIn(value)))
    machine.doubt({
      about: /sort|heap|shuffle/i.test(name) ? "order" : "anything",
      message: `the objects are passed to ${name}, which is not known here`,
    });
  return result ?? unknownFrom(...args);
}
