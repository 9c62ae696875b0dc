import { mat4, vec3 } from "gl-matrix";
import { isMap } from "./classes.js";
import type { Machine } from "./machine.js";
import { componentNamed } from "./maths.js";
import {
  type Cell,
  type List,
  measured,
  type Part,
  scalar,
  sourceName,
  type Thing,
  tuple,
  unknown,
  type Value,
  type Vector,
} from "./values.js";
import * as words from "./vocabulary.js";

const known = (values: Iterable<number>): Vector => ({ kind: "vector", values: [...values], measured: true });

/** An object that the application refers to by its own name. */
export function loneThing(machine: Machine, name: string, type: string): Part {
  const thing = machine.things.get(name) ?? {
    source: name,
    transparent: words.transparencyNamed(name),
    stored: new Map(),
  };
  machine.things.set(name, thing);
  return { kind: "part", thing, path: "", type };
}

/** Whether a container holds the places at which a transparent model is drawn, going by its name. */
export function holdsPlaces({ name, type }: List): boolean {
  const isTransparent = words.transparencyNamed(name) ?? words.paneName.test(name);
  return (
    isTransparent && /^[^<]*<\s*(glm::)?vec3\s*[>,]/.test(type) && !isMap(type) && !words.otherVectorName.test(name)
  );
}

/** Fills a container with the model scene: all of it, or the kind of object that the container's name says. */
export function stock(machine: Machine, list: List): void {
  list.awaitsScene = false;
  const source = sourceName(list);
  const wanted = holdsPlaces(list) || words.transparencyNamed(source);
  const type = machine.app.classes.thingIn(list.type) ?? "";
  machine.app.scene.objects.forEach(({ position, transparent }, index) => {
    if (wanted !== undefined && transparent !== wanted) return;
    const key = `${source}#${index}`;
    const thing: Thing = machine.things.get(key) ?? {
      source,
      index,
      position,
      transparent,
      certain: wanted !== undefined,
      stored: new Map(),
    };
    machine.things.set(key, thing);
    if (holdsPlaces(list)) return list.items.push({ value: { ...known(position), thing } });
    const part: Part = { kind: "part", thing, path: "", type };
    const isPaired = isMap(list.type) || /\bpair\s*</.test(list.type);
    list.items.push({ value: isPaired ? tuple([{ ...part, path: "key", type: "string" }, part]) : part });
  });
}

/** The camera's position or matrix, if a variable's name says that it holds one. */
export function cameraValueNamed(machine: Machine, name: string): Value | undefined {
  if (words.cameraPositionName.test(name)) return known(machine.camera.position);
  return words.viewMatrixName.test(name) ? cameraMember(machine, "view") : undefined;
}

export function cameraMember(machine: Machine, name: string): Value {
  const { position, target } = machine.camera;
  if (words.cameraName.test(name) || /^(get|transform)$/.test(name)) return { kind: "camera" };
  if (words.positionName.test(name)) return known(position);
  if (/view/i.test(name)) return known(mat4.lookAt([], [...position], [...target], [0, 1, 0]));
  return words.forwardName.test(name)
    ? known(vec3.normalize([], vec3.subtract([], [...target], [...position])))
    : unknown;
}

/** What the model scene says of a thing's field or getter, going by its name and type. */
export function traitOf({ thing }: Part, name: string, type: string): Value | undefined {
  const says = words.transparencyNamed(name) ?? (type === "bool" && /alpha|blend/i.test(name) ? true : undefined);
  const isFlag = type === "bool" || (/^$|int|bool/.test(type) && !/y$/.test(name));
  if (says !== undefined && isFlag) {
    const value = Boolean(thing.transparent) === says;
    return thing.index === undefined ? { ...scalar(value), soft: true } : measured(value);
  }
  if (!thing.position || /dist|depth|cam|normal|prev|last|start|target/i.test(name)) return undefined;
  if (/mat4/.test(type) || (type === "" && words.matrixName.test(name)))
    return known(mat4.fromTranslation([], [...thing.position]));
  if (!words.positionName.test(name) || !/^$|vec[34]/.test(type)) return undefined;
  return known(type.includes("vec4") ? [...thing.position, 1] : thing.position);
}

/** A field of a thing. The model scene decides where a thing is and whether it is transparent, whatever is stored. */
export function partCell(machine: Machine, part: Part, name: string): Cell {
  const { classes } = machine.app;
  const { thing } = part;
  machine.touch(thing);
  const fields = classes.fields(classes.classIn(part.type) ?? "");
  const type = fields.find((field) => field.name === name)?.type ?? "";
  const path = `${part.path}.${name}`;
  if (classes.isContainer(type) && !/mesh|primitive/i.test(type) && classes.thingIn(type)) {
    // In a scene graph, the model scene hangs from the root.
    if (!thing.stored.has(path))
      thing.stored.set(path, { kind: "list", name, type, items: [], awaitsScene: thing.index === undefined });
    return { value: thing.stored.get(path)! };
  }
  const namesItsPosition = fields.some((field) => /vec3/.test(field.type) && words.positionName.test(field.name));
  const meaning = !namesItsPosition && /vec3/.test(type) && !words.otherVectorName.test(name) ? "position" : name;
  return {
    get value() {
      const coordinate = part.path === "" && thing.position?.[componentNamed(name)];
      if (typeof coordinate === "number" && /[xyz]/.test(name)) return measured(coordinate);
      return traitOf(part, meaning, type) ?? thing.stored.get(path) ?? { kind: "part", thing, path, type };
    },
    set value(value) {
      const says = words.transparencyNamed(name);
      if (thing.index === undefined && says !== undefined && value.kind === "number" && type === "bool")
        thing.transparent = Boolean(value.value) === says;
      if ("measured" in value && value.measured) thing.stored.set(path, value);
      else thing.stored.delete(path);
    },
  };
}

/** Stands in for a part that is compared with something that tells of transparency: an alpha with a number, a name with "glass". */
export function comparable(part: Part, other: Value): Value {
  const { thing, path } = part;
  if (thing.index === undefined) return part;
  if (
    other.kind === "number" &&
    (words.alphaName.test(path) || /\.a$|(colou?r|diffuse|rgba|tint|material)\w*\.[w3]$/i.test(path))
  ) {
    const countsUp = other.value < 0.1 && /transp|pruhl/i.test(path);
    const full = other.value > 1 ? 255 : 1;
    return measured(thing.transparent ? 0.3 * full : countsUp ? 0 : full);
  }
  const says = other.kind === "symbol" ? words.transparencyNamed(other.name) : undefined;
  return says === undefined ? part : thing.transparent === says ? other : { kind: "symbol", name: "" };
}
