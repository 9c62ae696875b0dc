import { createRequire } from "node:module";
import type { Node } from "web-tree-sitter";

/** Parses some C++ and lends its tree to `read`. The tree lives in WebAssembly memory, and is freed afterwards. */
export type Parse = <Result>(code: string, read: (root: Node) => Result) => Result;

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  return (loading ??= load());
}

async function load(): Promise<Parse> {
  const { Language, Parser } = await import("web-tree-sitter");
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve("@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm");
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return (code, read) => {
    const tree = parser.parse(code)!;
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}
