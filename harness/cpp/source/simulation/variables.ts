import { type Expression, lastName, type Variable } from "../syntax.js";
import { construct } from "./construct.js";
import { evaluate } from "./evaluate.js";
import type { Machine } from "./machine.js";
import { componentNamed } from "./maths.js";
import { cameraMember, cameraValueNamed, partCell } from "./scene-values.js";
import {
  type Cell,
  copyOf,
  type Instance,
  pointee,
  scalar,
  type Scope,
  unknown,
  unknownFrom,
  type Value,
  vector,
} from "./values.js";
import { cameraName, transparencyNamed } from "./vocabulary.js";

const isWholeNumber = /^(const )?(unsigned )?(int|long|size_t|std::size_t|unsigned|GLu?int)$/;

/** What a variable holds once it is given a value. */
export function initialised(machine: Machine, variable: Variable, given: Value): Value {
  const { classes } = machine.app;
  const type = classes.spelledOut(variable.type);
  if (given.kind === "unknown" && !given.about) return construct(machine, variable, undefined);
  if (given.kind === "number" && isWholeNumber.test(type)) return { ...given, value: Math.trunc(given.value) };
  if (given.kind === "vector" && given.values.length === 4 && /vec3/.test(type))
    return vector(given.values.slice(0, 3), given);
  if (variable.indirect || /_ptr\b/.test(type)) return given;
  const copy = copyOf(given);
  return copy.kind === "list" ? { ...copy, name: variable.name } : copy;
}

/** A C array as a container. A lasting one of models is left as one model, unless its name says that it matters. */
function asContainer(variable: Variable, lasting: boolean): Variable {
  const isColour =
    /float|double/.test(variable.type) && variable.value?.kind === "list" && variable.value.items.length > 2;
  const matters = !lasting || variable.value || transparencyNamed(variable.name) !== undefined;
  if (!variable.isArray || isColour || !matters || /\bchar\b/.test(variable.type)) return variable;
  return { ...variable, type: `array<${variable.type}${variable.indirect ? "*" : ""}>`, indirect: false };
}

/** Whether `/` drops the fraction, as far as declarations tell. */
export function isWholeTyped(machine: Machine, scope: Scope, node: Expression): boolean {
  if (node.kind === "number") return node.isWhole === true;
  const isComponent = node.kind === "member" && componentNamed(node.name) >= 0;
  const named = isComponent ? node.object : node;
  if (named.kind !== "name" && named.kind !== "member") return false;
  for (let level: Scope | undefined = scope; level; level = level.parent)
    if (level.variables.has(named.name)) return false;
  const declared = [...machine.app.code.globalsNamed(named.name), ...machine.app.code.fieldsNamed(named.name)];
  return declared.length > 0 && declared.every(({ type }) => (isComponent ? /\b[iu]vec\d$/ : isWholeNumber).test(type));
}

export function declaredValue(machine: Machine, scope: Scope, declared: Variable, lasting: boolean): Value {
  const variable = asContainer(declared, lasting);
  const { value } = variable;
  const built = value?.kind === "list" && !value.type && !variable.indirect;
  const given = built
    ? construct(
        machine,
        variable,
        value.items.map((item) => evaluate(machine, scope, item)),
      )
    : value && !(value.kind === "number" && variable.indirect)
      ? initialised(machine, variable, evaluate(machine, scope, value))
      : construct(machine, variable, lasting || variable.indirect ? undefined : []);
  if (given.kind === "list" && given.items.length === 0 && !variable.indirect) given.awaitsScene = lasting;
  return given;
}

const changers = new WeakMap<object, Map<string, Expression[] | undefined>>();

/** Whether all that assigns to a name has been run, so that no key press or callback can change it. */
function isSettled(machine: Machine, name: string): boolean {
  const { code } = machine.app;
  const known = changers.get(code) ?? changers.set(code, new Map()).get(code)!;
  if (!known.has(name)) {
    const escapes = new RegExp(`[^&]&[\\w.>-]*\\b${name}\\b|\\b${name}\\s*(\\+\\+|--)|(\\+\\+|--|>>)\\s*${name}\\b`);
    const assignments = [...code.sitesNear(name)].flatMap(({ node, declares }) =>
      node.kind === "assign" && !declares && lastName(node.target) === name ? [node] : [],
    );
    known.set(name, code.files.some(({ text }) => escapes.test(text)) ? undefined : assignments);
  }
  return known.get(name)?.every((assignment) => machine.hasRun.has(assignment)) ?? false;
}

/** A field or a global, which code that was not followed may change. */
function lastingCell(machine: Machine, name: string, cell: Cell): Cell {
  return {
    get value() {
      const { value } = cell;
      if (value.kind === "number" && value.measured) return value;
      if (value.kind === "number" || value.kind === "symbol")
        return isSettled(machine, name) ? value : { ...value, soft: true };
      if (value.kind !== "unknown" && value.kind !== "vector") return value;
      return (
        cameraValueNamed(machine, name) ??
        (value.kind === "unknown" && !value.about ? { kind: "unknown", name } : value)
      );
    },
    set value(value) {
      cell.value = value;
    },
  };
}

function lazily(machine: Machine, cells: Map<unknown, Cell>, key: unknown, variable: Variable, self?: Value): Cell {
  if (!cells.has(key)) {
    const cell = { value: unknown };
    cells.set(key, cell);
    cell.value = declaredValue(machine, { variables: new Map(), self }, variable, true);
  }
  return lastingCell(machine, variable.name, cells.get(key)!);
}

function fieldCell(machine: Machine, instance: Instance, name: string): Cell | undefined {
  const field = machine.app.classes.fields(instance.type).find((found) => found.name === name);
  // A comparator's copy of the camera's position is only as fresh as it was made.
  const isSnapshot = machine.app.classes.methods(instance.type, "operator()").length > 0;
  if (!field || (isSnapshot && instance.fields.has(name))) return instance.fields.get(name);
  const cell = lazily(machine, instance.fields, name, field, instance);
  const { value } = instance.fields.get(name)!;
  const isOneOfSeveral =
    machine.firstInstances.get(instance.type) !== instance || transparencyNamed(instance.name ?? "") !== undefined;
  if (value.kind === "list" && isOneOfSeveral && value.items.length === 0) value.owner = instance.name;
  return cell;
}

export function componentCell(whole: Cell, index: number): Cell {
  return {
    get value() {
      const { value } = whole;
      if (value.kind !== "vector") return value.kind === "unknown" ? value : unknownFrom(value);
      if (value.values.length === 16) return vector(value.values.slice(index * 4, index * 4 + 4), value);
      return index < value.values.length ? scalar(value.values[index]!, value) : unknown;
    },
    set value(part) {
      const { value } = whole;
      if (value.kind !== "vector" || value.values.length === 16 || index >= value.values.length) return;
      whole.value = part.kind === "number" ? vector(value.values.with(index, part.value), value, part) : unknown;
    },
  };
}

export function memberCell(machine: Machine, holder: Cell, name: string): Cell {
  const object = pointee(holder.value);
  if (object.kind === "part") return partCell(machine, object, name);
  if (object.kind === "camera") return { value: cameraMember(machine, name) };
  if (object.kind === "instance")
    return fieldCell(machine, object, name) ?? globalCell(machine, name) ?? { value: unknown };
  if (componentNamed(name) >= 0) return componentCell(holder, componentNamed(name));
  if (cameraName.test(name)) return { value: { kind: "camera" } };
  return {
    value:
      cameraValueNamed(machine, name) ??
      (object.kind === "unknown" && object.about ? object : { kind: "unknown", name }),
  };
}

function globalCell(machine: Machine, name: string): Cell | undefined {
  const declared = machine.app.code.globalsNamed(name);
  const global = declared.find(({ value }) => value) ?? declared[0];
  return global && lazily(machine, machine.statics, global, global);
}

/** The variable that a bare name means, if any. */
export function variableCell(machine: Machine, scope: Scope, name: string): Cell | undefined {
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    const cell = level.variables.get(name);
    if (!cell) continue;
    const { value } = cell;
    const isSteered = value.kind === "unknown" || (value.kind === "vector" && !value.measured);
    const live = isSteered ? cameraValueNamed(machine, name) : undefined;
    const shown = live ?? (value.kind === "unknown" && !value.name ? { ...value, name } : undefined);
    if (!shown) return cell;
    return {
      get value() {
        return cell.value === value ? shown : cell.value;
      },
      set value(next) {
        cell.value = next;
      },
    };
  }
  const { self, inside } = scope;
  if (name === "this") return { value: self ?? unknown };
  const owner = self?.kind === "instance" ? self.type : inside?.owner;
  const isField = self && machine.app.classes.fields(owner ?? "").some((field) => field.name === name);
  return isField ? memberCell(machine, { value: self }, name) : globalCell(machine, name);
}
