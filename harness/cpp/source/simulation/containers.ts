import { sortCells } from "./algorithms.js";
import { isMap, isOrdered } from "./classes.js";
import { construct } from "./construct.js";
import type { Machine } from "./machine.js";
import { holdsPlaces, loneThing, stock } from "./scene-values.js";
import {
  type Cell,
  cellAt,
  copyOf,
  type Iterator,
  type List,
  measured,
  membersOf,
  scalar,
  sceneThingIn,
  sourceName,
  tuple,
  unknown,
  type Value,
} from "./values.js";

const mostItems = 200;

/** Makes a container ready to be read. One that lasts, holds things and has not been seen to be filled holds the scene. */
export function opened(machine: Machine, list: List): List {
  if (
    list.awaitsScene &&
    list.items.length === 0 &&
    machine.app.classes.thingIn(list.type) &&
    isFilledSomewhere(machine, list)
  )
    stock(machine, list);
  const first = list.items[0]?.value;
  if (sceneThingIn(list) || (first?.kind === "number" && first.measured)) machine.touches++;
  return list;
}

function isFilledSomewhere({ app }: Machine, { name, type }: List): boolean {
  // Merely indexing a map makes an element.
  const indexing = isMap(type) ? "|\\[" : "";
  const filling = new RegExp(
    `\\b${name}\\s*((\\.|->)(push|emplace|try_emplace|insert|resize)|(\\[.*\\]\\s*)?=[^=]${indexing})|[(,]\\s*${name}\\s*[,)]`,
  );
  return app.code.files.some(({ text }) => filling.test(text));
}

export function valuesBetween(first: Iterator, last: Iterator): Value[] {
  return cellsBetween(first, last).map(({ value }) => value);
}

export function cellsBetween(first: Iterator, last: Iterator): Cell[] {
  const length = Math.min(last.position - first.position, mostItems);
  return Array.from({ length }, (_, offset) => cellAt({ ...first, position: first.position + offset }));
}

/** Adds a value. The first of the application's own things to go in is replaced by the model scene. */
export function add(machine: Machine, list: List, value: Value, position: number = list.items.length): void {
  const isOfScene = sceneThingIn(value) !== undefined;
  // Such as a render pass or a game state, whose class decides which method runs.
  const isObject = value.kind === "instance" && /\*|_ptr\b/.test(list.type) && !isOrdered(list.type);
  if (!isOfScene && machine.app.classes.thingIn(list.type)) {
    const isLost =
      machine.gl.frame &&
      machine.inHand &&
      !machine.tentative &&
      machine.inHand.thing.source !== sourceName(list) &&
      value.kind !== "part";
    if (isLost) machine.doubt({ about: "anything", message: `what is put into ${list.name} could not be worked out` });
    if (list.items.length === 0) stock(machine, list);
  } else if (holdsPlaces(list) && !machine.inHand && !("measured" in value && value.measured)) {
    if (list.items.length === 0) stock(machine, list);
  } else if ((isOfScene || machine.inHand || isObject) && list.items.length < mostItems) {
    list.awaitsScene = false;
    list.items.splice(position, 0, { value: isObject && !isOfScene ? value : copyOf(value) });
    if (isOrdered(list.type) && keyOf(value).kind !== "part")
      sortCells(machine, list.items, list.comparator, isMap(list.type) ? keyOf : undefined);
    else if (isOrdered(list.type) && !isMap(list.type)) sortCells(machine, list.items, list.comparator);
  } else list.open = true;
}

const isHomeOfScene = (list: List): boolean => sceneThingIn(list)?.source === sourceName(list);

const keyOf = (item: Value): Value => (item.kind === "instance" ? (membersOf(item)[0] ?? item) : item);

function findEntry(list: List, key: Value): number {
  const matches = (other: Value): boolean =>
    key.kind === "part"
      ? other.kind === "part" && other.thing === key.thing
      : key.kind === "number" && other.kind === "number" && other.value === key.value;
  return list.items.findIndex(({ value }) => matches(keyOf(value)));
}

/** The element that a key stands for when it is none of the model scene's. */
function strangerIn(machine: Machine, list: List, key: Value): Value {
  if (/[ck]amera\b/i.test(list.type)) return { kind: "camera" };
  const type = machine.app.classes.thingIn(list.type);
  return type ? loneThing(machine, key.kind === "symbol" ? key.name : `${list.name}[]`, type) : unknown;
}

export function elementCell(machine: Machine, list: List, key: Value): Cell {
  const keyed = isMap(list.type);
  const existing = (): Cell | undefined => {
    if (!keyed) return key.kind === "number" ? list.items[key.value] : undefined;
    const entry = list.items[findEntry(list, key)]?.value;
    return entry?.kind === "instance" ? entry.fields.get("second") : undefined;
  };
  const inner = keyed && /,\s*((?:std::)?(?:vector|list)\s*<.*)>/.exec(list.type)?.[1];
  return {
    get value() {
      if (inner && !existing() && "measured" in key && key.measured) {
        list.items.push({ value: tuple([key, construct(machine, { name: list.name, type: inner }, [])]) });
        sortCells(machine, list.items, list.comparator, keyOf);
      } else opened(machine, list);
      const value = existing()?.value ?? strangerIn(machine, list, key);
      machine.touch(sceneThingIn(value));
      return value;
    },
    set value(value) {
      const cell = existing();
      if (cell && (sceneThingIn(value) || !sceneThingIn(cell.value))) cell.value = value;
      else if (!cell) add(machine, list, keyed ? tuple([key, value]) : value);
    },
  };
}

/** An element from the arguments of `emplace` or from braces. */
function elementFrom(machine: Machine, list: List, args: readonly Value[]): Value {
  const [first = unknown] = args;
  const parts = args.length === 1 && first.kind === "instance" && first.type === "tuple" ? membersOf(first) : args;
  const className = /(pair|tuple|map)\s*</.test(list.type) ? undefined : machine.app.classes.classIn(list.type);
  if (parts.length > 1 && className) return construct(machine, { name: "", type: className }, parts);
  return args.length > 1 ? tuple(args) : first;
}

export function callOnList(machine: Machine, list: List, name: string, args: readonly Value[]): Value {
  const [first, second, third] = args;
  const at = (position: number, reversed?: boolean): Iterator => ({ kind: "iterator", list, position, reversed });
  if (/^(push|emplace|try_emplace|insert|assign)/.test(name)) {
    if (name === "assign") list.items = [];
    const [from, to] = third?.kind === "iterator" ? [second, third] : [first, second];
    const position = name.endsWith("front")
      ? 0
      : first?.kind === "iterator" && first.list === list
        ? first.position
        : undefined;
    if (from?.kind === "iterator" && to?.kind === "iterator")
      valuesBetween(from, to).forEach((value, offset) => add(machine, list, value, position && position + offset));
    else add(machine, list, elementFrom(machine, list, first?.kind === "iterator" ? args.slice(1) : args), position);
    return unknown;
  }
  if (name === "clear" && !(machine.tentative && isHomeOfScene(list))) {
    list.items = [];
    list.awaitsScene &&= !machine.gl.frame;
  }
  if (name === "resize" && first?.kind === "number" && first.measured)
    list.items = Array.from(
      { length: Math.min(first.value, mostItems) },
      (_, index) => list.items[index] ?? { value: unknown },
    );
  if (/^(clear|resize|reserve|shrink_to_fit)$/.test(name)) return unknown;

  const { items } = opened(machine, list);
  const isStack = /\b(stack|priority_queue)\b/.test(list.type);
  if (/^c?r?(begin|end)$|^data$/.test(name))
    return list.open ? unknown : at(name.endsWith("end") ? items.length : 0, /^c?r/.test(name));
  switch (name) {
    case "size":
    case "empty": {
      const answer = name === "size" ? items.length : items.length === 0;
      return list.open
        ? unknown
        : items.length > 0 || machine.app.classes.thingIn(list.type)
          ? measured(answer)
          : { ...scalar(answer), soft: true };
    }
    case "at":
      return elementCell(machine, list, first ?? unknown).value;
    case "find": {
      const found = findEntry(list, first ?? unknown);
      return found >= 0 ? at(found) : tuple([first ?? unknown, strangerIn(machine, list, first ?? unknown)]);
    }
    case "front":
    case "back":
    case "top":
      return items.at(name === "front" ? 0 : -1)?.value ?? unknown;
    case "pop":
    case "pop_back":
    case "pop_front":
      items.splice(name === "pop_back" || isStack ? -1 : 0, 1);
      return unknown;
    case "erase":
      if (first?.kind !== "iterator") return unknown;
      // Things that the game may remove are kept.
      if (machine.tentative || isHomeOfScene(list)) return at(first.position + 1);
      items.splice(first.position, second?.kind === "iterator" ? second.position - first.position : 1);
      return first;
    case "sort":
      sortCells(machine, items, first);
      return unknown;
    case "reverse":
      items.reverse();
      return unknown;
    default:
      return unknown;
  }
}
