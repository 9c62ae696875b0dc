import type { HandInFile } from "../../intake/hand-in.js";
import { convertUnit } from "./convert-unit.js";
import { type CodeMacro, codeMacrosIn, withMacrosExpanded } from "./macros.js";
import { ownSources } from "./own-sources.js";
import { loadParser, type Parse } from "./parser.js";
import { liveCode, withoutComments } from "./preprocess.js";
import { type Site, sitesIn } from "./sites.js";
import {
  type Call,
  type ClassDefinition,
  type Expression,
  type FunctionDefinition,
  lastName,
  type Unit,
  type Variable,
} from "./syntax.js";

export const entryPoint = /^(_t|w)?(main|WinMain)$/;
export const hasEntryPoint = (text: string): boolean => /\b(_t|w)?(main|WinMain)\s*\(/.test(text);

function wordPattern(word: string): RegExp {
  return new RegExp(`(?<!\\w)${word.replace(/\W/g, "\\$&")}(?!\\w)`);
}

function remembered<Key, Value>(memory: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!memory.has(key)) memory.set(key, find());
  return memory.get(key)!;
}

/** A hand-in's C++. A file is parsed only when a question's words occur in it. */
export class Codebase {
  private readonly units = new Map<HandInFile, Unit>();
  private readonly mentions = new Map<string, HandInFile[]>();
  private readonly macros = new Map<string, string | undefined>();
  private readonly macroValues = new Map<string, Expression | undefined>();
  private readonly searchables = new Map<HandInFile, string>();
  private readonly codeMacros: ReadonlyMap<string, CodeMacro>;

  private constructor(
    readonly files: readonly HandInFile[],
    private readonly parse: Parse,
  ) {
    const defining = files.filter(({ text }) => /#[ \t]*define[ \t]+\w+[^\n]*[(;,\\]/.test(text));
    this.codeMacros = codeMacrosIn(defining.map(({ text }) => withoutComments(text)));
  }

  static async of(files: readonly HandInFile[]): Promise<Codebase> {
    return new Codebase(ownSources(files), await loadParser());
  }

  /** The functions whose live code matches. */
  functionsMatching(pattern: RegExp): FunctionDefinition[] {
    const units = this.files.filter((file) => pattern.test(this.searchable(file))).map((file) => this.unitOf(file));
    return units.flatMap((unit) => unit.functions).filter(({ text }) => pattern.test(text));
  }

  functionsNamed(name: string): FunctionDefinition[] {
    return this.unitsMentioning(name).flatMap((unit) => unit.functions.filter((found) => found.name === name));
  }

  /** It may stand in the definition or in a header. */
  defaultArgument({ name, owner, parameters }: FunctionDefinition, position: number): Expression | undefined {
    if (parameters[position]?.value || !name) return parameters[position]?.value;
    const prototypes = this.unitsMentioning(name)
      .flatMap((unit) => unit.prototypes)
      .filter((found) => found.name === name && found.parameters.length === parameters.length);
    // A namespace is an owner only where the function is defined.
    return prototypes.find((found) => (found.owner ?? owner) === owner)?.parameters[position]?.value;
  }

  classNamed(name: string): ClassDefinition | undefined {
    const declaration = new RegExp(
      `(class|struct)\\s+${name.replace(/\W/g, "")}\\b|}\\s*${name.replace(/\W/g, "")}\\s*;`,
    );
    const files = this.filesMentioning(name).filter((file) => declaration.test(file.text));
    return files.flatMap((file) => this.unitOf(file).classes).find((found) => found.name === name);
  }

  aliasNamed(name: string): string | undefined {
    const files = this.filesMentioning(name).filter((file) => /\b(using\s+\w+\s*=|typedef)/.test(file.text));
    return files.map((file) => this.unitOf(file).aliases.get(name)).find(Boolean);
  }

  globalsNamed(name: string): Variable[] {
    return this.unitsMentioning(name).flatMap((unit) => unit.variables.filter((found) => found.name === name));
  }

  fieldsNamed(name: string): Variable[] {
    const classes = this.unitsMentioning(name).flatMap((unit) => unit.classes);
    return classes.flatMap(({ fields }) => fields.filter((found) => found.name === name));
  }

  /** What an object-like macro stands for. */
  macroValue(name: string): Expression | undefined {
    return remembered(this.macroValues, name, () => {
      const text = this.macroText(name);
      return text ? convertUnit("", `auto value = ${text};`, this.parse).variables[0]?.value : undefined;
    });
  }

  /** All that happens in the functions that mention a word. */
  *sitesNear(word: string): Generator<Site> {
    const pattern = wordPattern(word);
    for (const file of this.filesMentioning(word))
      for (const definition of this.unitOf(file).functions)
        if (pattern.test(definition.text)) yield* sitesIn(definition);
  }

  callsTo(name: string): Site<Call>[] {
    return [...this.sitesNear(name)].filter(
      (site): site is Site<Call> => site.node.kind === "call" && lastName(site.node) === name,
    );
  }

  /** False only for a function that nothing uses, in a hand-in that holds the whole program. */
  isUsed(definition: FunctionDefinition, callers: readonly FunctionDefinition[] = []): boolean {
    const { name, owner, parameters } = definition;
    if (entryPoint.test(name) || name === owner || !/^\w+$/.test(name) || callers.length >= 2) return true;
    if (owner && this.extendsLibraryClass(owner)) return true;
    const overloads = (): FunctionDefinition[] => this.functionsNamed(name).filter((other) => other.owner === owner);
    for (const { node, inside } of this.sitesNear(name)) {
      if (inside === definition || callers.includes(inside)) continue;
      const isCall = node.kind === "call" && lastName(node) === name;
      const meansAnother =
        isCall &&
        node.args.length !== parameters.length &&
        overloads().some((other) => other.parameters.length === node.args.length);
      const isPassed =
        node.kind === "call"
          ? node.args.some((given) => given.kind !== "call" && lastName(given) === name)
          : node.kind === "assign" && node.value.kind !== "call" && lastName(node.value) === name;
      if (((isCall && !meansAnother) || isPassed) && this.isUsed(inside, [...callers, definition])) return true;
    }
    return !this.files.some((file) => hasEntryPoint(file.text));
  }

  /** The library may call such a class's methods, as Qt calls `initializeGL`. */
  private extendsLibraryClass(name: string, below: readonly string[] = []): boolean {
    const found = this.classNamed(name);
    if (!found) return below.length > 0;
    return !below.includes(name) && found.bases.some((base) => this.extendsLibraryClass(base, [...below, name]));
  }

  /** A file's text, and what its macros bring into it. */
  private searchable(file: HandInFile): string {
    return remembered(this.searchables, file, () => {
      const used = [...this.codeMacros].filter(([name]) => file.text.includes(name));
      return [file.text, ...used.map(([, { body }]) => body)].join("\n");
    });
  }

  private filesMentioning(word: string): HandInFile[] {
    return remembered(this.mentions, word, () => {
      const pattern = wordPattern(word.startsWith("operator") ? "operator" : word);
      return this.files.filter((file) => pattern.test(this.searchable(file)));
    });
  }

  private unitsMentioning(word: string): Unit[] {
    return this.filesMentioning(word).map((file) => this.unitOf(file));
  }

  private unitOf(file: HandInFile): Unit {
    return remembered(this.units, file, () =>
      convertUnit(
        file.path,
        withMacrosExpanded(
          liveCode(file.text, (name) => this.macroText(name)),
          this.codeMacros,
        ),
        this.parse,
      ),
    );
  }

  private macroText(name: string): string | undefined {
    return remembered(this.macros, name, () => {
      const definition = new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+${name.replace(/\W/g, "")}(?![\\w(])(.*)`, "m");
      const files = this.filesMentioning(name).filter((file) => definition.test(file.text));
      return files
        .map((file) => definition.exec(withoutComments(file.text))?.[1]?.trim())
        .find((text) => text !== undefined);
    });
  }
}
