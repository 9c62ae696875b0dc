const { transformSync } = require("esbuild");

module.exports = {
  process: (source, path) =>
    transformSync(source, {
      loader: path.endsWith(".tsx") ? "tsx" : "ts",
      format: "esm",
      target: "node20",
      jsx: "automatic",
      jsxImportSource: "preact",
      sourcefile: path,
      sourcemap: "inline",
    }),
};
