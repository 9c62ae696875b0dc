import { HandInError } from "../../errors.js";
import type { Executable, Framework } from "../framework.js";
import type { Includes } from "../includes.js";
import { limits } from "../limits.js";
import { allowanceFor } from "./allowance.js";
import { compileFailure, crashFailure } from "./blame.js";
import { checks, clang, folders, instrumentation, linker, precompiledHeaderPath, withPrelude } from "./commands.js";
import { readErrors } from "./diagnostics.js";
import { readLineTable } from "./line-table.js";
import { loadLlvm, runTool, ToolCrash } from "./llvm.js";
import { preparedFramework } from "./prepared-framework.js";

export interface BuildRequest extends Includes {
  framework: Framework;
  sources: readonly string[];
}

/** The compiler's own calls, which the host answers. */
const runtimeImports = [
  ...["__sanitizer_cov_trace_pc", "__ubsan_handle_type_mismatch_v1_abort", "__ubsan_handle_missing_return"],
  ...["__cxa_allocate_exception", "__cxa_free_exception", "__cxa_throw", "__cxa_rethrow", "__cxa_begin_catch"],
  ...["__cxa_end_catch", "__cxa_thread_atexit"],
];

function studentsPath(path: string): string | undefined {
  return path.startsWith(`${folders.handIn}/`)
    ? path.slice(folders.handIn.length + 1).replace(/(^|\/)\.\//g, "$1")
    : undefined;
}

function linkFailure(log: string): Error {
  const problems = Array.from(log.matchAll(/(undefined|duplicate) symbol: (.*)/g), ([, kind, symbol]) =>
    kind === "duplicate"
      ? `${symbol} is defined twice`
      : `${symbol!.replace(/^(vtable|typeinfo) for/, "a virtual function of")} is declared but never defined`,
  );
  if (/memory too small/.test(log)) problems.push(`its static data takes more than ${limits.megabytes} MB of memory`);
  if (problems.length === 0) return new Error(`The linker failed:\n${log}`);
  const diagnostics = [...new Set(problems)].map((message) => ({ message }));
  return new HandInError(`The C++ does not link: ${problems[0]}.`, diagnostics);
}

/** `allow` starts the clock anew for each file. What comes before the first is not the hand-in's cost. */
export async function build(
  request: BuildRequest,
  allow: (seconds: number, overrun: Error) => void,
): Promise<Executable> {
  const { framework, sources } = request;
  await loadLlvm();
  const prepared = await preparedFramework(framework);
  const files: Record<string, string | Uint8Array> = {
    ...prepared.files,
    [precompiledHeaderPath]: prepared.precompiledHeader,
  };
  for (const { path, text } of request.files) files[`${folders.handIn}/${path}`] = text;
  for (const [name, path] of Object.entries(request.aliases)) {
    files[`${folders.aliases}/${name}`] = path === undefined ? "" : `#include "${folders.handIn}/${path}"\n`;
  }

  const objects: Record<string, Uint8Array> = {};
  for (const [index, path] of sources.entries()) {
    allow(...allowanceFor(path, request.files));
    const args = [...clang(framework), ...withPrelude, ...checks, ...instrumentation];
    const { output, log } = await runTool([...args, "-x", "c++", `${folders.handIn}/${path}`], files).catch((error) => {
      if (!(error instanceof ToolCrash) || !/: error: /.test(error.log)) throw crashFailure(error as ToolCrash, path);
      return { output: undefined, log: error.log };
    });
    if (output) objects[`/${index}.o`] = output;
    else {
      const errors = readErrors(log, studentsPath);
      if (errors.length === 0) throw new Error(`The compiler failed on ${path}:\n${log}`);
      const frameworkText = Object.values(prepared.files).join("\n");
      throw compileFailure(errors, { frameworkText, realNames: framework.realNames ?? [], handIn: request.files });
    }
  }

  objects["/framework.o"] = prepared.object;
  const { output: wasm, log } = await runTool(linker(Object.keys(objects), limits.megabytes), {
    ...objects,
    "/imports.txt": runtimeImports.join("\n"),
  });
  if (!wasm) throw linkFailure(log);
  return {
    wasm,
    lines: readLineTable(wasm, sources.length, studentsPath),
    catchesExceptions: request.files.some(({ text }) => /\bcatch\s*\(/.test(text)),
  };
}
