import { opened } from "./containers.js";
import { invoke } from "./invoke.js";
import type { Machine } from "./machine.js";
import { arithmetic } from "./maths.js";
import { comparable } from "./scene-values.js";
import { measured, membersOf, type Scalar, scalar, sceneThingIn, unknownFrom, type Value } from "./values.js";

const comparison = /^([<>]=?|[=!]=)$/;

/** Whether a value counts as true, if that is known. */
export function truthOf(value: Value): Scalar | undefined {
  if (value.kind === "number") return value;
  const isThere = value.kind === "part" ? value.path === "" : !["unknown", "symbol"].includes(value.kind);
  return isThere ? scalar(true) : undefined;
}

function overloaded(machine: Machine, operator: string, left: Value, right: Value): Value | undefined {
  if (left.kind !== "instance" && left.kind !== "part") return undefined;
  const { classes, code } = machine.app;
  const className = classes.classIn(left.type);
  if (!className) return undefined;
  const [method] = classes
    .methods(className, `operator${operator}`)
    .filter(({ parameters }) => parameters.length === 1);
  if (method) return invoke(machine, method, [{ value: right }], left);
  const free = code
    .functionsNamed(`operator${operator}`)
    .find(({ parameters }) => parameters.length === 2 && parameters[0]!.type.includes(className));
  return free && invoke(machine, free, [{ value: left }, { value: right }]);
}

/** Any binary operator but `&&`, `||` and the comma. */
export function combine(machine: Machine, operator: string, left: Value, right: Value): Value {
  if (left.kind === "iterator") {
    if (right.kind === "iterator") {
      opened(machine, left.list);
      return arithmetic(operator, measured(left.position), measured(right.position));
    }
    const moved = arithmetic(operator, measured(left.position), right);
    return moved.kind === "number" && !comparison.test(operator) ? { ...left, position: moved.value } : unknownFrom();
  }
  if (left.kind === "list" && operator === "|" && right.kind === "symbol") {
    const { items } = opened(machine, left);
    if (right.name === "reverse") return { ...left, items: items.toReversed() };
    if (right.name === "values")
      return {
        ...left,
        type: "vector<>",
        items: items.map((cell) => (cell.value.kind === "instance" && cell.value.fields.get("second")) || cell),
      };
  }
  if (left.kind === "list" && sceneThingIn(opened(machine, left)))
    machine.doubt({ about: "anything", message: `${left.name} goes through a view that is not known here` });
  if (!comparison.test(operator)) {
    const joins = left.kind === "symbol" && right.kind === "symbol" && "|+".includes(operator);
    return joins ? { kind: "symbol", name: left.name + right.name } : arithmetic(operator, left, right);
  }

  const custom =
    overloaded(machine, operator, left, right) ??
    (operator === ">" ? overloaded(machine, "<", right, left) : undefined);
  if (custom) return custom;
  if (left.kind === "instance" && right.kind === "instance" && left.type === "tuple") {
    const others = membersOf(right);
    const pairs = membersOf(left).map((member, index) => [member, others[index] ?? member] as const);
    const deciding =
      pairs.find(([a, b]) => !(a.kind === "number" && b.kind === "number" && a.value === b.value)) ?? pairs[0];
    return deciding ? combine(machine, operator, ...deciding) : unknownFrom();
  }
  const [a, b] = [
    left.kind === "part" ? comparable(left, right) : left,
    right.kind === "part" ? comparable(right, left) : right,
  ];
  if (operator !== "==" && operator !== "!=") return arithmetic(operator, a, b);
  const answer = (equal: boolean): Value => ({
    ...scalar(equal === (operator === "=="), a, b),
    measured: a !== left || b !== right,
  });
  if (a.kind === "symbol" && b.kind === "symbol") return answer(a.name === b.name);
  if (a.kind === "part" && b.kind === "symbol") return { kind: "unknown", about: a.thing, likely: operator === "!=" };
  if (a.kind === "part" && a.path === "" && b.kind === "number") return answer(false);
  if (a.kind === "part" && b.kind === "part" && a.path === "" && b.path === "") return answer(a.thing === b.thing);
  return arithmetic(operator, a, b);
}
