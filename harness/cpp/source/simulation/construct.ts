import type { Variable } from "../syntax.js";
import { isMap } from "./classes.js";
import { add, valuesBetween } from "./containers.js";
import { invoke, pickOverload } from "./invoke.js";
import type { Machine } from "./machine.js";
import { constructVector } from "./maths.js";
import { loneThing } from "./scene-values.js";
import { copyOf, type Instance, type List, sceneThingIn, tuple, unknown, type Value } from "./values.js";
import { cameraName } from "./vocabulary.js";

function constructList(machine: Machine, name: string, type: string, args: readonly Value[]): Value {
  const [first, second] = args;
  const list: List = { kind: "list", name, type, items: [] };
  const comparatorType = type
    .match(/\w+/g)
    ?.find((word) => word === "greater" || machine.app.classes.methods(word, "operator()").length > 0);
  const last = args.at(-1);
  const isComparator = last?.kind === "function" || (last?.kind === "instance" && last.type === comparatorType);
  if (isComparator) list.comparator = last;
  else if (comparatorType) list.comparator = construct(machine, { name: "", type: comparatorType }, []);

  if (first?.kind === "list") return { ...(copyOf(first) as List), name };
  if (first?.kind === "iterator" && second?.kind === "iterator")
    valuesBetween(first, second).forEach((value) => add(machine, list, value));
  else if (first?.kind === "number" && first.measured && !isMap(type))
    list.items = Array.from({ length: Math.min(first.value, 100) }, () => ({ value: second ?? unknown }));
  else if (first && args.every((value) => value.kind === "symbol" && value.name.startsWith("GL_")))
    list.items = args.map((value) => ({ value }));
  else if (!isComparator) args.forEach((value) => add(machine, list, value));
  return list;
}

function constructInstance(machine: Machine, name: string, type: string, args: readonly Value[] | undefined): Value {
  const { classes } = machine.app;
  const [first] = args ?? [];
  if (first?.kind === "instance" && first.type === type) return copyOf(first);
  if (!args && machine.firstInstances.has(type)) return machine.firstInstances.get(type)!;
  const instance: Instance = { kind: "instance", name, type, fields: new Map() };
  if (!machine.firstInstances.has(type)) machine.firstInstances.set(type, instance);
  const constructors = classes.methods(type, type);
  const constructor = pickOverload(machine, constructors, args ?? []);
  if (constructor)
    invoke(
      machine,
      constructor,
      (args ?? []).map((value) => ({ value })),
      instance,
    );
  else
    classes
      .fields(type)
      .slice(0, args?.length ?? 0)
      .forEach(({ name }, index) => instance.fields.set(name, { value: args![index]! }));
  return instance;
}

/** A value of some type. Without `args`, it is one that exists already and whose making was not seen. */
export function construct(
  machine: Machine,
  variable: Pick<Variable, "name" | "type">,
  args: readonly Value[] | undefined,
): Value {
  const { classes } = machine.app;
  const { name } = variable;
  const type = classes.spelledOut(variable.type);
  const [first] = args ?? [];
  if (classes.isContainer(type)) {
    const list = constructList(machine, name, type, args ?? []);
    return args ? list : { ...(list as List), awaitsScene: true };
  }
  if (/^(std::)?(ranges::)?(greater|less)\b/.test(type))
    return { kind: "symbol", name: /greater/.test(type) ? ">" : "<" };
  if (/^[^<]*\b(pair|tuple)\b/.test(type) && args) return args.length === 1 ? first! : tuple(args);

  const className = classes.classIn(type);
  if (/[ck]amera$/i.test(className ?? type) || (cameraName.test(name) && !/vec|mat|bool|float|int/.test(type)))
    return { kind: "camera" };
  if (className && classes.isThing(className))
    return first?.kind === "part" && sceneThingIn(first) ? first : loneThing(machine, name || className, className);
  if (className) return constructInstance(machine, name, className, args);
  if (args && args.length > 1 && type === "") return tuple(args);
  // Only an array is given several numbers: a colour, most likely.
  if (args && args.length > 2 && /\b(GL)?(float|double)$/.test(type))
    return constructVector(`vec${args.length}`, args) ?? unknown;
  return (args && constructVector(type, args)) ?? (args?.length === 1 ? first! : unknown);
}
