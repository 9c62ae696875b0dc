import { type Call, type FunctionDefinition, lastName } from "../syntax.js";
import { callStandard } from "./algorithms.js";
import { construct } from "./construct.js";
import { callOnList } from "./containers.js";
import { evaluate, locate } from "./evaluate.js";
import { callValue, invoke, pickOverload } from "./invoke.js";
import type { Machine } from "./machine.js";
import { callMaths } from "./maths.js";
import { cameraMember, cameraValueNamed, comparable, traitOf } from "./scene-values.js";
import {
  type Cell,
  measured,
  pointee,
  scalar,
  sceneThingIn,
  type Scope,
  type Thing,
  unknown,
  unknownFrom,
  type Value,
} from "./values.js";
import { variableCell } from "./variables.js";
import { alphaName, cameraName, drawName } from "./vocabulary.js";

function draw(machine: Machine, call: Call, primitive?: Value, thing?: Thing): Value {
  const named = thing ? { thing } : machine.visit;
  // A loop over objects may draw each of them with one shared mesh.
  const visit = named && (named.thing.index !== undefined || machine.loops === 0) ? named : (machine.inHand ?? named);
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
  // glm's method counts the components. It is the free function that measures.
  if (receiver.kind === "vector" && name === "length") return scalar(receiver.values.length, receiver);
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
  for (const value of args) if (value.kind === "vector") machine.touch(value.thing);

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
    const isInherited = classes.lineage(scope.inside?.owner ?? "").some((found) => found.name === definition?.owner);
    if (definition) return invoke(machine, definition, cells, isInherited ? scope.self : undefined);
    if (code.functionsNamed(name).some((found) => machine.app.effects.ofFunction(found).has("setsState")))
      machine.doubt({ about: "anything", message: `which ${name} is called could not be worked out` });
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
