import type { SourceLocation } from "../../errors.js";
import type { Codebase } from "./codebase.js";
import type { Site } from "./sites.js";
import { type Call, type Expression, flatten, lastName, partsOf, wordsOf } from "./syntax.js";
import { type Source, sourcesOf } from "./value-flow.js";

/** One call that sets a uniform. */
export interface UniformWrite {
  /** The function that was called, such as `glUniform1f` or a wrapper of it. */
  call: string;
  /** The identifiers of the value, from left to right. */
  words: string[];
  /** The last identifier of each argument, where it has one. */
  lastWords: (string | undefined)[];
  /** The identifiers and strings that the value was made from, nearest first. A config file's keys show here. */
  earlierWords: string[];
  /** The value, if it is written as numbers. */
  literal?: number[];
  at: SourceLocation;
}

const setter = /uniform(?!.*loc)|^(set|send|upload|pass)/i;
const mostSteps = 40;

/** How a stored location is referred to: `fog`, or `locations[2]`. */
function keyOf(expression: Expression): string | undefined {
  if (expression.kind !== "index") return lastName(expression);
  const { index } = expression;
  return `${lastName(expression)}[${"value" in index && index.kind !== "assign" ? index.value : /^[A-Z]/.test(lastName(index) ?? "") ? lastName(index) : ""}]`;
}

/** The variables and getters that hold a uniform's location, locals apart. */
function holdersOf(code: Codebase, uniform: string, isLookUp: (value: Expression) => boolean): Set<string> {
  const keys = new Set<string>();
  for (const { node, inside, declares } of code.sitesNear(uniform)) {
    if (node.kind === "return" && isLookUp(node.value)) keys.add(inside.name);
    if (node.kind === "assign" && !declares && isLookUp(node.value)) keys.add(keyOf(node.target) ?? "");
  }
  for (const key of [...keys]) {
    const name = key.replace(/\[.*/, "");
    for (const { node, inside } of code.sitesNear(name)) {
      if (node.kind !== "return") continue;
      if (keyOf(node.value) === key) keys.add(inside.name);
      else if (keyOf(node.value) === name) keys.add(key.replace(name, inside.name));
    }
  }
  return keys;
}

/** The calls that set a uniform, each with the arguments that give its value. */
function writesTo(code: Codebase, uniform: string): { site: Site<Call>; values: Expression[] }[] {
  const bare = uniform.replace(/\[0\]$/, "");
  const namesIt = (value: Expression): boolean =>
    flatten(value).some((part) => part.kind === "string" && [uniform, bare].includes(part.value));
  const isLookUp = (value: Expression): boolean =>
    namesIt(value) && wordsOf(value).some((word) => /uniform|loc/i.test(word));
  const holders = holdersOf(code, bare, isLookUp);
  const writes = new Map<Site<Call>, Expression[]>();

  for (const word of new Set([bare, ...[...holders].map((key) => key.replace(/\[.*/, ""))])) {
    // A variable may be used for one location after another.
    const latest = new Map<string, boolean>();
    let previous: Site | undefined;
    for (const site of code.sitesNear(word)) {
      const { node } = site;
      if (site.inside !== previous?.inside) latest.clear();
      previous = site;
      const isLocation = (value: Expression): boolean =>
        namesIt(value) ||
        ((value.kind === "name" ? latest.get(value.name) : undefined) ?? holders.has(keyOf(value) ?? ""));
      if (node.kind === "assign" && node.target.kind === "name")
        latest.set(node.target.name, namesIt(node.value) ? isLookUp(node.value) : isLocation(node.value));
      const name = node.kind === "call" ? (lastName(node) ?? "") : "";
      if (node.kind !== "call" || !setter.test(name)) continue;
      const position = node.args.slice(0, name.startsWith("glUniform") ? 1 : 2).findIndex(isLocation);
      const skipped = /^glUniformMatrix/.test(name) ? 2 : /^glUniform.*v$/.test(name) ? 1 : 0;
      const values = node.args.slice(position + 1 + skipped);
      if (position >= 0 && values.length > 0) writes.set(site as Site<Call>, values);
    }
  }
  return [...writes].map(([site, values]) => ({ site, values }));
}

/** The values and everything that flows into them, nearest first. */
function history(code: Codebase, values: readonly Expression[], inside: Site["inside"], steps: number): Source[] {
  const operands = (value: Expression): Expression[] =>
    value.kind === "call"
      ? [value, ...value.args.flatMap(operands)]
      : "name" in value || value.kind === "index"
        ? [value]
        : partsOf(value).flatMap(operands);
  const seen = new Set(values);
  let front: Source[] = values.map((value) => ({ value, inside, guards: [] }));
  const found = [...front];
  for (let step = 0; step < steps && found.length < mostSteps; step++) {
    front = front
      .flatMap((source) => operands(source.value).map((value) => ({ ...source, value })))
      // A vector's component, or a matrix's array, would lead to every other one.
      .map((source) =>
        source.value.kind === "member" && /^[xyzwm]$/.test(source.value.name)
          ? { ...source, value: source.value.object }
          : source,
      )
      .flatMap((source) => sourcesOf(code, source))
      .filter(({ value }) => lastName(value) !== "glGetUniformLocation" && !seen.has(value) && seen.add(value));
    found.push(...front);
  }
  return found;
}

function numberOf(value: Expression): number {
  if (value.kind === "cast") return numberOf(value.operand);
  if (value.kind === "unary" && value.operator === "-") return -numberOf(value.operand);
  return value.kind === "number" ? value.value : NaN;
}

/** What the C++ sends to a uniform, by its name in the shader. */
export function readUniformWrites(code: Codebase, uniform: string): UniformWrite[] {
  return writesTo(code, uniform).map(({ site, values }) => {
    const numbers = values.map(numberOf);
    let earlier: string[] | undefined;
    return {
      call: lastName(site.node)!,
      words: [...new Set(values.flatMap(wordsOf))],
      lastWords: values.map((value) => wordsOf(value).at(-1)),
      get earlierWords() {
        return (earlier ??= [
          ...new Set(
            history(code, values, site.inside, 3)
              .slice(values.length)
              .flatMap(({ value }) => wordsOf(value)),
          ),
        ]);
      },
      literal: numbers.some(Number.isNaN) ? undefined : numbers,
      at: site.node.at,
    };
  });
}

function wraps({ value, guards, operator }: Source): boolean {
  const isWhole = (part: Expression): boolean =>
    part.kind === "cast"
      ? /int|long/.test(part.type)
      : part.kind === "call" && /^(floor|trunc)f?$/.test(lastName(part) ?? "");
  const takesFraction = flatten(value).some(
    (part) =>
      (part.kind === "call" && /^(f?modf?|fract?|remainderf?)$/.test(lastName(part) ?? "")) ||
      (part.kind === "binary" &&
        (part.operator === "%" || (part.operator === "-" && flatten(part.right).some(isWhole)))),
  );
  const testsOne = (part: Expression): boolean =>
    part.kind === "binary" &&
    /^[<>]/.test(part.operator) &&
    [part.left, part.right].some((side) => Math.abs(numberOf(side) - 1) < 0.02);
  const resets =
    guards.some(({ condition }) => flatten(condition).some(testsOne)) ||
    (value.kind === "conditional" && testsOne(value.condition));
  return takesFraction || resets || (operator === "-=" && flatten(value).some(isWhole));
}

/** Whether the value sent to a uniform is kept within 0..1. Nothing, if no call that sets it is found. */
export function readWrapping(code: Codebase, uniform: string): { wrapped: boolean; at: SourceLocation } | undefined {
  const writes = writesTo(code, uniform);
  const wrapped = writes.find(({ site, values }) => history(code, values, site.inside, 4).some(wraps));
  const shown = wrapped ?? writes[0];
  return shown && { wrapped: wrapped !== undefined, at: shown.site.node.at };
}
