import { invalid, limits } from "../problems.js";
import { parseExpression } from "./expression.js";
import { unexpected } from "./shape.js";
import type { ExpressionSyntax } from "./syntax.js";
import type { Token } from "./tokens.js";

/** A place in a shader's tokens. */
export class Cursor {
  private position = 0;
  private depth = 0;
  private readonly end: Token;

  constructor(
    private readonly tokens: readonly Token[],
    path: string,
  ) {
    this.end = { kind: "symbol", text: "", at: tokens.at(-1)?.at ?? { path, line: 1 }, spaced: true };
  }

  get done(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead: number = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.end;
  }

  sees(text: string): boolean {
    return this.peek().text === text;
  }

  accept(text: string): Token | undefined {
    return this.sees(text) ? this.next() : undefined;
  }

  expect(text: string): Token {
    return this.accept(text) ?? unexpected(this.peek(), this.tokens[this.position - 1], `\`${text}\``);
  }

  name(what: string): Token {
    return this.peek().kind === "name" ? this.next() : unexpected(this.peek(), undefined, what);
  }

  nested<Result>(read: () => Result, levels: number = 1): Result {
    this.depth += levels;
    if (this.depth > limits.nesting) invalid(this.peek().at, `The code is nested more than ${limits.nesting} deep.`);
    const result = read();
    this.depth -= levels;
    return result;
  }

  /** Reads up to the end of the statement or of the enclosing brackets, or to a `stop` outside brackets. */
  expression(stop?: "," | ":"): ExpressionSyntax {
    const start = this.position;
    for (let depth = 0, questions = 0; !this.done; this.position++) {
      const { text } = this.peek();
      if (text === ";" || text === "{" || text === "}") break;
      if (text === "(" || text === "[") depth++;
      if ((text === ")" || text === "]") && depth-- === 0) break;
      if (text === stop && depth === 0 && questions === 0) break;
      if (text === "?") questions++;
      if (text === ":") questions--;
    }
    if (this.position === start) unexpected(this.peek(), undefined, "a value");
    return parseExpression(this.tokens.slice(start, this.position), this.peek());
  }
}
