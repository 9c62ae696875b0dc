import { foldComponents } from "../check/arithmetic.js";
import type { BinaryOperator } from "../ast.js";
import { invalid } from "../problems.js";
import { parseExpression } from "./expression.js";
import type { Macros } from "./macros.js";
import type { ExpressionSyntax } from "./syntax.js";
import { integerValue, quoted, type Token } from "./tokens.js";

/** Parsing a token costs about as much as expanding this many. */
const conditionCost = 10;

function resolveDefined(tokens: readonly Token[], macros: Macros): Token[] {
  const resolved: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token.text !== "defined") {
      resolved.push(token);
      continue;
    }
    const bracketed = tokens[index + 1]?.text === "(" && tokens[index + 3]?.text === ")";
    const name = tokens[index + (bracketed ? 2 : 1)];
    if (name?.kind !== "name") invalid(token.at, "`defined` needs the name of a macro.");
    resolved.push({ ...token, kind: "number", text: macros.has(name.text) ? "1" : "0" });
    index += bracketed ? 3 : 1;
  }
  return resolved;
}

function valueOf({ kind, token, parts }: ExpressionSyntax): number {
  const refuse = (): never => invalid(token.at, `${quoted(token)} cannot be used in a preprocessor condition.`);
  if (kind === "atom") return token.kind === "name" ? 0 : (integerValue(token.text) ?? refuse());
  if (kind !== "prefix" && kind !== "binary") return refuse();
  const left = valueOf(parts[0]!);
  if (kind === "prefix") return { "+": left, "-": -left, "~": ~left, "!": Number(!left) }[token.text] ?? refuse();
  return foldComponents(token.text as BinaryOperator, "int", left, valueOf(parts[1]!));
}

/** Whether the condition of an `#if` or `#elif` holds. */
export function holds(directive: Token, condition: readonly Token[], macros: Macros): boolean {
  const tokens = macros.expand(resolveDefined(condition, macros));
  macros.spend(conditionCost * tokens.length, directive);
  if (tokens.length === 0) invalid(directive.at, `#${directive.text} has no condition.`);
  return valueOf(parseExpression(tokens, { ...tokens.at(-1)!, text: "end of line" })) !== 0;
}
