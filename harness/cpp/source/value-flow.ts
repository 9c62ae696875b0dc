import type { Codebase } from "./codebase.js";
import { type Guard, type Site, sitesIn } from "./sites.js";
import { type Expression, type FunctionDefinition, lastName } from "./syntax.js";

/** An expression where it stands. */
export interface Source {
  value: Expression;
  inside?: FunctionDefinition;
  guards: readonly Guard[];
  /** The operator that stored it, such as `-=`. */
  operator?: string;
}

const mostSources = 200;
const lookUps = /^(at|find|second|value|get)$/;

function assignmentsTo(name: string, sites: Iterable<Site>): Source[] {
  return [...sites].flatMap(({ node, inside, guards }): Source[] => {
    if (node.kind === "assign" && lastName(node.target) === name) {
      const key = node.target.kind === "index" && node.target.index.kind === "string" ? [node.target.index] : [];
      const value: Expression = key.length > 0 ? { kind: "list", items: [...key, node.value] } : node.value;
      return [{ value, inside, guards, operator: node.operator }];
    }
    const adds =
      node.kind === "call" && node.callee.kind === "member" && /^(push|emplace|insert)/.test(node.callee.name);
    return adds && node.callee.kind === "member" && lastName(node.callee.object) === name
      ? [{ value: { kind: "list", items: node.args }, inside, guards }]
      : [];
  });
}

/** Where a value may come from, one step back. It goes by names, without regard to order or to types. */
export function sourcesOf(code: Codebase, { value, inside }: Source): Source[] {
  const name = lastName(value);
  if (!name || name.startsWith("GL_")) return [];
  if (value.kind === "unary" || value.kind === "cast") return [{ value: value.operand, inside, guards: [] }];
  if (value.kind === "index") return [{ value: value.object, inside, guards: [] }];
  const member = value.kind === "call" ? value.callee : value;
  if (member.kind === "member" && lookUps.test(name)) return [{ value: member.object, inside, guards: [] }];
  if (value.kind === "call") {
    const sites = code.functionsNamed(name).flatMap(sitesIn);
    return sites.flatMap(({ node, ...where }) => (node.kind === "return" ? [{ value: node.value, ...where }] : []));
  }
  if (value.kind === "name" && inside) {
    const own = sitesIn(inside);
    const position = inside.parameters.findIndex((parameter) => parameter.name === name);
    if (position >= 0) {
      const passed = code.callsTo(inside.name).flatMap(({ node, ...where }) => {
        const given = node.args[position] ?? code.defaultArgument(inside, position);
        return given ? [{ value: given, ...where }] : [];
      });
      return [
        ...passed,
        ...assignmentsTo(
          name,
          own.filter(({ node }) => node.kind === "assign" && node.target.kind === "name"),
        ),
      ];
    }
    if (own.some(({ node, declares }) => declares && node.kind === "assign" && lastName(node.target) === name))
      return assignmentsTo(name, own);
  }
  const declared = [...code.globalsNamed(name), ...code.fieldsNamed(name)].map((variable) => variable.value);
  const initial = [code.macroValue(name), ...declared].flatMap((given) =>
    given ? [{ value: given, guards: [] }] : [],
  );
  return [...initial, ...assignmentsTo(name, code.sitesNear(name))];
}

/** One of the values that an expression may have. */
export interface Possibility {
  /** A GL constant without its `GL_`. Left out for a value that cannot be followed to one. */
  constant?: string;
  guards: readonly Guard[];
}

/** The GL constants that can reach an expression: through variables, fields, parameters, functions and tables. */
export function constantsOf(code: Codebase, start: Source): Possibility[] {
  const found: Possibility[] = [];
  const seen = new Set<Expression>();
  const queue = [start];
  for (const source of queue) {
    const { value, guards } = source;
    if (seen.has(value)) continue;
    if (seen.add(value).size > mostSources) return [...found, { guards: [] }];
    const follow = (next: Expression, ...more: Guard[]): number =>
      queue.push({ ...source, value: next, guards: [...guards, ...more] });
    const items =
      value.kind === "list"
        ? value.items
        : value.kind === "call" && /pair$/.test(lastName(value) ?? "")
          ? value.args
          : undefined;
    if (value.kind === "name" && value.name.startsWith("GL_")) found.push({ constant: value.name.slice(3), guards });
    else if (value.kind === "assign") follow(value.value);
    else if (value.kind === "conditional") {
      follow(value.then, { condition: value.condition, holds: true });
      follow(value.otherwise, { condition: value.condition, holds: false });
    } else if (items?.length === 2 && items[0]!.kind === "string") {
      follow(items[1]!, {
        condition: { kind: "binary", operator: "==", left: start.value, right: items[0]! },
        holds: true,
      });
    } else if (items) items.forEach((item) => follow(item));
    else if (value.kind === "number" && value.value > 1)
      found.push({ constant: constantsByNumber[value.value], guards });
    else if (value.kind !== "number" && value.kind !== "other" && value.kind !== "unary") {
      const sources = sourcesOf(code, source);
      if (sources.length === 0) found.push({ guards });
      for (const next of sources) queue.push({ ...next, guards: [...guards, ...next.guards] });
    } else if (value.kind === "unary") follow(value.operand);
  }
  return found;
}

const constantsByNumber: Partial<Record<number, string>> = {
  0x0302: "SRC_ALPHA",
  0x0303: "ONE_MINUS_SRC_ALPHA",
  0x0be2: "BLEND",
  0x2600: "NEAREST",
  0x2601: "LINEAR",
  0x2703: "LINEAR_MIPMAP_LINEAR",
  0x2901: "REPEAT",
  0x812f: "CLAMP_TO_EDGE",
};

/** The constants that one argument of a call may be. */
export function argumentConstants(code: Codebase, { node, inside }: Site, position: number): Possibility[] {
  const value = node.kind === "call" ? node.args[position] : undefined;
  if (value?.kind === "number" && value.value <= 1) return [{ constant: value.value ? "ONE" : "ZERO", guards: [] }];
  return value ? constantsOf(code, { value, inside, guards: [] }) : [];
}
