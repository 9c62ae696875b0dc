import type { ArrayType, NumericType, Scalar, Type } from "./ast.js";

const vectorPrefixes: Record<Scalar, string> = { float: "", int: "i", uint: "u", bool: "b" };
const named = new Map<string, Type>();

function nameOf(scalar: Scalar, rows: number, columns: number): string {
  if (columns > 1) return columns === rows ? `mat${rows}` : `mat${columns}x${rows}`;
  return rows > 1 ? `${vectorPrefixes[scalar]}vec${rows}` : scalar;
}

for (const scalar of ["float", "int", "uint", "bool"] as const) {
  for (const rows of [1, 2, 3, 4]) {
    for (const columns of scalar === "float" && rows > 1 ? [1, 2, 3, 4] : [1]) {
      const type: Type = { kind: "numeric", name: nameOf(scalar, rows, columns), scalar, rows, columns };
      named.set(type.name, type);
      if (columns > 1) named.set(`mat${columns}x${rows}`, type);
    }
  }
}
for (const shape of "1D 2D 3D Cube 2DRect 1DArray 2DArray CubeArray Buffer 2DMS 2DMSArray".split(" ")) {
  for (const name of [`sampler${shape}`, `isampler${shape}`, `usampler${shape}`, `sampler${shape}Shadow`]) {
    named.set(name, { kind: "sampler", name });
  }
}

export const webGlSamplers: readonly string[] = [
  "2D",
  "3D",
  "Cube",
  "2DArray",
  "2DShadow",
  "CubeShadow",
  "2DArrayShadow",
].map((shape) => `sampler${shape}`);

const voidType: Type = { kind: "void", name: "void" };
named.set("void", voidType);

export function builtInType(name: string): Type | undefined {
  return named.get(name);
}

export function numeric(scalar: Scalar, rows: number = 1, columns: number = 1): NumericType {
  return named.get(nameOf(scalar, rows, columns)) as NumericType;
}

export const float: NumericType = numeric("float");
export const int: NumericType = numeric("int");
export const bool: NumericType = numeric("bool");

export function arrayOf(element: Type, length: number): ArrayType {
  return { kind: "array", name: element.name.replace(/(?=\[)|$/, `[${length || ""}]`), element, length };
}

export function isScalar(type: Type): boolean {
  return type.kind === "numeric" && type.rows === 1;
}

export function isInteger(type: Type): boolean {
  return type.kind === "numeric" && (type.scalar === "int" || type.scalar === "uint");
}

/** Within one shader. */
export function sameType(a: Type, b: Type): boolean {
  return (
    a === b || (a.kind === "array" && b.kind === "array" && a.length === b.length && sameType(a.element, b.element))
  );
}

/** Equal for types that match between shaders, where each declares its own structs. */
export function signatureOf(type: Type): string {
  if (type.kind === "array") return `${signatureOf(type.element)}[${type.length}]`;
  if (type.kind !== "struct") return type.name;
  return `${type.name}{${type.fields.map((field) => `${signatureOf(field.type)} ${field.name}`).join()}}`;
}

/** How many numbers a value holds. A sampler counts as one. */
export function sizeOf(type: Type): number {
  if (type.kind === "numeric") return type.rows * type.columns;
  if (type.kind === "array") return Math.max(1, type.length) * sizeOf(type.element);
  return type.kind === "struct" ? type.fields.reduce((sum, field) => sum + sizeOf(field.type), 0) : 1;
}

/** Whether a type, or any element or field within it, passes a test. */
export function contains(type: Type, test: (part: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "array") return contains(type.element, test);
  return type.kind === "struct" && type.fields.some((field) => contains(field.type, test));
}

export function holdsSampler(type: Type): boolean {
  return contains(type, ({ kind }) => kind === "sampler");
}

/** The type of `value[i]`. */
export function elementOf(type: Type): { type: Type; count: number } | undefined {
  if (type.kind === "array") return { type: type.element, count: type.length };
  if (type.kind !== "numeric" || type.rows === 1) return undefined;
  return type.columns > 1
    ? { type: numeric("float", type.rows), count: type.columns }
    : { type: numeric(type.scalar), count: type.rows };
}

/** "a vec3", "an int". */
export function aType({ name }: Type): string {
  return name === "void" ? "nothing (void)" : `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
}
