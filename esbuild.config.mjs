import { createHash } from "node:crypto";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll("\\", "/")}`);
const isTypeScript = (path) => /\.tsx?$/.test(path);
const isTest = (path) => /\.test\.ts$|^harness[\\/]testing/.test(path);
const runsInBrowser = (path) => /\.browser\.tsx?$/.test(path);

const files = [...filesIn("harness"), ...filesIn("reference")].filter((path) => !isTest(path)).sort();
const sources = files.filter(isTypeScript);

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({
    entryPoints: sources.filter((path) => path.startsWith("harness/") && !runsInBrowser(path)),
    outbase: ".",
    outdir: "dist",
    format: "esm",
    target: "node20",
  }),
  // Exercises share code, and a student kit may hold only one of them, so each is made whole.
  build({
    entryPoints: sources.filter((path) => /^reference\/[^/]+\/exercise\.ts$/.test(path)),
    outbase: ".",
    outdir: "dist",
    bundle: true,
    external: ["fragmark", "fragmark/*"],
    platform: "node",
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
const isData = (path) => !isTypeScript(path) && !isTest(path) && basename(path) !== "solution";
for (const folder of ["harness", "reference"]) cpSync(folder, `dist/${folder}`, { recursive: true, filter: isData });
// Cached results are only good for the code and the solutions that made them.
const digest = createHash("sha256").update(readFileSync("package.json"));
for (const path of files.filter((path) => statSync(path).isFile())) digest.update(path).update(readFileSync(path));
writeFileSync("dist/build-id", digest.digest("hex"));
chmodSync("dist/harness/cli/main.js", 0o755);
