import { HandInError, UnsupportedError } from "../../errors.js";
import { nearlyEqual } from "../../spelling.js";
import type { TextFile } from "../framework.js";
import { limits } from "../limits.js";
import { folders } from "./commands.js";
import type { CompileError } from "./diagnostics.js";
import type { ToolCrash } from "./llvm.js";

const libraryName =
  /^(gl[A-Z]\w*|glu\w+|glfw\w+|glew\w+|GL[A-Z]*_\w+|GL[a-z]\w+|Q[A-Z_]\w*|q[A-Z]\w*|q(u?int|real)\d*)$/;
const libraryType = /\b(Q[A-Z]\w+|Qt|glm|std|(const )?[biud]?(vec|mat)[2-4<])/;
const unknownName =
  /^(?:use of undeclared identifier|unknown type name|no template named|(?:variable has|member access into|allocation of) incomplete type) '(\w+)'/;
const unknownMember = /^no (?:member|type|template) named '(\w+)' in (.+?)(?:; did you mean.*)?$/;
const onlyGccTakes = /^(variable-sized object may not be initialized|use 'template' keyword|missing 'typename')/;

/** Real names come in families that differ by a digit or a type's letter, so those differences prove nothing. */
export function isMisspelling(name: string, known: ReadonlySet<string>): boolean {
  if (known.has(name)) return false;
  const lower = name.toLowerCase();
  return [...known].some((other) => {
    if (other.toLowerCase() === lower) return true;
    if (name.length < 8 || /\d|^to[A-Z]/.test(name) || !nearlyEqual(name, other)) return false;
    const stem = (word: string): string => word.replace(/I?u?[ifdx]?_?v?$|_[A-Z]$|[sSAF]$|^[gs]et|(?<=^Q)[A-Z]$/g, "");
    return stem(name) !== stem(other);
  });
}

/** What an error is judged against. */
export interface Context {
  /** All of the framework's files. */
  frameworkText: string;
  realNames: readonly string[];
  handIn: readonly TextFile[];
}

function unknownNameIn({ message, at }: CompileError, line: string): string | undefined {
  if (!/^expected (a type|class name)/.test(message)) return unknownName.exec(message)?.[1];
  return /^\w+/.exec(line.slice((at?.column ?? 1) - 1))?.[0];
}

/** Whether the error may come from a gap in our headers, and not from the student. */
function mayBeOurs(error: CompileError, { frameworkText, realNames, handIn }: Context): boolean {
  const { message, notes, at } = error;
  const line = handIn.find(({ path }) => path === at?.path)?.text.split("\n")[at!.line - 1] ?? "";
  const known = new Set(frameworkText.replace(/\/\/.*/g, "").match(/\w+/g));
  const name = unknownNameIn(error, line);
  if (name) return (libraryName.test(name) || realNames.includes(name)) && !isMisspelling(name, known);

  const [, member, owner = ""] = unknownMember.exec(message) ?? [];
  const isStandIn = libraryType.test(owner) || realNames.includes(owner.replaceAll("'", ""));
  if (member) return isStandIn && !isMisspelling(member, known);

  const [, header] = /^'(.+)' file not found/.exec(message) ?? [];
  if (header) return line.includes(`<${header}>`);

  // OpenGL has no overloads, but Qt and glm have more than we do.
  if (/^no matching (member )?function for call to 'gl[A-Z]/.test(message)) return false;
  if (/^no matching /.test(message)) return notes.some(({ file }) => file.startsWith(folders.framework));
  if (/^(invalid operands|invalid argument type|no viable|type '.*' does not provide)/.test(message)) {
    return /\b(Q[A-Z]\w+|glm::|[biud]?(vec|mat)[2-4<])/.test(message);
  }
  if (/^(too (many|few) arguments|cannot initialize a parameter)/.test(message)) {
    return notes.some(({ file }) => file.startsWith(`${folders.framework}/q`));
  }
  return onlyGccTakes.test(message) || /not supported|lacks a true|emulation/.test(message);
}

/** The first error decides whose fault it is, since the later ones often follow from it. */
export function compileFailure(errors: readonly CompileError[], context: Context): Error {
  const first = errors[0]!;
  const diagnostics = errors.map(({ message, at }) => ({ message, at }));
  const place = first.at ? `${first.at.path}:${first.at.line}: ` : "";
  return mayBeOurs(first, context)
    ? new UnsupportedError(
        `The C++ may use something real that fragmark's stand-in headers lack. ${place}${first.message}`,
        diagnostics,
      )
    : new HandInError(`The C++ does not compile. ${place}${first.message}`, diagnostics);
}

export function crashFailure({ cause, log }: ToolCrash, path: string): Error {
  if (/out of memory|allocation failed|bad_alloc/i.test(log)) {
    return new HandInError(
      `Compiling ${path} takes more than ${limits.compilerMegabytes} MB of memory. Does a macro or a template expand without end, or is a static array huge?`,
    );
  }
  if (/call stack size|out of bounds/.test(String(cause))) {
    return new HandInError(`${path} is nested too deeply to compile.`);
  }
  return new UnsupportedError(`The compiler crashed on ${path}: ${log.split("\n")[0] || String(cause)}`);
}
