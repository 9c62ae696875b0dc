import { add, callOnList, cellsBetween, opened } from "./containers.js";
import { callValue } from "./invoke.js";
import type { Machine } from "./machine.js";
import { combine } from "./operators.js";
import {
  type Cell,
  cellAt,
  type Iterator,
  type List,
  measured,
  membersOf,
  pointee,
  sceneThingIn,
  tuple,
  unknown,
  type Value,
} from "./values.js";

/** Sorts in place by running the application's own comparison on the model scene. */
export function sortCells(
  machine: Machine,
  cells: readonly Cell[],
  comparator?: Value,
  key: (value: Value) => Value = (value) => value,
): void {
  const { at, inHand } = machine;
  const touches = machine.touches;
  let isClear = true;
  const comesBefore = (a: Value, b: Value): boolean => {
    const answer = comparator
      ? callValue(machine, comparator, [key(a), key(b)])
      : combine(machine, "<", key(a), key(b));
    if (answer.kind !== "number") isClear = false;
    return answer.kind === "number" && answer.value !== 0;
  };
  const sorted = cells.map(({ value }) => value).sort((a, b) => Number(comesBefore(b, a)) - Number(comesBefore(a, b)));
  sorted.forEach((value, index) => (cells[index]!.value = value));
  Object.assign(machine, { at, inHand });
  if (!sorted.some((value) => sceneThingIn(value)) && machine.touches === touches) return;
  if (at && !machine.sorts.includes(at)) machine.sorts.push(at);
  if (!isClear) machine.doubt({ about: "order", message: "what the objects are sorted by could not be worked out" });
}

function emit(machine: Machine, output: Value | undefined, values: readonly Value[]): Value {
  if (output?.kind !== "iterator") return unknown;
  values.forEach((value, offset) => {
    if (output.inserts) add(machine, output.list, value);
    else cellAt({ ...output, position: output.position + offset }).value = value;
  });
  return { ...output, position: output.position + values.length };
}

/** An algorithm of the standard library on a range. Nothing, if it is not one that is known here. */
function callOnRange(
  machine: Machine,
  name: string,
  first: Iterator,
  last: Iterator,
  rest: readonly Value[],
): Value | undefined {
  const cells = cellsBetween(first, last);
  const values = cells.map(({ value }) => value);
  const apply = (value: Value): Value => {
    const { inHand } = machine;
    machine.inHand = undefined;
    machine.touch(sceneThingIn(value));
    const result = callValue(machine, rest.at(-1) ?? unknown, [value]);
    machine.inHand = inHand;
    return result;
  };
  /** The values that pass the test, and the others. */
  const split = (ifUnknown?: boolean): [Value[], Value[]] => {
    const answers = values
      .map(apply)
      .map((answer) => (answer.kind === "number" && !answer.soft ? answer.value !== 0 : ifUnknown));
    if (answers.includes(undefined) && sceneThingIn(first))
      machine.doubt({ about: "anything", message: `the test given to ${name} could not be worked out` });
    return [values.filter((_, index) => answers[index]), values.filter((_, index) => !answers[index])];
  };
  const rearrange = (front: readonly Value[], back: readonly Value[]): Value => {
    emit(machine, first, [...front, ...back]);
    return { ...first, position: first.position + front.length };
  };
  switch (name) {
    case "sort":
    case "stable_sort":
      sortCells(machine, cells, rest[0], rest[1] && ((value) => callValue(machine, rest[1]!, [value])));
      return unknown;
    case "reverse":
      return rearrange(values.toReversed(), []);
    case "partition":
    case "stable_partition":
      return rearrange(...split());
    case "remove_if": {
      const [removed, kept] = split(false);
      return rearrange(kept, removed);
    }
    case "find_if":
    case "partition_point": {
      const [found] = split(name !== "find_if")[name === "find_if" ? 0 : 1];
      return found ? { ...first, position: first.position + values.indexOf(found) } : last;
    }
    case "copy":
    case "move":
      return emit(machine, rest[0], values);
    case "copy_if":
      return emit(machine, rest[0], split()[0]);
    case "partition_copy":
      return tuple(split().map((part, index) => emit(machine, rest[index], part)));
    case "transform":
      return emit(machine, rest[0], values.map(apply));
    case "for_each":
      values.forEach(apply);
      return unknown;
    case "iota":
      return emit(
        machine,
        first,
        values.map((_, index) => measured(index)),
      );
    case "distance":
      return measured(values.length);
    default:
      return /^(find|count|any_of|all_of|none_of|remove$|m(in|ax)_element|accumulate)/.test(name) ? unknown : undefined;
  }
}

/** A function of the standard library. Nothing, if it is not one that is known here. */
export function callStandard(
  machine: Machine,
  name: string,
  cells: readonly Cell[],
  typeArguments?: string,
): Value | undefined {
  const args = cells.map(({ value }) => value);
  const [first = unknown, second] = args;
  const whole = (list: List): [Iterator, Iterator] => [
    { kind: "iterator", list: opened(machine, list), position: 0 },
    { kind: "iterator", list, position: list.items.length },
  ];
  if (/^(make_pair|make_tuple|tie)$/.test(name)) return tuple(args);
  if (/^(move|c?ref|forward|addressof|as_const|\w+_pointer_cast|mem_fn)$/.test(name) && args.length === 1) return first;
  if (name === "get" && first.kind === "instance") return membersOf(first)[Number(typeArguments)] ?? unknown;
  if (/^(iter_)?swap$/.test(name) && second) {
    const [a, b] = cells.map((cell) =>
      name === "iter_swap" && cell.value.kind === "iterator" ? cellAt(cell.value) : cell,
    ) as [Cell, Cell];
    [a.value, b.value] = [b.value, a.value];
    if (machine.at && sceneThingIn(pointee(first)) && !machine.sorts.includes(machine.at))
      machine.sorts.push(machine.at);
    return unknown;
  }
  if (first.kind === "iterator") {
    if (second?.kind === "iterator") return callOnRange(machine, name, first, second, args.slice(2));
    return /^(next|prev)$/.test(name)
      ? combine(machine, name === "next" ? "+" : "-", first, second ?? measured(1))
      : undefined;
  }
  if (first.kind !== "list") return undefined;
  if (name.endsWith("inserter")) return { kind: "iterator", list: first, position: 0, inserts: true };
  if (/^(c?r?(begin|end)|size|empty)$/.test(name)) return callOnList(machine, first, name, []);
  return name === "erase_if" ? unknown : callOnRange(machine, name, ...whole(first), args.slice(1));
}
