import type { Assignment, Expression } from "../syntax.js";
import { evaluateCall } from "./calls.js";
import { construct } from "./construct.js";
import { elementCell } from "./containers.js";
import type { Machine } from "./machine.js";
import { arithmetic } from "./maths.js";
import { combine, truthOf } from "./operators.js";
import { partCell, stock } from "./scene-values.js";
import {
  type Cell,
  cellAt,
  copyOf,
  scalar,
  sceneThingIn,
  type Scope,
  unknown,
  unknownFrom,
  type Value,
} from "./values.js";
import { componentCell, isWholeTyped, memberCell, variableCell } from "./variables.js";

const fixedNumbers = new Map([
  ["GL_TRUE", 1],
  ["GL_FALSE", 0],
  ["NULL", 0],
  ["npos", -1],
]);

function nameValue(machine: Machine, { name, scope: owner }: Extract<Expression, { kind: "name" }>): Value {
  const { code } = machine.app;
  if (fixedNumbers.has(name)) return scalar(fixedNumbers.get(name)!);
  if (name.startsWith("GL")) return { kind: "symbol", name };
  const macro = code.macroValue(name);
  if (macro && macro.kind !== "name" && machine.stack.length > 0) return evaluateOutside(machine, name, macro);
  const definition = owner === "views" ? undefined : code.functionsNamed(name)[0];
  if (definition) return { kind: "function", definition };
  if (macro?.kind === "name")
    return fixedNumbers.has(macro.name) ? scalar(fixedNumbers.get(macro.name)!) : { kind: "symbol", name: macro.name };
  return owner || /^[A-Z]/.test(name) ? { kind: "symbol", name } : construct(machine, { name, type: "" }, undefined);
}

const expanding = new Set<string>();

function evaluateOutside(machine: Machine, name: string, macro: Expression): Value {
  if (expanding.has(name)) return unknown;
  expanding.add(name);
  try {
    return evaluate(machine, { variables: new Map() }, macro);
  } finally {
    expanding.delete(name);
  }
}

/** Where an expression's value is kept. A temporary gets a cell of its own. */
export function locate(machine: Machine, scope: Scope, node: Expression): Cell {
  machine.step();
  if (node.kind === "name") return variableCell(machine, scope, node.name) ?? { value: nameValue(machine, node) };
  if (node.kind === "member") return memberCell(machine, locate(machine, scope, node.object), node.name);
  if (node.kind === "unary" && "*&".includes(node.operator)) {
    const cell = locate(machine, scope, node.operand);
    return node.operator === "*" && cell.value.kind === "iterator" ? cellAt(cell.value) : cell;
  }
  if (node.kind !== "index") return { value: evaluate(machine, scope, node) };
  const holder = locate(machine, scope, node.object);
  const [object, index] = [holder.value, evaluate(machine, scope, node.index)];
  if (object.kind === "list") return elementCell(machine, object, index);
  if (object.kind === "part")
    return /vec4/.test(object.type) && index.kind === "number"
      ? partCell(machine, object, String(index.value))
      : { value: object };
  return index.kind === "number" ? componentCell(holder, index.value) : { value: unknownFrom(object, index) };
}

export function store(machine: Machine, cell: Cell, value: Value): void {
  const old = cell.value;
  const isMeasured = ("measured" in value && value.measured) || sceneThingIn(value) !== undefined;
  if (old.kind === "list") {
    if (value.kind === "list") old.items = (copyOf(value) as typeof old).items;
    else if (old.items.length === 0 && machine.app.classes.thingIn(old.type)) stock(machine, old);
  } else if (machine.tentative && !isMeasured && old.kind !== "unknown" && old.kind !== "iterator") {
    // A branch that may not be taken leaves the value as it was, but no longer sure.
    if (old.kind === "number" || old.kind === "symbol") cell.value = { ...old, soft: true };
  } else {
    const keepsIdentity =
      (old.kind === "part" && old.path === "") ||
      old.kind === "camera" ||
      (old.kind === "instance" && value.kind !== "instance");
    if (!keepsIdentity || isMeasured) cell.value = value;
  }
}

function assign(machine: Machine, scope: Scope, node: Assignment): Value {
  const given = evaluate(machine, scope, node.value);
  const cell = locate(machine, scope, node.target);
  const value = node.operator === "=" ? given : combine(machine, node.operator.slice(0, -1), cell.value, given);
  if (!machine.tentative) machine.hasRun.add(node);
  machine.at = node.at;
  const isOfScene = sceneThingIn(value) !== undefined;
  if (node.target.kind === "index" && (isOfScene || value.kind === "part" || value.kind === "instance"))
    cell.value = value;
  else store(machine, cell, value);
  return value;
}

function logical(
  machine: Machine,
  scope: Scope,
  { operator, left, right }: Extract<Expression, { kind: "binary" }>,
): Value {
  const decisive = operator === "||";
  const values: Value[] = [];
  for (const operand of [left, right]) {
    values.push(evaluate(machine, scope, operand));
    const truth = truthOf(values.at(-1)!);
    if (truth && !truth.soft && Boolean(truth.value) === decisive) return scalar(decisive, truth);
  }
  const truths = values.map(truthOf);
  if (truths.some((truth) => truth && Boolean(truth.value) === decisive)) return { ...scalar(decisive), soft: true };
  if (truths.every(Boolean)) return scalar(!decisive, ...values);
  const byName = values.find((value) => value.kind === "unknown" && value.likely !== undefined);
  if (
    byName &&
    values.every((value, index) => truths[index] || (value.kind === "unknown" && value.likely !== undefined))
  )
    return values.find((value) => value.kind === "unknown" && value.likely === decisive) ?? byName;
  // In `m.transparent || m.alpha() < 1` and `m.visible && m.transparent`, what the scene says decides.
  const ofScene = truths.find((truth) => truth?.measured);
  return ofScene && values.some((value) => unknownFrom(value) !== unknown)
    ? { ...ofScene, soft: !decisive }
    : unknownFrom(...values);
}

function unary(machine: Machine, scope: Scope, { operator, operand }: Extract<Expression, { kind: "unary" }>): Value {
  const cell = locate(machine, scope, operand);
  const { value } = cell;
  if (/\+\+|--/.test(operator)) {
    const next = combine(machine, operator.at(-1)!, value, scalar(1));
    cell.value = machine.tentative && next.kind === "number" ? { ...next, soft: true } : next;
    return operator.startsWith("x") ? value : next;
  }
  const truth = truthOf(value);
  if (operator === "!" && value.kind === "unknown" && value.likely !== undefined)
    return { ...value, likely: !value.likely };
  if (operator === "!") return truth ? scalar(!truth.value, truth) : unknownFrom(value);
  return operator === "~" ? unknown : arithmetic("*", value, scalar(operator === "-" ? -1 : 1));
}

export function evaluate(machine: Machine, scope: Scope, node: Expression): Value {
  machine.step();
  const inner = (part: Expression): Value => evaluate(machine, scope, part);
  switch (node.kind) {
    case "number":
      return scalar(node.value);
    case "string":
      return { kind: "symbol", name: node.value };
    case "name":
    case "member":
    case "index":
      return locate(machine, scope, node).value;
    case "call":
      return evaluateCall(machine, scope, node);
    case "unary":
      return "*&".includes(node.operator) ? locate(machine, scope, node).value : unary(machine, scope, node);
    case "binary": {
      if (node.operator === "&&" || node.operator === "||") return logical(machine, scope, node);
      const [left, right] = [inner(node.left), inner(node.right)];
      const value = node.operator === "," ? right : combine(machine, node.operator, left, right);
      const dropsFraction =
        node.operator === "/" && [node.left, node.right].every((side) => isWholeTyped(machine, scope, side));
      return dropsFraction && value.kind === "number" ? { ...value, value: Math.trunc(value.value) } : value;
    }
    case "assign":
      return assign(machine, scope, node);
    case "conditional": {
      const condition = inner(node.condition);
      const truth = truthOf(condition);
      if (!truth) return unknownFrom(condition);
      const value = inner(truth.value ? node.then : node.otherwise);
      return value.kind === "number" ? scalar(value.value, value, truth) : value;
    }
    case "cast": {
      const value = inner(node.operand);
      return value.kind === "number" && /int|long|size_t/.test(node.type)
        ? { ...value, value: Math.trunc(value.value) }
        : value;
    }
    case "list":
      return construct(machine, { name: "", type: node.type ?? "" }, node.items.map(inner));
    case "lambda":
      return { kind: "function", definition: node.definition, closure: scope };
    case "other":
      return unknownFrom(...node.parts.filter((part) => part.kind !== "name").map(inner));
  }
}
