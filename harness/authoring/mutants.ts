import { posix } from "node:path";
import { stageOf } from "../courses/shader-files.js";
import { fileMeantBy } from "../cpp/includes.js";
import { HandInError, UnsupportedError } from "../errors.js";
import { analyseShader } from "../glsl/analyse.js";
import type { Shader } from "../glsl/ast.js";
import { printNode, printShader } from "../glsl/print-source.js";
import type { ShaderFile } from "../glsl/program.js";
import { textFile } from "../intake/files.js";
import type { HandInFile } from "../intake/hand-in.js";
import { type Mutation, mutationsOf } from "./mutations.js";

/** The solution with one mistake in it. */
export interface Mutant {
  /** The file, the line and the change. */
  name: string;
  files: HandInFile[];
  /** A comment in the solution says that the rubric leaves this open. */
  isFree: boolean;
}

/** A shader, and its place in a file of the solution. */
interface Embedded {
  shader: Shader;
  file: HandInFile;
  start: number;
}

/** A shader file holds one. A C++ file holds one in each raw string that has a `main`. */
function shadersIn(file: HandInFile, solution: readonly HandInFile[]): Embedded[] {
  if (!file.readable) return [];
  const include = (name: string, from: string): HandInFile | undefined =>
    fileMeantBy(name, posix.dirname(from), solution);
  const strings = /\.(cpp|cc|cxx)$/i.test(file.path) ? [...file.text.matchAll(/R"(\w*)\(([^]*?)\)\1"/dg)] : undefined;
  const pieces = strings?.map((match) => ({ piece: textFile("string.glsl", match[2]!), start: match.indices![2]![0] }));
  return (pieces ?? [{ piece: file, start: 0 }]).flatMap(({ piece, start }) => {
    const stage = stageOf(piece);
    return stage
      ? { shader: analyseShader({ stage, path: file.path, text: piece.text }, { include }), file, start }
      : [];
  });
}

function isValid(file: ShaderFile): boolean {
  try {
    return Boolean(analyseShader(file));
  } catch (error) {
    if (error instanceof HandInError || error instanceof UnsupportedError) return false;
    throw error;
  }
}

const brief = (code: string): string => code.replace(/\s+/g, " ").replace(/^(.{70}).{4,}/, "$1...");

function changeIn({ kind, original, replacement }: Mutation): string {
  const [before, after] = [original, replacement].map((node) => `\`${brief(printNode(node))}\``);
  return kind === "statements" ? `without ${before}` : `${before} as ${after}`;
}

/** `// verify: free` at the end of a line, or alone on the line above, perhaps with the kinds that are free. */
function isMarkedFree(lines: readonly string[], line: number, { kind }: Mutation): boolean {
  const above = /^\s*\/\//.test(lines[line - 2] ?? "") ? lines[line - 2] : "";
  const [mark, kinds] =
    /\/\/.*\bverify: free((?:,? (?:constants|operators|arguments|statements))*)/.exec(`${lines[line - 1]}\n${above}`) ??
    [];
  return mark !== undefined && (!kinds || kinds.includes(kind));
}

function withText(solution: readonly HandInFile[], { shader, file, start }: Embedded, text: string): HandInFile[] {
  const whole = file.text.slice(0, start) + text + file.text.slice(start + shader.file.text.length);
  return solution.map((each) => (each === file ? textFile(file.path, whole) : each));
}

/** The distinct, valid mutants of a solution, and the solution printed again with each shader unchanged. */
export function mutantsOf(solution: readonly HandInFile[]): { mutants: Mutant[]; reprinted: HandInFile[][] } {
  const shaders = solution.flatMap((file) => shadersIn(file, solution));
  const mutants = shaders.flatMap((embedded) => {
    const { shader, file, start } = embedded;
    const seen = new Set([printShader(shader)]);
    const linesBefore = file.text.slice(0, start).split("\n").length - 1;
    return mutationsOf(shader).flatMap((mutation): Mutant[] => {
      const text = printShader(shader, { replace: new Map([[mutation.original, mutation.replacement]]) });
      if (seen.has(text) || !isValid({ ...shader.file, text })) return [];
      seen.add(text);
      const { path, line, column } = mutation.original.at;
      const lines = (solution.find((each) => each.path === path) ?? file).text.split("\n");
      return [
        {
          name: `${path}:${linesBefore + line}:${column ?? 1}: ${changeIn(mutation)}`,
          files: withText(solution, embedded, text),
          isFree: isMarkedFree(lines, linesBefore + line, mutation),
        },
      ];
    });
  });
  return { mutants, reprinted: shaders.map((embedded) => withText(solution, embedded, printShader(embedded.shader))) };
}
