import type { Shader, UserFunction } from "./ast.js";
import { Context, type Meaning } from "./check/context.js";
import { declareFunction } from "./check/functions.js";
import { declareVariables } from "./check/variables.js";
import { Dialect } from "./dialect.js";
import { parseShader } from "./read/parse.js";
import { preprocess } from "./read/preprocess.js";

/** A copy of all but the built-in types, which are told apart by identity. `copies` maps each part to its own. */
function copyOf<Value>(value: Value, copies: Map<unknown, unknown>): Value {
  if (typeof value !== "object" || value === null) return value;
  if ("kind" in value && ["numeric", "sampler", "void"].includes(value.kind as string)) return value;
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
    copies.set(value, copy);
    for (const [key, part] of Object.entries(value)) copy[key] = copyOf(part, copies);
  }
  return copies.get(value) as Value;
}

function contextAfter({ stage, structs, globals, builtIns, functions }: Shader, source: string): Context {
  const context = new Context(stage, new Dialect(), new Set(source.match(/\w+/g)));
  const declare = (text: string, meaning: Meaning): void =>
    context.declare({ kind: "name", text, at: { path: "", line: 1 }, spaced: true }, meaning);
  for (const type of structs) declare(type.name, { kind: "type", type });
  for (const variable of globals) declare(variable.name, { kind: "variable", variable });
  for (const variable of builtIns) context.builtIns.set(variable.name, variable);
  for (const name of new Set(functions.map((each) => each.name))) {
    declare(name, { kind: "functions", overloads: functions.filter((each) => each.name === name) });
  }
  return context;
}

/**
 * A shader with more variables and functions at its end, so that a rubric can watch or replace a function.
 * `source` must define each function in `moved` anew. Its callers get the new one, and the old one has the new name.
 */
export function redefine(shader: Shader, moved: Readonly<Record<string, UserFunction>>, source: string): Shader {
  const copies = new Map<unknown, unknown>();
  const copy = copyOf(shader, copies);
  const kept = Object.entries(moved).map(([name, original]): UserFunction => {
    const emptied = copies.get(original) as UserFunction;
    const renamed = { ...emptied, name };
    emptied.body = undefined;
    return renamed;
  });
  const functions = [...copy.functions, ...kept];
  const context = contextAfter({ ...copy, functions }, source);
  const path = "the rubric's own code";
  for (const declaration of parseShader(preprocess({ path, text: source }).tokens, path)) {
    if (declaration.kind === "function") declareFunction(declaration, context);
    else if (declaration.kind === "variables") declareVariables(declaration, context);
  }
  return {
    ...copy,
    structs: [...copy.structs, ...context.structs],
    globals: [...copy.globals, ...context.globals],
    builtIns: [...context.builtIns.values()],
    functions: [...functions, ...context.functions],
  };
}
