import { readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";
import * as llvm from "@yowasp/clang";
import { hashOf } from "../../hash.js";
import { userCache } from "../../installation.js";
import { writeWhole } from "../../write-whole.js";
import type { Framework } from "../framework.js";
import { checks, clang, folders, precompiledHeaderPath, withPrelude } from "./commands.js";
import { type Files, runTool } from "./llvm.js";

interface Built {
  precompiledHeader: Uint8Array;
  object: Uint8Array;
}

export interface PreparedFramework extends Built {
  files: Readonly<Record<string, string>>;
}

const staleAfterMs = 30 * 24 * 3600 * 1000;
const checksumLength = hashOf("").length;

async function readFramework({ libraries, folder }: Framework): Promise<Record<string, string>> {
  const ours = ["include", ...libraries].map((name) => fileURLToPath(new URL(`../${name}`, import.meta.url)));
  const files: Record<string, string> = {};
  for (const from of [...ours, folder]) {
    for (const name of (await readdir(from)).filter((name) => /\.(h|hpp|inc|cpp)$/.test(name)).sort()) {
      files[`${folders.framework}/${name}`] = await readFile(join(from, name), "utf8");
    }
  }
  return files;
}

async function build(framework: Framework, files: Files): Promise<Built> {
  async function make(args: readonly string[], extra: Files): Promise<Uint8Array> {
    const { output, log } = await runTool([...clang(framework), ...checks, ...args], { ...files, ...extra });
    if (!output) throw new Error(`The ${framework.name} framework does not compile:\n${log}`);
    return output;
  }
  const precompiledHeader = await make(
    ["-emit-pch", "-fpch-instantiate-templates", "-x", "c++-header", `${folders.framework}/${framework.prelude}`],
    {},
  );
  const sources = Object.keys(files).filter((path) => path.endsWith(".cpp"));
  const object = await make([...withPrelude, "/all.cpp"], {
    [precompiledHeaderPath]: precompiledHeader,
    "/all.cpp": sources.map((path) => `#include "${path}"\n`).join(""),
  });
  return { precompiledHeader, object };
}

/** A damaged entry would show as students' compile errors, so it carries a checksum. */
async function readEntry(path: string): Promise<Built> {
  const entry = await readFile(path);
  const body = entry.subarray(checksumLength);
  if (entry.toString("latin1", 0, checksumLength) !== hashOf(body)) throw new Error(`${path} is damaged`);
  return deserialize(body) as Built;
}

/** Processes that build at once each write a whole, equal entry, so they need no lock. */
async function writeEntry(path: string, built: Built): Promise<void> {
  const body = serialize(built);
  await writeWhole(path, Buffer.concat([Buffer.from(hashOf(body)), body]));
  for (const name of await readdir(userCache("cpp"))) {
    const other = join(userCache("cpp"), name);
    if (Date.now() - (await stat(other)).mtimeMs > staleAfterMs) await rm(other, { force: true });
  }
}

async function prepare(framework: Framework): Promise<PreparedFramework> {
  const files = await readFramework(framework);
  const { version } = llvm as unknown as { version: string };
  const key = hashOf(JSON.stringify([version, clang(framework), checks, framework.prelude, files]));
  const path = join(userCache("cpp"), `${framework.name}-${key}`);
  const built = await readEntry(path).catch(async () => {
    const built = await build(framework, files);
    // A cache that cannot be written costs only time.
    await writeEntry(path, built).catch(() => {});
    return built;
  });
  return { ...built, files };
}

const prepared = new Map<string, Promise<PreparedFramework>>();

/** The framework's headers, precompiled, and its sources as one object: from the user's cache if they are there. */
export function preparedFramework(framework: Framework): Promise<PreparedFramework> {
  const key = JSON.stringify(framework);
  if (!prepared.has(key)) prepared.set(key, prepare(framework));
  return prepared.get(key)!;
}
