import { chmodSync, cpSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll("\\", "/")}`);
const isTypeScript = (path) => /\.tsx?$/.test(path);
const isTest = (path) => /\.test\.ts$|^harness[\\/]testing/.test(path);
const runsInBrowser = (path) => /\.browser\.tsx?$/.test(path);

const sources = [...filesIn("harness"), ...filesIn("reference")].filter((path) => isTypeScript(path) && !isTest(path));

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({
    entryPoints: sources.filter((path) => !runsInBrowser(path)),
    outbase: ".",
    outdir: "dist",
    format: "esm",
    target: "node20",
  }),
  build({
    entryPoints: sources.filter(runsInBrowser),
    entryNames: "[name]",
    outdir: "dist/browser",
    bundle: true,
    minify: true,
    target: "es2022",
  }),
]);
// Headers, shaders and style sheets are found beside the code that reads them.
cpSync("harness", "dist/harness", { recursive: true, filter: (path) => !isTypeScript(path) && !isTest(path) });
chmodSync("dist/harness/cli/main.js", 0o755);
