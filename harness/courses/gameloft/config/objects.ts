import { child, descendants, type Entry, keyOf, unquoted } from "./entry.js";
import type { SceneObject } from "./model.js";
import type { Resources } from "./resources.js";

const shaderKey = /^(id)?(shader|program)(id)?$/;
const modelKey = /^(id)?(model|mesh)(id)?$/;

/** The entries of a scene that stand for objects. */
export function objectEntries(entry: Entry, inObjects: boolean = false): Entry[] {
  const key = keyOf(entry);
  const refersTo = (pattern: RegExp): boolean =>
    entry.children.some((found) => pattern.test(keyOf(found)) && !child(found, /^(vs|fs|file|path)$/));
  if (
    (inObjects || /^(\w*object|obiect)$/.test(key)) &&
    (refersTo(shaderKey) || (refersTo(modelKey) && refersTo(/^(type|material\w*|position)$/)))
  )
    return [entry];
  return entry.children.flatMap((inner) => objectEntries(inner, inObjects || /object|obiect|entities/.test(key)));
}

function idOf(entry: Entry | undefined): string | undefined {
  return entry && unquoted(child(entry, /^id$/)?.value ?? entry.value);
}

function textureIds(object: Entry): string[] {
  const ids: string[] = [];
  for (const entry of descendants(object)) {
    const key = keyOf(entry);
    const values = (idOf(entry) ?? "").split(/[\s,]+/).filter(Boolean);
    // In SM.txt, `TEXTURES 3` counts the lines that follow, and those after `CUBETEXTURES 1` are cube maps.
    if (/^cubetextures$/.test(key) && ids.length > 0) break;
    if (/^(2d)?textures$/.test(key))
      ids.push(...(values.length > 1 ? values.slice(Number(Number(values[0]) === values.length - 1)) : []));
    else if (/^(id)?(2d)?tex(tur[ea])?(2d)?(ids?)?\d*$/.test(key)) ids.push(...values);
  }
  return ids;
}

export function objectFrom(entry: Entry, { shaders, textures, models }: Resources): SceneObject {
  const text = (key: RegExp): string | undefined => idOf(child(entry, key));
  const texture = (id: string): SceneObject["textures"][number] =>
    textures.find((found) => found.id === id && !found.cube) ?? textures.find((found) => found.id === id);
  const values = descendants(entry).map((found) => ({
    name: found.name,
    value: found.value || (child(found, /^val(ue)?$/)?.value ?? ""),
    at: found.at,
  }));
  return {
    id: text(/^id$/) ?? "",
    type: text(/^(type|tip)$/),
    name: text(/^(name|nume)$/),
    model: models.get(text(modelKey) ?? ""),
    shader: shaders.find(({ id }) => id === text(shaderKey)),
    textures: textureIds(entry)
      .map(texture)
      .filter((found) => !found?.cube),
    properties: values.filter(({ value }) => value),
    at: entry.at,
  };
}
