import type { FunctionDefinition } from "../syntax.js";
import type { Point } from "./outcome.js";

/** An object that can be drawn: one of the model scene's, or one that the application names by itself. */
export interface Thing {
  source: string;
  /** Its place in the model scene. */
  index?: number;
  position?: Point;
  transparent?: boolean;
  /** Its container's name says whether it is transparent. */
  certain?: boolean;
  /** What the application stored in it. */
  stored: Map<string, Value>;
}

export interface Scalar {
  kind: "number";
  value: number;
  /** Worked out from the model scene or its camera. */
  measured?: boolean;
  /** True for now, but input or code that was not followed may change it. */
  soft?: boolean;
}

/** A vector, or the 16 numbers of a matrix by columns. */
export interface Vector {
  kind: "vector";
  values: readonly number[];
  measured?: boolean;
  /** In a list of places at which one model is drawn, the place stands for the object. */
  thing?: Thing;
}

/** A thing, or something inside it that is known only by its path. */
export interface Part {
  kind: "part";
  thing: Thing;
  path: string;
  type: string;
}

export interface Instance {
  kind: "instance";
  /** The variable that it was made for. */
  name?: string;
  type: string;
  fields: Map<string, Cell>;
}

export interface List {
  kind: "list";
  name: string;
  /** The variable whose field it is, where the class has several instances. */
  owner?: string;
  type: string;
  /** A map's are pairs. */
  items: Cell[];
  /** It holds more than `items`. */
  open?: boolean;
  /** It lasts from frame to frame and has not been filled yet, so it may be where the scene is kept. */
  awaitsScene?: boolean;
  comparator?: Value;
}

export interface Iterator {
  kind: "iterator";
  list: List;
  /** Counted from the end if `reversed`. */
  position: number;
  reversed?: boolean;
  inserts?: boolean;
}

export interface Callable {
  kind: "function";
  definition: FunctionDefinition;
  closure?: Scope;
}

export type Value =
  // `likely` is the usual answer to a test that singles out one object by its name.
  | { kind: "unknown"; name?: string; about?: Thing; likely?: boolean }
  // An enumerator, a GL constant or a string.
  | { kind: "symbol"; name: string; soft?: boolean }
  | { kind: "camera" }
  | Scalar
  | Vector
  | Part
  | Instance
  | List
  | Iterator
  | Callable;

export interface Cell {
  value: Value;
}

export interface Scope {
  variables: Map<string, Cell>;
  parent?: Scope;
  self?: Value;
  inside?: FunctionDefinition;
}

export const unknown: Value = { kind: "unknown" };

export function scalar(value: number | boolean, ...from: readonly Value[]): Scalar {
  const measured = from.some((source) => "measured" in source && source.measured);
  return {
    kind: "number",
    value: Number(value),
    measured,
    soft: from.some((source) => "soft" in source && source.soft),
  };
}

export const measured = (value: number | boolean): Scalar => ({ kind: "number", value: Number(value), measured: true });

export function vector(values: readonly number[], ...from: readonly Value[]): Vector {
  return { kind: "vector", values, measured: from.some((source) => "measured" in source && source.measured) };
}

/** An unknown that remembers which thing it depends on. */
export function unknownFrom(...from: readonly Value[]): Value {
  for (const source of from) {
    const about = source.kind === "part" ? source.thing : source.kind === "unknown" ? source.about : undefined;
    if (about) return { kind: "unknown", about };
  }
  return unknown;
}

/** A pair or a tuple. */
export function tuple(values: readonly Value[]): Instance {
  const names = ["first", "second"];
  return {
    kind: "instance",
    type: "tuple",
    fields: new Map(values.map((value, index) => [names[index] ?? String(index), { value }])),
  };
}

export const membersOf = ({ fields }: Instance): Value[] => [...fields.values()].map(({ value }) => value);

/** The model scene's object that a value is or holds. */
export function sceneThingIn(value: Value | undefined, depth: number = 3): Thing | undefined {
  if (value?.kind === "part") return value.thing.index === undefined ? undefined : value.thing;
  if (value?.kind === "vector") return value.thing;
  if (depth === 0 || !value) return undefined;
  if (value.kind === "iterator") return sceneThingIn(value.list, depth);
  const inner =
    value.kind === "instance"
      ? membersOf(value)
      : value.kind === "list"
        ? value.items.slice(0, 1).map((cell) => cell.value)
        : [];
  return inner.map((member) => sceneThingIn(member, depth - 1)).find(Boolean);
}

export const sourceName = ({ owner, name }: List): string => (owner ? `${owner}.${name}` : name);

export function cellAt({ list, position, reversed }: Iterator): Cell {
  return list.items[reversed ? list.items.length - 1 - position : position] ?? { value: unknown };
}

export const pointee = (value: Value): Value => (value.kind === "iterator" ? cellAt(value).value : value);

/** What passing by value gives. */
export function copyOf(value: Value): Value {
  if (value.kind === "list")
    return { ...value, awaitsScene: false, items: value.items.map((cell) => ({ value: copyOf(cell.value) })) };
  const isPlain = value.kind === "instance" && membersOf(value).every(({ kind }) => kind !== "list");
  return isPlain
    ? { ...value, fields: new Map([...value.fields].map(([name, cell]) => [name, { value: cell.value }])) }
    : value;
}
