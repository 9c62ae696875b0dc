import { Dialect, knownExtensions } from "../dialect.js";
import { invalid, limits } from "../problems.js";
import { holds } from "./condition.js";
import { Macros } from "./macros.js";
import { linesOf, quoted, type Token } from "./tokens.js";

export interface SourceText {
  path: string;
  text: string;
}

/** Finds the file that `#include "name"` means in the file at `from`. */
export type IncludeResolver = (name: string, from: string) => SourceText | undefined;

interface Conditional {
  opening: Token;
  live: boolean;
  /** No later branch can be taken. */
  settled: boolean;
  inElse: boolean;
}

const desktopVersions = [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];

function dialectOf(directive: Token, [number, profile, extra]: readonly Token[]): Dialect {
  const version = Number(number?.text);
  const name = profile?.text;
  if (!extra) {
    if (version === 100 && (name ?? "es") === "es") return new Dialect();
    if ([300, 310, 320].includes(version) && name === "es") return new Dialect(version, name);
    if (desktopVersions.includes(version)) {
      if (!name) return new Dialect(version, version < 150 ? "compatibility" : "core");
      if (version >= 150 && (name === "core" || name === "compatibility")) return new Dialect(version, name);
    }
  }
  return invalid(directive.at, "This is no GLSL version. The line should read like `#version 330 core`.");
}

class Preprocessor {
  readonly tokens: Token[] = [];
  dialect = new Dialect();
  private readonly macros = new Macros();
  private readonly readOnce = new Set<string>();
  private unexpanded: Token[] = [];
  private started = false;
  private includes = 0;

  constructor(private readonly include?: IncludeResolver) {}

  read(file: SourceText, depth: number): void {
    const open: Conditional[] = [];
    for (const line of linesOf(file.path, file.text)) {
      const [first, directive] = line as [Token, Token?];
      const live = open.at(-1)?.live ?? true;
      if (first.text === "#" && directive?.text === "version" && live) {
        if (this.started) invalid(first.at, "#version must come first: only comments may stand before it.");
        this.dialect = dialectOf(directive, line.slice(2));
      }
      this.start();
      if (first.text !== "#") {
        if (live) this.take(line);
      } else if (directive) {
        this.flush();
        if (!this.branch(directive, line.slice(2), open) && live) this.obey(directive, line.slice(2), depth);
      }
    }
    this.flush();
    if (open[0]) invalid(open[0].opening.at, `This #${open[0].opening.text} has no #endif.`);
  }

  private start(): void {
    if (this.started) return;
    this.started = true;
    const { version, profile, es } = this.dialect;
    this.macros.predefine("__VERSION__", version);
    const flags = es ? ["GL_ES", "GL_FRAGMENT_PRECISION_HIGH"] : [`GL_${profile}_profile`];
    const extensions = knownExtensions.filter((name) => name.startsWith("GL_ARB") !== es);
    for (const name of [...flags, ...extensions]) this.macros.predefine(name, 1);
  }

  private take(line: readonly Token[]): void {
    for (const token of line) this.checkLength(this.unexpanded.push(token), token);
  }

  private flush(): void {
    for (const token of this.macros.expand(this.unexpanded)) this.checkLength(this.tokens.push(token), token);
    this.unexpanded = [];
  }

  private checkLength(length: number, last: Token): void {
    if (length > limits.tokens)
      invalid(last.at, `With its macros expanded, the shader has over ${limits.tokens} tokens.`);
  }

  /** Follows a conditional directive. Returns false for any other. */
  private branch(directive: Token, rest: readonly Token[], open: Conditional[]): boolean {
    const { text, at } = directive;
    if (text === "if" || text === "ifdef" || text === "ifndef") {
      const reached = open.at(-1)?.live ?? true;
      const live =
        reached &&
        (text === "if"
          ? holds(directive, rest, this.macros)
          : this.macros.has(macroName(directive, rest).text) === (text === "ifdef"));
      open.push({ opening: directive, live, settled: live || !reached, inElse: false });
      return true;
    }
    if (text !== "elif" && text !== "else" && text !== "endif") return false;
    const current = open.at(-1) ?? invalid(at, `This #${text} has no #if.`);
    if (text === "endif") return Boolean(open.pop());
    if (current.inElse) invalid(at, `#${text} cannot follow #else.`);
    current.inElse = text === "else";
    current.live = !current.settled && (current.inElse || holds(directive, rest, this.macros));
    current.settled ||= current.live;
    return true;
  }

  private obey(directive: Token, rest: readonly Token[], depth: number): void {
    const words = rest.map(({ text }) => text);
    switch (directive.text) {
      case "define":
        return this.macros.define(macroName(directive, rest), rest.slice(1), this.dialect.lenient);
      case "undef":
        return this.macros.undefine(macroName(directive, rest).text);
      case "include":
        return this.readIncluded(directive, words.join(""), depth);
      case "extension":
        if (!/^\w+ : (require|enable|warn|disable)$/.test(words.join(" "))) {
          invalid(directive.at, "The line should read like `#extension GL_ARB_gpu_shader5 : enable`.");
        }
        if (words[2] !== "disable") this.dialect.extensions.add(words[0]!);
        return;
      case "pragma":
        if (words[0] === "once") this.readOnce.add(directive.at.path);
        return;
      case "error":
        return invalid(directive.at, `#error ${words.join(" ").slice(0, 200)}`);
      // Messages give the true line, whatever #line says.
      case "line":
      case "version":
        return;
      default:
        invalid(directive.at, `${quoted(directive)} is not a preprocessor directive.`);
    }
  }

  private readIncluded({ at }: Token, spelled: string, depth: number): void {
    const name = /^["<](.+)[">];?$/.exec(spelled)?.[1] ?? invalid(at, "#include needs a file name in quotes.");
    const file = this.include?.(name, at.path) ?? invalid(at, `The included file "${name}" was not found.`);
    if (this.readOnce.has(file.path)) return;
    if (depth >= limits.nesting) invalid(at, `"${name}" includes itself, directly or through other files.`);
    if (++this.includes > limits.includes) invalid(at, `More than ${limits.includes} files are included.`);
    this.read(file, depth + 1);
  }
}

function macroName(directive: Token, [name]: readonly Token[]): Token {
  return name?.kind === "name" ? name : invalid(directive.at, `#${directive.text} needs the name of a macro.`);
}

export function preprocess(file: SourceText, include?: IncludeResolver): { tokens: Token[]; dialect: Dialect } {
  const preprocessor = new Preprocessor(include);
  preprocessor.read(file, 0);
  return { tokens: preprocessor.tokens, dialect: preprocessor.dialect };
}
