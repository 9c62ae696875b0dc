import type { SourceLocation } from "../../errors.js";
import type { Codebase } from "./codebase.js";
import { type Guard, runsWhenever, type Site, sitesIn } from "./sites.js";
import { type Call, type Expression, flatten, type FunctionDefinition, lastName } from "./syntax.js";
import { argumentConstants } from "./value-flow.js";

export type SamplingParameter = "wrapS" | "wrapT" | "minFilter" | "magFilter";

const parameters: Partial<Record<string, SamplingParameter>> = {
  TEXTURE_WRAP_S: "wrapS",
  TEXTURE_WRAP_T: "wrapT",
  TEXTURE_MIN_FILTER: "minFilter",
  TEXTURE_MAG_FILTER: "magFilter",
};

/** A value that the C++ may give to a parameter of a 2D texture. */
export interface SamplingChoice {
  parameter: SamplingParameter;
  /** Without `GL_`. Left out when it cannot be followed to a constant. */
  constant?: string;
  /** The words that a setting must be, or not be, for this value to be chosen. */
  when: { word: string; equal: boolean }[];
  at: SourceLocation;
}

export interface SamplingFacts {
  /** Whether any code that uploads a picture or sets its parameters was handed in. */
  loadsTextures: boolean;
  choices: SamplingChoice[];
  mipmaps?: SourceLocation;
}

/** One spelling for a wrap mode or a filter, or nothing if the word is neither. */
export function samplingWord(text: string): string | undefined {
  const word = text
    .trim()
    .toUpperCase()
    .replace(/^GL_/, "")
    .replace(/[\s-]+/g, "_");
  if (/^CLAMP(_?TO_?EDGE)?$/.test(word)) return "CLAMP_TO_EDGE";
  return /^(REPEAT|MIRROR\w*|CLAMP\w+|(LINEAR|NEAREST)(_MIPMAP_(LINEAR|NEAREST))?)$/.test(word) ? word : undefined;
}

/** Reads `x == "A"`, `!strcmp(x, "A")`, `x.compare("A") != 0` and the like. */
function wordTests({ condition, holds }: Guard): SamplingChoice["when"] {
  const inner = (next: Expression, same: boolean): SamplingChoice["when"] =>
    wordTests({ condition: next, holds: holds === same });
  const test = (operands: Expression[], equal: boolean): SamplingChoice["when"] =>
    operands
      .flatMap((operand) => (operand.kind === "string" ? (samplingWord(operand.value) ?? []) : []))
      .map((word) => ({ word, equal }));
  if (condition.kind === "unary" && condition.operator === "!") return inner(condition.operand, false);
  if (condition.kind === "call")
    return /cmp|compare/i.test(lastName(condition) ?? "") ? test(condition.args, !holds) : [];
  if (condition.kind !== "binary") return [];
  const { operator, left, right } = condition;
  if (operator === (holds ? "&&" : "||")) return [...inner(left, true), ...inner(right, true)];
  if (operator !== "==" && operator !== "!=") return [];
  const [zero, other] = left.kind === "number" ? [left, right] : [right, left];
  if (zero.kind === "number") return zero.value === 0 ? inner(other, operator === "!=") : [];
  return test([left, right], holds === (operator === "=="));
}

const isCallTo =
  (pattern: RegExp) =>
  (site: Site): site is Site<Call> =>
    site.node.kind === "call" && pattern.test(lastName(site.node) ?? "");

/** A frame buffer's or a font's textures say nothing of those that are loaded from pictures. */
function makesOtherTextures(definition: FunctionDefinition): boolean {
  const uploads = sitesIn(definition).filter(isCallTo(/^glTexImage2D$/));
  const isPicture = ({ node }: Site<Call>): boolean => {
    const data = node.args.at(-1);
    return (
      data !== undefined &&
      data.kind !== "number" &&
      !flatten(data).some((part) => /^(NULL|glyph|bitmap)$/.test(lastName(part) ?? ""))
    );
  };
  return uploads.length > 0 ? !uploads.some(isPicture) : /\bglFramebufferTexture/.test(definition.text);
}

/** A function that is only ever given pictures by name loads none of those in the config. */
function loadsFixedPictures(code: Codebase, { name, parameters }: FunctionDefinition): boolean {
  const calls = code.callsTo(name).filter(({ node }) => node.args.length === parameters.length);
  return (
    calls.length > 0 &&
    calls.every(({ node }) => node.args.some((given) => given.kind === "string" && given.value.includes(".")))
  );
}

export function readSampling(code: Codebase): SamplingFacts {
  const all = code
    .functionsMatching(/\bgl(TexParameter|GenerateMipmap|TexImage2D)/)
    .filter((definition) => !makesOtherTextures(definition) && code.isUsed(definition));
  const general = all.length > 1 ? all.filter((definition) => !loadsFixedPictures(code, definition)) : all;
  const loaders = general.some(({ text }) => text.includes("glTexImage2D")) ? general : all;
  const isFlat = (site: Site): boolean => {
    const targets = argumentConstants(code, site, 0);
    return targets.length === 0 || targets.some(({ constant }) => !constant?.includes("CUBE_MAP"));
  };
  const sites = loaders.flatMap(sitesIn);
  const followsUnbinding = (site: Site): boolean => {
    const own = sitesIn(site.inside);
    const binding = own.slice(0, own.indexOf(site)).findLast(isCallTo(/bind/i));
    const texture = binding?.node.args[1];
    return texture?.kind === "number" && texture.value === 0 && runsWhenever(binding!, site);
  };
  const settings = sites
    .filter(isCallTo(/^glTexParameter[if]$/))
    .filter((site) => isFlat(site) && !followsUnbinding(site));
  const isOverwritten = (site: Site<Call>, index: number): boolean =>
    settings
      .slice(index + 1)
      .some(
        (later) =>
          later.inside === site.inside &&
          lastName(later.node.args[1] ?? later.node) === lastName(site.node.args[1] ?? site.node) &&
          runsWhenever(later, site) &&
          !sites.slice(sites.indexOf(site), sites.indexOf(later)).some(isCallTo(/^glBindTexture$/)),
      );

  const choices = settings
    .filter((site, index) => !isOverwritten(site, index))
    .flatMap((site) =>
      argumentConstants(code, site, 1)
        .flatMap(({ constant }) => parameters[constant ?? ""] ?? [])
        .flatMap((parameter) =>
          argumentConstants(code, site, 2).map(({ constant, guards }) => ({
            parameter,
            constant,
            when: [...site.guards, ...guards].flatMap(wordTests),
            at: site.node.at,
          })),
        ),
    );
  return {
    loadsTextures: loaders.length > 0,
    choices,
    mipmaps: sites.filter(isCallTo(/^glGenerateMipmap/)).find(isFlat)?.node.at,
  };
}
