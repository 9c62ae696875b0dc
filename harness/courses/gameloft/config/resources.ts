import { samplingWord } from "../../../cpp/source/sampling-facts.js";
import { child, descendants, type Entry, keyOf, unquoted } from "./entry.js";
import type { ShaderResource, TextureResource } from "./model.js";
import type { FileFinder } from "./paths.js";

export interface Resources {
  shaders: ShaderResource[];
  textures: TextureResource[];
  models: Map<string, string>;
}

interface Listed {
  entry: Entry;
  id: string;
  /** The keys of the entry and of those around it. */
  context: string;
  folder: string;
}

const fileKey = /^(file(name|path|\d)?|path|src|source|cale|fisier)$/;
const vertexKey = /^(vs|vert(ex)?)(shader)?(file|path)?$|^(file|path)vs$/;
const fragmentKey = /^(fs|ps|frag(ment)?|pixel)(shader)?(file|path)?$|^(file|path)fs$/;

function textOf(entry: Entry | undefined): string | undefined {
  return entry && (unquoted(entry.value) || textOf(child(entry, fileKey)));
}

function listed(entry: Entry, context: string, folder: string): Listed[] {
  const id = child(entry, /^id$/)?.value;
  const here = `${context} ${keyOf(entry)}`;
  if (id !== undefined && !/^folder$/.test(keyOf(entry))) return [{ entry, id: unquoted(id), context: here, folder }];
  const path = child(entry, /^(path|dir)$/)?.value;
  return entry.children.flatMap((inner) => listed(inner, here, path ? `${path}/` : folder));
}

function samplingOf(entry: Entry): TextureResource["sampling"] {
  const sampling: TextureResource["sampling"] = {};
  for (const found of descendants(entry)) {
    const key = keyOf(found);
    const words = found.value.split(/[\s,"]+/).filter(Boolean);
    const [first, second = first] = words.map((word) => ({
      name: found.name,
      value: samplingWord(word) ?? word,
      at: found.at,
    }));
    if (!first || !(samplingWord(first.value) || /wrap|filter/.test(key))) continue;
    if (/wrap(mode)?[su]$|^[su]$|tilings$/.test(key)) sampling.wrapS = first;
    else if (/wrap(mode)?[tv]$|^[tv]$|tilingt$/.test(key)) sampling.wrapT = first;
    else if (/wrap|til+ing/.test(key)) Object.assign(sampling, { wrapS: first, wrapT: second });
    else if (/min/.test(key)) sampling.minFilter = first;
    else if (/mag|max/.test(key)) sampling.magFilter = first;
    else if (/filter/.test(key))
      Object.assign(sampling, {
        minFilter: first,
        magFilter: { ...second, value: second!.value.replace(/_MIPMAP.*/, "") },
      });
  }
  return sampling;
}

function statesOf(entry: Entry): string[] {
  const on = descendants(entry).flatMap((found) =>
    /^states?$/.test(keyOf(found))
      ? found.value.split(/[\s,]+/)
      : /^(1|true|on)$/i.test(found.value) && keyOf(found) !== "id"
        ? [found.name]
        : [],
  );
  return on.filter((state) => /^[a-z]/i.test(state)).map((state) => state.toUpperCase().replace(/^GL_/, ""));
}

export function resourcesIn(root: Entry, find: FileFinder): Resources {
  const resources: Resources = { shaders: [], textures: [], models: new Map() };
  for (const { entry, id, context, folder } of listed(root, "", "")) {
    const { at } = entry;
    const file = textOf(child(entry, fileKey)) ?? unquoted(entry.value);
    const [vertex, fragment] = [vertexKey, fragmentKey].map((key) => textOf(child(entry, key)));
    if (vertex || fragment) {
      const [vertexFile, fragmentFile] = [vertex, fragment].map((path) =>
        path ? find(folder + path, at.path) : undefined,
      );
      resources.shaders.push({ id, vertex: vertexFile, fragment: fragmentFile, states: statesOf(entry), at });
    } else if (!/\.[a-z]+$/i.test(file)) continue;
    else if (/shader/.test(context)) {
      // One entry for each stage: a fragment shader completes the vertex shader before it.
      const previous = resources.shaders.at(-1);
      const isFragment = /\.(fs|frag|fsh)$|(fs|frag\w*)\.\w+$/i.test(file);
      if (!isFragment) resources.shaders.push({ id, vertex: find(folder + file, at.path), states: [], at });
      else if (previous) previous.fragment ??= find(folder + file, at.path);
    } else if (/textur/.test(context)) {
      const cube = /cube|3d/i.test(`${context} ${child(entry, /^type$/)?.value}`);
      resources.textures.push({ id, file, cube, sampling: samplingOf(entry), at });
    } else if (/model|mesh/.test(context)) resources.models.set(id, file);
  }
  return resources;
}
