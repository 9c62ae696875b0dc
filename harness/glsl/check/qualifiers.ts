import type { Storage, Variable } from "../ast.js";
import { invalid, unsupported } from "../problems.js";
import type { Qualifiers } from "../read/syntax.js";
import { quoted } from "../read/tokens.js";
import type { Context } from "./context.js";
import { constantInteger } from "./expressions.js";

export type Qualities = Pick<Variable, "storage" | "readOnly" | "interpolation" | "location" | "binding">;

const storageWord = /^(in|out|inout|uniform|attribute|varying|buffer|shared|patch)$/;
const harmlessLayout =
  /^(std140|std430|shared|packed|row_major|column_major|offset|align|index|stream|xfb_\w+|depth_\w+|early_fragment_tests|origin_upper_left|pixel_center_integer)$/;

export function hasWord({ words }: Qualifiers, word: string): boolean {
  return words.some(({ text }) => text === word);
}

export function interpolationOf(qualifiers: Qualifiers): Variable["interpolation"] {
  return (["flat", "noperspective"] as const).find((word) => hasWord(qualifiers, word));
}

function storageOf({ words }: Qualifiers, context: Context): Storage {
  const [word, second] = words.filter(({ text }) => storageWord.test(text) || text === "const");
  if (second) invalid(second.at, `${quoted(word!)} and ${quoted(second)} cannot be used together.`);
  if (!word || word.text === "const") return context.atTopLevel ? "global" : "local";
  const { text, at } = word;
  if (!context.atTopLevel) invalid(at, `${quoted(word)} variables must be declared outside functions.`);
  if (text === "in" || text === "out" || text === "uniform") return text;
  if (text === "buffer" && context.dialect.version >= 430) unsupported(at, "shader storage buffers");
  if (text === "attribute" || text === "varying") context.require("oldSpellings", word, quoted(word));
  if (text === "attribute" && context.stage === "vertex") return "in";
  if (text === "varying" && context.stage !== "geometry") return context.stage === "vertex" ? "out" : "in";
  return invalid(at, `A ${context.stage} shader cannot have ${quoted(word)} variables.`);
}

/** Whether variables of this storage pass between two stages. */
export function isVarying(storage: Storage, { stage }: Pick<Context, "stage">): boolean {
  return (storage === "in" && stage !== "vertex") || (storage === "out" && stage !== "fragment");
}

export function qualitiesOf(qualifiers: Qualifiers, context: Context): Qualities {
  const storage = storageOf(qualifiers, context);
  const qualities: Qualities = {
    storage,
    readOnly: hasWord(qualifiers, "const"),
    interpolation: interpolationOf(qualifiers),
  };
  const interpolating = qualifiers.words.find(({ text }) => /^(flat|smooth|noperspective|centroid)$/.test(text));
  if (interpolating && !isVarying(storage, context)) {
    invalid(interpolating.at, `${quoted(interpolating)} applies only to values that pass from one stage to the next.`);
  }
  for (const { name, value } of qualifiers.layout) {
    const text = name.text.toLowerCase();
    if (storage === "global" || storage === "local") invalid(name.at, "A layout needs `in`, `out` or `uniform`.");
    if (text === "component" || /^(r|rg|rgba)\d+/.test(text)) unsupported(name.at, `the layout ${quoted(name)}`);
    if (harmlessLayout.test(text)) continue;
    if (text !== "location" && text !== "binding") invalid(name.at, `${quoted(name)} is not a layout qualifier here.`);
    if (text === "binding") context.require("pack420", name, "`binding`");
    else if (storage === "uniform") context.require("uniformLocations", name, "A location on a uniform");
    else if (isVarying(storage, context)) context.require("varyingLocations", name, "A location between stages");
    const number = value ? constantInteger(value, context, quoted(name)) : -1;
    if (number < 0) invalid(name.at, `${quoted(name)} needs a value of 0 or more.`);
    qualities[text] = number;
  }
  return qualities;
}
