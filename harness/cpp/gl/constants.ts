import { readFileSync } from "node:fs";

let values: ReadonlyMap<string, number> | undefined;

function constants(): ReadonlyMap<string, number> {
  values ??= new Map(
    Array.from(
      readFileSync(new URL("../include/gl-constants.h", import.meta.url), "utf8").matchAll(/^#define GL_(\w+) (\w+)/gm),
      ([, name, value]) => [name!, Number(value)],
    ),
  );
  return values;
}

/** The value of a constant, named with or without its `GL_`. */
export function glConstant(name: string): number | undefined {
  return constants().get(name.replace(/^GL_/, ""));
}

export function glName(value: number): string {
  const name =
    value > 0xff ? [...constants()].findLast(([name, known]) => known === value && !name.endsWith("_BIT")) : undefined;
  return name ? `GL_${name[0]}` : String(value);
}

/** A call that OpenGL refuses. It changes nothing, and the program goes on. */
export class GlError extends Error {
  constructor(
    readonly code: "INVALID_ENUM" | "INVALID_VALUE" | "INVALID_OPERATION",
    reason: string,
  ) {
    super(reason);
  }
}

export function nameAmong<Name extends string>(value: number, names: readonly Name[]): Name | undefined {
  return names.find((name) => glConstant(name) === value);
}

export function oneOf<const Name extends string>(value: number, names: readonly Name[]): NoInfer<Name> {
  const name = nameAmong(value, names);
  if (name) return name;
  const choices = names.length <= 3 ? `, only ${names.map((name) => `GL_${name}`).join(" or ")}` : "";
  throw new GlError("INVALID_ENUM", `it does not take ${glName(value)} there${choices}`);
}
