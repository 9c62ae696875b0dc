export type TokenKind = "comment" | "string" | "directive" | "number" | "keyword" | "type";

export interface Token {
  text: string;
  kind?: TokenKind;
}

const KEYWORDS =
  "attribute auto break case class const constexpr continue default delete discard do else enum false flat for highp " +
  "if in inout layout lowp mediump namespace new nullptr out override precision private protected public return " +
  "static struct switch template this true typedef uniform using varying virtual while";

type Grammar = readonly (readonly [TokenKind, RegExp])[];

const NUMBER = /\b\d[\w.]*|\.\d\w*/;
const STRING = /"(?:\\.|[^"\\\n]){0,2000}"/;

const cLike: Grammar = [
  ["comment", /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))/],
  ["string", STRING],
  ["directive", /#[ \t]*[a-z]+/],
  ["number", NUMBER],
  ["keyword", new RegExp(`\\b(?:${KEYWORDS.replaceAll(" ", "|")})\\b`)],
  [
    "type",
    /\b(?:void|bool|u?int|unsigned|char|float|double|[biud]?vec[234]|mat[234](?:x[234])?|sampler\w+|GL[a-z]+)\b/,
  ],
];

const xml: Grammar = [
  ["comment", /<!--[^]*?(?:-->|$(?![^]))/],
  ["keyword", /<\/?[\w:.-]+>?|\/?>/],
  ["string", STRING],
  ["number", NUMBER],
];

const keysAndValues: Grammar = [
  ["directive", /^#.*/],
  ["string", STRING],
  ["number", NUMBER],
];

function grammarFor(path: string): Grammar {
  if (/\.xml$/i.test(path)) return xml;
  return /\.(txt|pro)$/i.test(path) ? keysAndValues : cLike;
}

/** Splits source into lines of coloured tokens. It only tints: any text comes back whole, whatever its syntax. */
export function highlight(path: string, text: string): Token[][] {
  const grammar = grammarFor(path);
  const lines: Token[][] = [[]];
  const add = (piece: string, kind?: TokenKind): void => {
    piece.split("\n").forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)!.push({ text: part, kind });
    });
  };
  let end = 0;
  for (const match of text.matchAll(new RegExp(grammar.map(([, { source }]) => `(${source})`).join("|"), "gm"))) {
    add(text.slice(end, match.index));
    add(match[0], grammar.find((_, group) => match[group + 1] !== undefined)?.[0]);
    end = match.index + match[0].length;
  }
  add(text.slice(end));
  return lines;
}
