import { child, descendants, type Entry, keyOf, numbersOf } from "./entry.js";
import type { FogSettings, Setting } from "./model.js";

export type FogDistance = "inner" | "outer" | "range";

const fogWord = /fog|ceata|cetii|niebla|neblina|mist(?!a)|haze/;
const colourWord = /colou?r|culoare|rgb/;
const distanceWords: [FogDistance, RegExp][] = [
  [
    "inner",
    /^(small\w*|little|min(im\w*|dist\w*|rad\w*)?|in(ner|t|terior|terioara)?|near\w*|start\w*|begin\w*|mica?|clear\w*|clar\w*|inceput|inicio|menor|interno|cerca|nho|gan|trong|low(er)?|from|first|short|[01])$/,
  ],
  [
    "outer",
    /^(big\w*|large\w*|huge|great\w*|max(im\w*|dist\w*|rad\w*)?|out(er)?|ext(erior|erioara)?|far\w*|end\w*|stop|mare|sfarsit|mayor|externo|lejos|lon|xa|ngoai|fin(al|ish)?|full|high(er)?|upper|second|long|tran[sz]i\w+|2)$/,
  ],
  ["range", /^(range|rango|length|len|width|span|lungime)$/],
];

/** The r or d of `rmin`, `dmax` and `innerr`. */
const joinedLetter = /^[rdz](?=(min|max|mic|mare|near|far|in|out|small|big|start|end)$)|(?<=^(min|max|inner|outer))r$/;

/** Which of the fog's distances a name suggests, in a config file, in C++ or in a shader. */
export function fogDistanceNamed(name: string): FogDistance | undefined {
  const words = name.replace(/fog|radius|raza/gi, " $& ").match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  const stems = words.map((word) => word.toLowerCase().replace(joinedLetter, ""));
  const named = distanceWords.find(([, pattern]) => stems.some((stem) => pattern.test(stem)));
  if (named) return named[0];
  const letters = words.filter((word) => word.length <= 2 && !/^[um]$/.test(word)).join("");
  if (/^(sr|rs|r)$/.test(letters) || /^sR$/.test(letters)) return "inner";
  return /^([bl]r|r[bl])$/i.test(letters) || letters === "R" ? "outer" : undefined;
}

const settingOf = <Value>({ name, at }: Entry, value: Value): Setting<Value> => ({ name, value, at });

/** Three entries in a row that are a colour's channels. */
function channelsAmong(entries: readonly Entry[]): Entry[] {
  const channel = (entry: Entry | undefined): string =>
    entry ? keyOf(entry).replace(fogWord, "").replace(colourWord, "") : "";
  const green = entries.findIndex((entry) => /^(g|green|y)$/.test(channel(entry)));
  const isRed = (entry: Entry): boolean => /^(r|red|x)$/.test(channel(entry));
  const channels = [
    entries.slice(0, green).findLast(isRed) ?? entries.find(isRed),
    entries[green],
    entries.find((entry) => /^(b|blue|z)$/.test(channel(entry))),
  ];
  return channels.every((entry) => entry !== undefined) ? channels : [];
}

function colourOf(entry: Entry): number[] | undefined {
  const hex = /^#([\da-f]{6})$/i.exec(entry.value)?.[1];
  if (hex) return hex.match(/../g)!.map((pair) => parseInt(pair, 16) / 255);
  const numbers = [numbersOf(entry), channelsAmong(entry.children).flatMap(numbersOf)];
  return numbers.find(({ length }) => length >= 3)?.slice(0, 3);
}

function settingsFrom(entries: readonly Entry[], place: Pick<FogSettings, "on" | "ownSection" | "at">): FogSettings {
  const fog: FogSettings = { ...place, byOrder: false };
  const distances: Entry[] = [];
  const take = (level: readonly Entry[]): void => {
    const channels = channelsAmong(level);
    if (channels.length > 0) fog.colour ??= settingOf(channels[0]!, channels.flatMap(numbersOf));
    for (const entry of level.filter((found) => !channels.includes(found))) {
      const key = keyOf(entry);
      const colour = colourWord.test(key) || entry.children.length <= 4 ? colourOf(entry) : undefined;
      if (/tex|skybox/.test(key))
        fog.colourTexture ??= settingOf(entry, entry.value || (child(entry, /id$/)?.value ?? ""));
      else if (colour && (colourWord.test(key) || !descendants(entry).some(({ name }) => name === "R")))
        fog.colour ??= settingOf(entry, colour);
      else if (colourWord.test(key) || /^(id|a|alpha|comment|type|mode)$|enable|activ|densit/.test(key)) continue;
      else if (numbersOf(entry).length > 0) distances.push(entry);
      else take(entry.children);
    }
  };
  take(entries);

  const unnamed: Setting<number>[] = [];
  for (const entry of distances) {
    const role = fogDistanceNamed(entry.name);
    const setting = settingOf(entry, numbersOf(entry)[0]!);
    if (role && !fog[role]) fog[role] = setting;
    else
      unnamed.push(
        setting,
        ...numbersOf(entry)
          .slice(1, 2)
          .map((value) => ({ ...setting, value })),
      );
  }
  fog.byOrder = !fog.inner && !fog.outer && !fog.range && unnamed.length > 1;
  fog.inner ??= unnamed.shift();
  if (!fog.range) fog.outer ??= unnamed.shift();
  return fog;
}

/** The scene's fog, or failing that an object's. */
export function fogIn(root: Entry, objects: readonly Entry[]): FogSettings | undefined {
  const found: FogSettings[] = [];
  const visit = (parent: Entry, inObject: boolean, depth: number): void => {
    const isFog = (entry: Entry): boolean => fogWord.test(keyOf(entry));
    const isBlock = (entry: Entry): boolean =>
      isFog(entry) &&
      !colourWord.test(keyOf(entry)) &&
      entry.children.length > 0 &&
      numbersOf(entry).length < (fogDistanceNamed(entry.name) ? 1 : 2);
    const blocks = parent.children.filter(isBlock);
    // Without a wrapper, the radii may stand right in the scene's element under any name.
    const isRadius = (entry: Entry): boolean =>
      depth <= 1 && numbersOf(entry).length === 1 && /^r$|raza|radius|^r(mic|mare|min|max)/.test(keyOf(entry));
    const loose = parent.children.filter((entry) => !isBlock(entry) && (isFog(entry) || isRadius(entry)));
    const on = inObject ? "object" : "scene";
    if (blocks.length > 0 || loose.some(isFog) || (loose.length > 1 && !/light|camera/.test(keyOf(parent)))) {
      const colours =
        blocks.length === 0 && depth <= 1
          ? parent.children.filter((entry) => /^(colou?r|culoare)$/.test(keyOf(entry)))
          : [];
      const at = (blocks[0] ?? loose[0]!).at;
      found.push(
        settingsFrom([...blocks.flatMap((block) => block.children), ...loose, ...colours], {
          on,
          ownSection: blocks.length > 0,
          at,
        }),
      );
    }
    for (const entry of parent.children)
      if (!isFog(entry)) visit(entry, inObject || objects.includes(entry), depth + 1);
  };
  visit(root, false, 0);
  const size = (fog: FogSettings): number =>
    [fog.inner, fog.outer ?? fog.range, fog.colour ?? fog.colourTexture].filter(Boolean).length;
  return found
    .filter((fog) => size(fog) > 0)
    .sort((a, b) => size(b) - size(a) || Number(a.on === "object") - Number(b.on === "object"))[0];
}
