import type { SamplingFacts, SamplingParameter } from "../../../cpp/source/sampling-facts.js";
import type { SourceLocation } from "../../../errors.js";
import type { TextureResource } from "./model.js";

/** The value that a texture's parameter ends up with, and what decides it. */
export interface SamplingInForce {
  /** Without `GL_`. Several, if reading cannot tell which. None, if nothing that was handed in sets it. */
  values: string[];
  /** It may also be a value that could not be followed to a constant. */
  open?: boolean;
  setBy: "config" | "C++" | "default";
  lines: SourceLocation[];
}

const glDefaults: Record<SamplingParameter, string> = {
  wrapS: "REPEAT",
  wrapT: "REPEAT",
  minFilter: "NEAREST_MIPMAP_LINEAR",
  magFilter: "LINEAR",
};

/** A config file's word counts only as far as the C++ acts on it. */
export function samplingInForce(
  facts: SamplingFacts,
  texture: TextureResource | undefined,
  parameter: SamplingParameter,
): SamplingInForce {
  const setting = texture?.sampling[parameter];
  const fromConfig: SamplingInForce = {
    values: setting ? [setting.value] : [],
    setBy: "config",
    lines: setting ? [setting.at] : [],
  };
  const byDefault: SamplingInForce = { values: [glDefaults[parameter]], setBy: "default", lines: [] };
  if (!facts.loadsTextures) return fromConfig;

  const isWrap = parameter.startsWith("wrap");
  const fits = (word: string): boolean =>
    /^(LINEAR|NEAREST)/.test(word) !== isWrap && /REPEAT|CLAMP|MIRROR|LINEAR|NEAREST/.test(word);
  const possible = facts.choices.filter(
    (choice) =>
      choice.parameter === parameter &&
      (!choice.constant || fits(choice.constant)) &&
      (!setting || choice.when.every(({ word, equal }) => !fits(word) || (word === setting.value) === equal)),
  );
  const chosen = setting ? possible.filter(({ when }) => when.some(({ word, equal }) => equal && fits(word))) : [];
  const choices = chosen.length > 0 ? chosen : possible;
  if (choices.length === 0) return byDefault;
  if (setting && choices.some(({ constant }) => !constant || constant === setting.value)) return fromConfig;
  const values = [...new Set(choices.flatMap(({ constant }) => constant ?? []))];
  return {
    values,
    open: choices.some(({ constant }) => !constant),
    setBy: "C++",
    lines: [...new Set(choices.map(({ at }) => at))],
  };
}
