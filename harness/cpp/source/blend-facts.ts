import type { SourceLocation } from "../../errors.js";
import type { Codebase } from "./codebase.js";
import { runsWhenever, type Site, sitesIn } from "./sites.js";
import { type Call, type FunctionDefinition, lastName, wordsOf } from "./syntax.js";
import { argumentConstants } from "./value-flow.js";

export interface BlendCall {
  /** The function that holds it, with its class. */
  where: string;
  /** It takes its argument from a setting, or runs only if a setting about blending says so. */
  bySetting: boolean;
  at: SourceLocation;
}

export interface BlendFactors extends BlendCall {
  /** Each constant that the factor may be, without `GL_`. Empty when it cannot be followed. */
  source: string[];
  destination: string[];
}

export interface BlendFacts {
  enables: BlendCall[];
  factors: BlendFactors[];
  /** Calls of either kind that have no effect: never reached, or undone before anything is drawn. */
  idle: BlendCall[];
}

const nameOf = ({ node }: Site): string => (node.kind === "call" ? (lastName(node) ?? "") : "");

/** A helper of the project's is trusted not to draw only beside a draw call, and if it says nothing of drawing. */
function mayDraw(code: Codebase, name: string, caller: FunctionDefinition): boolean {
  if (/^gl[A-Z]/.test(name)) return name.startsWith("glDraw");
  const definitions = /\bglDraw/.test(caller.text) ? code.functionsNamed(name) : [];
  return definitions.length === 0 || definitions.some(({ text }) => /draw|render|display|desen/i.test(text));
}

/** Whether the same function takes the call back before it can have drawn anything. */
function isUndone(code: Codebase, site: Site, undoes: (later: Site) => boolean): boolean {
  const sites = sitesIn(site.inside);
  for (const later of sites.slice(sites.indexOf(site) + 1)) {
    if (undoes(later) && runsWhenever(later, site)) return true;
    if (later.node.kind === "call" && mayDraw(code, nameOf(later), site.inside)) return false;
  }
  return false;
}

export function readBlending(code: Codebase): BlendFacts {
  const constants = (site: Site, position: number): string[] => [
    ...new Set(argumentConstants(code, site, position).flatMap(({ constant }) => constant ?? [])),
  ];
  const describe = ({ node, inside, guards }: Site<Call>): BlendCall => ({
    where: inside.owner ? `${inside.owner}::${inside.name}` : inside.name,
    bySetting:
      guards.some(({ condition }) => /blend/i.test(wordsOf(condition).join())) ||
      node.args.some((given) => !lastName(given)?.startsWith("GL_")),
    at: node.at,
  });
  const switches = (name: string, site: Site): boolean => nameOf(site) === name && constants(site, 0).includes("BLEND");
  const setsFactors = (site: Site): boolean => /^glBlendFunc(Separate)?$/.test(nameOf(site));

  const facts: BlendFacts = { enables: [], factors: [], idle: [] };
  const sites = code.functionsMatching(/\bgl(Enable\b|BlendFunc)/).flatMap(sitesIn);
  for (const site of sites.filter((found): found is Site<Call> => switches("glEnable", found) || setsFactors(found))) {
    const undone = isUndone(code, site, setsFactors(site) ? setsFactors : (later) => switches("glDisable", later));
    if (undone || !code.isUsed(site.inside)) facts.idle.push(describe(site));
    else if (setsFactors(site))
      facts.factors.push({ ...describe(site), source: constants(site, 0), destination: constants(site, 1) });
    else facts.enables.push(describe(site));
  }
  return facts;
}
