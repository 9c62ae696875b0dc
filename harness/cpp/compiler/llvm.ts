import { Exit, runLLVM, type Tree } from "@yowasp/clang";
import { limits } from "../limits.js";

export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface ToolResult {
  /** Left out when the tool failed. */
  output?: Uint8Array;
  log: string;
}

/** The tool itself crashed: it ran out of memory or of stack. */
export class ToolCrash extends Error {
  constructor(
    override readonly cause: unknown,
    readonly log: string,
  ) {
    super(`The compiler crashed: ${String(cause)}\n${log}`);
  }
}

function treeOf(files: Files): Tree {
  // Without prototypes, so that a student's folder may have any name.
  const root: Tree = Object.create(null);
  for (const [path, content] of Object.entries(files)) {
    const names = path.split("/").filter((name) => name !== "" && name !== "." && name !== "..");
    let folder = root;
    for (const name of names.slice(0, -1)) {
      if (typeof folder[name] !== "object") folder[name] = Object.create(null);
      folder = folder[name] as Tree;
    }
    folder[names.at(-1)!] ??= content;
  }
  return root;
}

export async function loadLlvm(): Promise<void> {
  await runLLVM(undefined, {}, { fetchProgress: () => {} });
}

/** Runs clang or wasm-ld on files held in memory. The product comes through stdout, as its file writes are quadratic. */
export async function runTool(args: readonly string[], files: Files): Promise<ToolResult> {
  const output: Uint8Array[] = [];
  const log: Uint8Array[] = [];
  let logged = 0;
  const text = (): string => Buffer.concat(log).toString();
  try {
    await runLLVM([...args, "-o", "-"], treeOf(files), {
      decodeASCII: false,
      stdout: (bytes) => bytes && output.push(bytes.slice()),
      stderr(bytes) {
        if (bytes && (logged += bytes.length) <= limits.outputBytes) log.push(bytes.slice());
      },
    });
    return { output: Buffer.concat(output), log: text() };
  } catch (error) {
    if (error instanceof Exit) return { log: text() };
    throw new ToolCrash(error, text());
  }
}
