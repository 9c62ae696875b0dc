import { invalid, limits } from "../problems.js";
import { quoted, type Token } from "./tokens.js";

const endsOperand = ({ kind, text }: Token): boolean => kind !== "symbol" || [")", "]", "++", "--"].includes(text);

export function unexpected(token: Token, previous?: Token, expected?: string): never {
  if (previous && endsOperand(previous) && (token.at.line > previous.at.line || token.text === "}")) {
    const at = { ...previous.at, column: (previous.at.column ?? 1) + previous.text.length };
    invalid(at, `Expected ${expected ?? "`;`"} after ${quoted(previous)}.`);
  }
  if (expected) invalid(token.at, `Expected ${expected}, but found ${quoted(token)}.`);
  invalid(token.at, `Did not expect ${quoted(token)}${previous ? ` after ${quoted(previous)}` : " here"}.`);
}

/** Each symbol with the one that stands for all that parse alike. */
const standIns = new Map(
  ["* / %", "+ -", "<< >>", "< > <= >=", "== !=", "! ~", "++ --", "= += -= *= /= %= <<= >>= &= |= ^="]
    .concat("& | ^ && || ^^ ? : , . ( ) [ ]".split(" "))
    .map((group) => group.split(" "))
    .flatMap((group) => group.map((symbol) => [symbol, group[0]!] as const)),
);

/**
 * Checks that operands and operators take turns, because glsl-parser blames an expression's start for any slip in it.
 * Returns whether the token ends an operand.
 */
function follow(token: Token, previous: Token | undefined, afterOperand: boolean): boolean {
  const { kind, text } = token;
  const closesNothing = ["()", "[]"].includes(previous?.text + text);
  const startsOperand =
    kind !== "symbol" ||
    ["!", "~"].includes(text) ||
    (text === "(" && previous?.kind !== "name" && previous?.text !== "]");
  const fits = afterOperand
    ? !startsOperand
    : startsOperand || closesNothing || ["+", "-", "++", "--", "("].includes(text);
  if (!fits || (previous?.text === "." && kind !== "name")) unexpected(token, previous);
  return text === "++" || text === "--" ? afterOperand : endsOperand(token);
}

/**
 * An expression with its names, numbers and operators made alike: `n * 2.0 - f(x)` is `a * a + a ( a )`.
 * Parsing is the dearest step of the front end, and a whole class writes only a few hundred shapes.
 */
export function shapeOf(spelled: readonly Token[], next: Token): { tokens: Token[]; shape: string } {
  const tokens: Token[] = [];
  const words: string[] = [];
  const open: number[] = [];
  const bracketsFrom = new Map<number, number>();
  let afterOperand = false;
  for (let index = 0; index < spelled.length; index++) {
    let token = spelled[index]!;
    const previous = tokens.at(-1);
    if (previous?.text === "." && token.text === "length" && spelled[index + 1]?.text === "(") {
      // glsl-parser reads this method only on the plainest operands, so it passes as a member.
      if (spelled[index + 2]?.text !== ")") invalid(token.at, "`.length()` takes no arguments.");
      token = { ...token, text: "length()" };
      index += 2;
    } else if (token.text === "void" && previous?.text === "(" && spelled[index + 1]?.text === ")") {
      continue;
    } else if (token.text === "(" || token.text === "[") {
      if (open.push(tokens.length) > limits.nesting) {
        invalid(token.at, `Brackets are nested more than ${limits.nesting} deep.`);
      }
      // `Light[2](...)` is read as a constructor only if the name is known to be a type.
      const start = token.text === "(" ? bracketsFrom.get(tokens.length - 1) : undefined;
      if (start !== undefined && words[start - 1] === "a") words[start - 1] = "int";
    } else if (token.text === ")" || token.text === "]") {
      const start = open.pop() ?? unexpected(token, previous);
      if (token.text === "]") bracketsFrom.set(tokens.length, bracketsFrom.get(start - 1) ?? start);
    }
    words.push(token.kind === "symbol" ? (standIns.get(token.text) ?? unexpected(token, previous)) : "a");
    tokens.push(token);
    afterOperand = follow(token, previous, afterOperand);
  }
  if (!afterOperand) unexpected(next, undefined, "a value");
  if (tokens.length > limits.expressionTokens) {
    invalid(tokens[0]!.at, `This expression has more than ${limits.expressionTokens} tokens.`);
  }
  const unclosed = tokens[open.at(-1) ?? -1];
  if (unclosed) invalid(unclosed.at, `This ${quoted(unclosed)} is not closed before ${quoted(next)}.`);
  return { tokens, shape: words.join(" ") };
}
