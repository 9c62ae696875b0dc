import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeEach, expect, test } from "@jest/globals";
import { builtFile, packageRoot } from "../installation.js";
import { fragmark } from "../testing/command.js";

const root = mkdtempSync(join(tmpdir(), "fragmark-check-"));
const solution = join(packageRoot, "reference/dither/solution");
const right = readFileSync(join(solution, "dither.frag"), "utf8");
const wrong = right.replace("mode = 1", "mode = 2");
let folder;

beforeEach(() => cpSync(solution, (folder = mkdtempSync(join(root, "work-"))), { recursive: true }));
afterAll(() => rmSync(root, { recursive: true }));

const check = (...args) => fragmark(folder, "check", ...args);

test("it finds the exercise, exits 0 on full marks, and leaves the folder as it was", async () => {
  const report = join(root, "report.html");
  const { code, stdout } = await check("--report", report);
  expect(stdout).toContain("dither: 10/10  Full marks!");
  expect(code).toBe(0);
  expect(readFileSync(report, "utf8")).toContain("data:image/png");
  expect(readdirSync(folder)).toEqual(readdirSync(solution));
});

test("--json prints the results alone, and a lost point is exit 1", async () => {
  writeFileSync(join(folder, "dither.frag"), wrong);
  const { code, stdout } = await check("dither", folder, "--json");
  expect(JSON.parse(stdout)).toMatchObject({ formatVersion: 1, submissions: [{ exercise: "dither", score: 9 }] });
  expect(code).toBe(1);
});

test("a compile error is shown once, at its line", async () => {
  writeFileSync(join(folder, "dither.frag"), right.replace("= light;", "= lihgt;"));
  const { code, stdout } = await check(".", "--report", join(root, "broken.html"));
  expect(stdout.match(/\| float level = lihgt;\n +\| {15}\^\n/g)).toHaveLength(1);
  expect(code).toBe(1);
});

test.each([
  [["ditter"], 'no exercise "ditter"'],
  [["dither", "nowhere"], "nowhere"],
  [["empty"], "No exercise was recognised"],
])("check %j is bad usage", async (args, cause) => {
  mkdirSync(join(folder, "empty"));
  expect(await check(...args, "--json")).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("--watch follows saves in place, saves by renaming, and files in new folders", async () => {
  const child = spawn(process.execPath, [
    builtFile("harness/cli/main.js"),
    "check",
    "dither",
    folder,
    "--watch",
    "--json",
  ]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const untilScore = async (score) => {
    while (JSON.parse((await lines.next()).value).submissions[0].score !== score);
  };
  const saveByRenaming = (path, text) => {
    writeFileSync(join(folder, ".draft"), text);
    renameSync(join(folder, ".draft"), join(folder, path));
  };
  try {
    await untilScore(10);
    saveByRenaming("dither.frag", wrong);
    await untilScore(9);
    writeFileSync(join(folder, "dither.frag"), right);
    await untilScore(10);
    mkdirSync(join(folder, "src"));
    for (const name of ["dither.vert", "dither.frag"]) renameSync(join(folder, name), join(folder, "src", name));
    saveByRenaming("src/dither.frag", wrong);
    await untilScore(9);
  } finally {
    child.kill();
  }
  const [code] = await once(child, "close");
  // Windows cannot ask a process to stop, only end it.
  expect(code).toBe(process.platform === "win32" ? null : 1);
});
