import { invalid, limits } from "../problems.js";
import { linesOf, quoted, type Token } from "./tokens.js";

interface Macro {
  parameters?: readonly string[];
  body: readonly Token[];
}

/** `within` holds the macros whose expansion made the token: none of them expands again inside itself. */
type Traced = Token & { within?: readonly string[] };

const spelling = ({ parameters, body }: Macro): string => `${parameters} ${body.map(({ text }) => text).join(" ")}`;

export class Macros {
  private readonly macros = new Map<string, Macro>();
  private steps = 0;

  has(name: string): boolean {
    return this.macros.has(name) || name === "__LINE__" || name === "__FILE__";
  }

  predefine(name: string, value: number): void {
    this.macros.set(name, { body: [...linesOf("", String(value))].flat() });
  }

  undefine(name: string): void {
    this.macros.delete(name);
  }

  /** Takes what follows `#define`. */
  define(name: Token, rest: readonly Token[], mayRedefine: boolean): void {
    let macro: Macro = { body: rest };
    if (rest[0]?.text === "(" && !rest[0].spaced) {
      const close = rest.findIndex(({ text }) => text === ")");
      const list = rest.slice(1, close);
      const wellFormed = list.every((token, index) => (index % 2 ? token.text === "," : token.kind === "name"));
      if (close < 0 || !wellFormed)
        invalid(name.at, `The parameters of macro ${quoted(name)} are not a list of names.`);
      const parameters = list.filter(({ kind }) => kind === "name").map(({ text }) => text);
      macro = { parameters, body: rest.slice(close + 1) };
    }
    const earlier = this.macros.get(name.text);
    if (earlier && !mayRedefine && spelling(earlier) !== spelling(macro)) {
      invalid(name.at, `Macro ${quoted(name)} is already defined as something else.`);
    }
    this.macros.set(name.text, macro);
  }

  /** What a macro expands to is located where the macro is used. */
  expand(tokens: readonly Traced[], depth: number = 0): Token[] {
    const pending = tokens.toReversed();
    const done: Token[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.kind === "name" ? this.macros.get(token.text) : undefined;
      if (token.text === "__LINE__" || token.text === "__FILE__") {
        done.push({ ...token, kind: "number", text: token.text === "__LINE__" ? String(token.at.line) : "0" });
      } else if (!macro || token.within?.includes(token.text) || (macro.parameters && pending.at(-1)?.text !== "(")) {
        done.push(token);
      } else {
        const within = [...(token.within ?? []), token.text];
        if (Math.max(depth, within.length) > limits.nesting) {
          invalid(token.at, `Macros are nested more than ${limits.nesting} deep.`);
        }
        const args = macro.parameters ? this.takeArguments(token, macro.parameters.length, pending) : [];
        for (const made of this.substitute(token, macro, args, depth).reverse() as Traced[]) {
          pending.push({ ...made, within: made.within ? [...new Set([...made.within, ...within])] : within });
        }
      }
    }
    return done;
  }

  /** Counts work towards the limit on macros. */
  spend(steps: number, use: Token): void {
    this.steps += steps + 1;
    if (this.steps > limits.macroSteps)
      invalid(use.at, `Macros and conditions expand to more than ${limits.macroSteps} tokens.`);
  }

  private takeArguments(use: Token, count: number, pending: Token[]): Token[][] {
    const args: Token[][] = [[]];
    pending.pop();
    for (let depth = 0; ;) {
      const token = pending.pop() ?? invalid(use.at, `The arguments of macro ${quoted(use)} are never closed.`);
      this.spend(0, use);
      if (token.text === "(") depth++;
      if (token.text === ")" && depth-- === 0) break;
      if (token.text === "," && depth === 0) args.push([]);
      else args.at(-1)!.push(token);
    }
    const given = count === 0 && args.length === 1 && args[0]!.length === 0 ? 0 : args.length;
    if (given !== count) invalid(use.at, `Macro ${quoted(use)} takes ${count} argument(s), not ${given}.`);
    return args;
  }

  private substitute(use: Token, { parameters, body }: Macro, args: readonly Token[][], depth: number): Token[] {
    const expanded: Token[][] = [];
    const result: Token[] = [];
    let leftIsEmpty = true;
    for (const [index, token] of body.entries()) {
      if (token.text === "##") continue;
      const pastes = body[index - 1]?.text === "##";
      const position = parameters?.indexOf(token.text) ?? -1;
      let piece = args[position] ?? [{ ...token, at: use.at }];
      if (position >= 0 && !pastes && body[index + 1]?.text !== "##") {
        piece = expanded[position] ??= this.expand(piece, depth + 1);
      }
      this.spend(piece.length, use);
      if (pastes && !leftIsEmpty && piece[0]) piece = [this.paste(use, result.pop()!, piece[0]), ...piece.slice(1)];
      leftIsEmpty = piece.length === 0 && (leftIsEmpty || !pastes);
      for (const made of piece) result.push(made);
    }
    return result;
  }

  private paste(use: Token, left: Token, right: Token): Token {
    this.spend(left.text.length + right.text.length, use);
    const [joined, extra] = [...linesOf(use.at.path, left.text + right.text)].flat();
    if (!joined || extra) invalid(use.at, `Pasting ${quoted(left)} and ${quoted(right)} does not give one token.`);
    return { ...joined, at: use.at };
  }
}
