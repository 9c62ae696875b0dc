import type { SourceLocation } from "../../errors.js";
import { invalid, limits } from "../problems.js";

export interface Token {
  kind: "name" | "number" | "symbol";
  text: string;
  at: SourceLocation;
  /** Whether white space comes before it, which tells `#define F (x)` from `#define F(x)`. */
  spaced: boolean;
}

// A number takes in any letters that follow, as in C, so that `1.0x` is one bad token and not two good ones.
const lexeme =
  /([ \t\f\v\ufeff]+|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$))|(\n)|([A-Za-z_]\w*)|(0[xX]\w*|\.?\d(?:[eE][+-]|[\w.])*)|<<=|>>=|\+\+|--|<<|>>|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=|"[^"\n]*"|[^]/uy;

/** Joins continued lines, and gives the offsets in the result at which the author's lines start. */
function spliceLines(source: string): { text: string; starts: number[] } {
  const starts: number[] = [];
  let text = "";
  for (const line of source.split(/\r\n?|\n/)) {
    starts.push(text.length);
    text += line.endsWith("\\") ? line.slice(0, -1) : `${line}\n`;
  }
  return { text, starts };
}

/** The tokens of each logical line that has any. */
export function* linesOf(path: string, source: string): Generator<Token[]> {
  const { text, starts } = spliceLines(source);
  let tokens: Token[] = [];
  let line = 1;
  let spaced = true;
  for (let offset = 0; offset < text.length;) {
    lexeme.lastIndex = offset;
    const [found, blank, newline, name, number] = lexeme.exec(text)!;
    while (offset >= (starts[line] ?? Infinity)) line++;
    const at = { path, line, column: offset - starts[line - 1]! + 1 };
    offset += found.length;
    if (blank?.startsWith("/*") && !blank.endsWith("*/")) invalid(at, "This comment is never closed with `*/`.");
    if (!blank && !newline)
      tokens.push({ kind: name ? "name" : number ? "number" : "symbol", text: found, at, spaced });
    if (tokens.length > limits.tokens) invalid(at, `This line has over ${limits.tokens} tokens.`);
    spaced = Boolean(blank ?? newline);
    if (newline && tokens.length > 0) {
      yield tokens;
      tokens = [];
    }
  }
  if (tokens.length > 0) yield tokens;
}

/** The value of a decimal, octal or hexadecimal integer, with or without a `u`. */
export function integerValue(text: string): number | undefined {
  const [, hexadecimal, octal, decimal] = /^(?:0[xX]([\da-fA-F]+)|(0[0-7]*)|([1-9]\d*))[uU]?$/.exec(text) ?? [];
  if (hexadecimal) return parseInt(hexadecimal, 16);
  if (octal) return parseInt(octal, 8);
  return decimal ? Number(decimal) : undefined;
}

/** A token as a message quotes it. */
export function quoted({ text }: Token): string {
  if (text === "") return "the end of the file";
  if (/^[ -~]+$/.test(text)) return `\`${text.length > 40 ? `${text.slice(0, 40)}...` : text}\``;
  const odd = [...text].find((character) => !/[ -~]/.test(character))!;
  return `the character U+${odd.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}
