import { hasEntryPoint } from "../../../cpp/source/codebase.js";
import { ownSources } from "../../../cpp/source/own-sources.js";
import { withoutComments } from "../../../cpp/source/preprocess.js";
import type { HandInFile } from "../../../intake/hand-in.js";
import { nearlyEqual } from "../../../spelling.js";

/** The words in a project's string literals, by which its C++ finds uniforms and the keys of its config. */
export class CppStrings {
  private readonly words: ReadonlySet<string>;
  /** Without `main`, the missing name may well be in a file that was not handed in. */
  readonly isWholeProgram: boolean;

  constructor(
    files: readonly HandInFile[],
    private readonly configs: readonly HandInFile[],
  ) {
    const code = ownSources(files).map(({ text }) => withoutComments(text));
    const literals = code.flatMap((text) => text.match(/"(?:\\.|[^"\\\n])*"/g) ?? []);
    this.words = new Set(literals.flatMap((literal) => literal.replace(/[\\%]./g, " ").match(/\w+/g) ?? []));
    this.isWholeProgram = code.some(hasEntryPoint);
  }

  /** Whether the C++ or the config could give this name. An index or a number at its end may be computed. */
  nameUniform(name: string): boolean {
    const variable = /^\w+/.exec(name)![0];
    return this.words.has(variable) || this.words.has(variable.replace(/\d+$/, "")) || this.inConfig(variable);
  }

  /** The word that the C++ looks for in vain, if a key of the config is a slip for it. */
  meantBy(key: string): string | undefined {
    if (key.length < 4 || this.words.has(key)) return undefined;
    const differs = (word: string): boolean => word.toLowerCase() !== key.toLowerCase();
    const near = [...this.words].filter((word) => nearlyEqual(word.toLowerCase(), key.toLowerCase()));
    return near.every(differs) ? near.find((word) => !this.inConfig(word)) : undefined;
  }

  private inConfig(word: string): boolean {
    return this.configs.some(({ text }) => new RegExp(`\\b${word}\\b`).test(text));
  }
}
