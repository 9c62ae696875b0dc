import type { Type } from "../ast.js";

/** How many flow nodes a value of a type has. */
export function nodeCount(type: Type): number {
  if (type.kind === "array") return type.length * nodeCount(type.element);
  if (type.kind === "struct") return type.fields.reduce((sum, field) => sum + nodeCount(field.type), 0);
  if (type.kind === "numeric") return type.columns > 1 ? 1 : type.rows;
  return Number(type.kind === "sampler");
}

export const isMatrix = (type: Type): boolean => type.kind === "numeric" && type.columns > 1;

/** The scalars, vectors, matrices and samplers in a variable, each under its full name. */
export function leavesOf(name: string, type: Type): { name: string; type: Type }[] {
  if (type.kind === "struct") return type.fields.flatMap((field) => leavesOf(`${name}.${field.name}`, field.type));
  if (type.kind !== "array") return [{ name, type }];
  return Array.from({ length: type.length }, (_, index) => leavesOf(`${name}[${index}]`, type.element)).flat();
}

export const range = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => start + index);
