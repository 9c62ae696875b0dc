import type { Program } from "../glsl/program.js";
import type { TypedArray } from "./protocol.js";

/** One value. Its parts are earlier entries, given by their places in the table. */
export type Entry =
  | string
  | number
  | boolean
  | null
  | [kind: "numbers", ...values: number[]]
  | [kind: "array", ...items: number[]]
  | [kind: "object", keys: number, ...values: number[]]
  /** For those that JSON lacks. */
  | [kind: "number", text: string]
  | [kind: "undefined"]
  | [kind: "shared", name: string];

/**
 * Writes each distinct part of a value once, with the whole as the last entry. A probe is hundreds of draws that differ
 * in a number or two, and a message of over 64,000 characters takes the browser several times as long for each.
 */
export function tabulate(whole: object, share: (value: TypedArray | Program) => string): Entry[] {
  const entries: Entry[] = [];
  const byValue = new Map<unknown, number>();
  const byContent = new Map<string, number>();

  function placeOfEntry(entry: Entry & unknown[]): number {
    const content = entry.join();
    if (!byContent.has(content)) byContent.set(content, entries.push(entry) - 1);
    return byContent.get(content)!;
  }

  function placeOfNew(value: unknown, isProgram: boolean): number {
    if (value === undefined) return placeOfEntry(["undefined"]);
    if (typeof value === "number" && !Number.isFinite(value)) return placeOfEntry(["number", String(value)]);
    if (typeof value !== "object" || value === null) return entries.push(value as Entry) - 1;
    if (isProgram || ArrayBuffer.isView(value)) return placeOfEntry(["shared", share(value as TypedArray | Program)]);
    if (Array.isArray(value)) {
      const items = value as number[];
      return placeOfEntry(
        items.every(Number.isFinite) ? ["numbers", ...items] : ["array", ...items.map((item) => placeOf(item))],
      );
    }
    const fields = value as Record<string, unknown>;
    const keys = Object.keys(fields);
    const values = keys.map((key) => placeOf(fields[key], key === "program" && fields.kind === "draw"));
    return placeOfEntry(["object", placeOfNew(keys, false), ...values]);
  }

  function placeOf(value: unknown, isProgram: boolean = false): number {
    let place = byValue.get(value);
    if (place === undefined) byValue.set(value, (place = placeOfNew(value, isProgram)));
    return place;
  }

  placeOf(whole);
  return entries;
}

/** The value that `tabulate` wrote. Its equal parts are one object, so none may be changed. */
export function valueOf(entries: readonly Entry[], shared: (name: string) => unknown): unknown {
  const values: unknown[] = [];
  function read(entry: Entry): unknown {
    if (!Array.isArray(entry)) return entry;
    switch (entry[0]) {
      case "numbers":
        return entry.slice(1);
      case "array":
        return entry.slice(1).map((place) => values[place as number]);
      case "object": {
        const fields: Record<string, unknown> = {};
        (values[entry[1]] as string[]).forEach((key, index) => (fields[key] = values[entry[index + 2] as number]));
        return fields;
      }
      case "number":
        return Number(entry[1]);
      case "undefined":
        return undefined;
      case "shared":
        return shared(entry[1]);
    }
  }
  for (const entry of entries) values.push(read(entry));
  return values.at(-1);
}
