import type { SourceLocation } from "../../../errors.js";

/** A config file's content, whatever its format. An XML attribute is a child like any other. */
export interface Entry {
  name: string;
  value: string;
  children: Entry[];
  at: SourceLocation;
}

export interface Document {
  root: Entry;
  /** The first thing that is wrong with the file. It was read as far as it goes. */
  flaw?: { message: string; at: SourceLocation };
}

/** Entries below this depth join their ancestor, so that nothing that walks them runs out of stack. */
export const deepestEntry = 40;

export function newEntry(name: string, at: SourceLocation, value: string = ""): Entry {
  return { name, value, children: [], at };
}

/** Gives the place of an offset. Offsets must be asked for in order. */
export function locator(path: string, text: string): (offset: number) => SourceLocation {
  let [line, counted] = [1, 0];
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return { path, line };
  };
}

/** A name without case, accents or separators: `Min_Filter` and `MINFILTER` are one key. */
export function keyOf({ name }: { name: string }): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "");
}

export function child(entry: Entry, key: RegExp): Entry | undefined {
  return entry.children.find((found) => key.test(keyOf(found)));
}

export function descendants(entry: Entry): Entry[] {
  return entry.children.flatMap((found) => [found, ...descendants(found)]);
}

export function unquoted(text: string): string {
  return /^\s*(["'])(.*?)\1/.exec(text)?.[2] ?? text.trim();
}

/** The numbers that an entry holds itself, with or without commas, brackets or `f` suffixes. */
export function numbersOf(entry: Entry): number[] {
  const text = entry.value || child(entry, /^val(ue)?$/)?.value || "";
  const numbers: number[] = [];
  for (const token of text.split(/[\s,;()[\]{}"=]+/).filter(Boolean)) {
    if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?f?$/i.test(token)) break;
    numbers.push(parseFloat(token));
  }
  return numbers;
}
