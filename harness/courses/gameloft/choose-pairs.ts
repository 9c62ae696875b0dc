import { posix } from "node:path";
import { HandInError, UnsupportedError } from "../../errors.js";
import type { Flow } from "../../glsl/flow/graph.js";
import type { SceneObject } from "./config/model.js";
import type { ShaderPair } from "./shader-pairs.js";

/** How to tell an exercise's shaders from the rest of a project's. */
export interface PairBrief {
  /** Matches the names of its files, and the type, name or model of its objects. */
  called: RegExp;
  /** A quick look at the code, which spares compiling the shaders that cannot be it. */
  mayShow(code: string): boolean;
  /** Whether the data flow shows an attempt at the effect, right or wrong. */
  shows(flow: Flow, code: string): boolean;
  /** For an effect that belongs in the ordinary objects' shader: what the objects that are not ordinary are called. */
  everywhereBut?: RegExp;
}

const mostPairs = 3;

const isCalled = (pattern: RegExp, { type = "", name = "", model = "" }: SceneObject): boolean =>
  pattern.test(`${type} ${name} ${posix.basename(model.replaceAll("\\", "/"))}`);
const fileIsCalled = (pattern: RegExp, { fragment }: ShaderPair): boolean =>
  pattern.test(posix.basename(fragment.path));

/** Shaders for a desktop course, which may lie in the same hand-in. */
export const isDesktop = (pair: ShaderPair): boolean =>
  !pair.objects && /#\s*version\s+(1[1-5]0|[34][0-6]0)\b(?!\s+es)/.test(pair.code());

function evidenceFor(
  pair: ShaderPair,
  { called, everywhereBut }: PairBrief,
): { claimed: boolean; named: boolean; rank: number[] } {
  const objects = pair.objects ?? [];
  const isSpecial = everywhereBut !== undefined && fileIsCalled(everywhereBut, pair);
  const claims = objects.filter((object) =>
    everywhereBut ? !isSpecial && !isCalled(everywhereBut, object) : isCalled(called, object),
  ).length;
  const named = fileIsCalled(called, pair);
  const listed = pair.objects !== undefined;
  // The config first, then the name. A name that no object uses may be a leftover.
  const rank = [
    claims > 0,
    !isSpecial,
    named && objects.length > 0,
    named && !everywhereBut && listed,
    named && !everywhereBut,
    objects.length > 0,
    listed,
    claims,
    named,
  ].map(Number);
  return { claimed: claims > 0, named, rank };
}

function stateOf(pair: ShaderPair, brief: PairBrief): "shows" | "broken" | "plain" {
  if (!brief.mayShow(pair.code())) return "plain";
  try {
    return brief.shows(pair.flow(), pair.code()) ? "shows" : "plain";
  } catch (error) {
    if (error instanceof HandInError || error instanceof UnsupportedError) return "broken";
    throw error;
  }
}

/** The pairs that hold the work. There are several only if they differ and nothing ranks one above the others. */
export function choosePairs(all: readonly ShaderPair[], brief: PairBrief): ShaderPair[] {
  const pairs = all.length === 1 ? all : all.filter((pair) => !isDesktop(pair));
  const ranked = pairs
    .map((pair) => ({ pair, ...evidenceFor(pair, brief) }))
    .sort((a, b) => b.rank.map((value, index) => value - a.rank[index]!).find(Boolean) ?? 0);
  type Entry = (typeof ranked)[number];

  const holdsWork = ({ pair, claimed, named }: Entry): boolean => {
    const isUsed = Boolean(pair.objects?.length);
    if (named && (isUsed || !brief.everywhereBut)) return true;
    const state = stateOf(pair, brief);
    return state === "shows" || (state === "broken" && claimed);
  };
  const isLastResort = ({ pair, claimed, named }: Entry): boolean =>
    named || claimed || (!isDesktop(pair) && (all.length === 1 || brief.everywhereBut !== undefined));
  const isBroken = ({ pair }: Entry): boolean => brief.everywhereBut !== undefined && stateOf(pair, brief) === "broken";

  const fits = [holdsWork, isBroken, isLastResort].find((test) => ranked.some(test));
  const first = fits && ranked.find(fits);
  if (!first) return [];
  const equals =
    fits === holdsWork ? ranked.filter((entry) => entry.rank.join() === first.rank.join() && fits(entry)) : [first];
  // Of equal copies, one that does not compile is not the one that the student ran.
  const working = equals.length > 1 ? equals.filter(({ pair }) => stateOf(pair, brief) !== "broken") : [];
  const byCode = new Map(
    (working.length > 0 ? working : equals).toReversed().map(({ pair }) => [pair.code().replace(/\s+/g, ""), pair]),
  );
  return [...byCode.values()].reverse().slice(0, mostPairs);
}
