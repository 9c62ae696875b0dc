import { beforeAll, expect, test } from "@jest/globals";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { generateClass } from "../bench/generated-class.js";
import { builtFile, packageRoot } from "../installation.js";
import { folderMaker } from "../testing/archives.js";
import { fragmark, marksOf, run } from "../testing/command.js";
import { Catalogue } from "./catalogue.js";

const makeFolder = folderMaker();
const resultsIn = (folder) => JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
const dither = await new Catalogue().load("dither");
const solution = (name) => readFileSync(join(dither.folder, "solution", name), "utf8");
let classFolder;

beforeAll(() => {
  classFolder = makeFolder({
    "absent/notes.txt": "I ran out of time.",
    "binary/dither.vert": solution("dither.vert"),
    "binary/dither.frag": Buffer.from(Array.from({ length: 999 }, (_, index) => index % 7)),
    "broken/dither.vert": solution("dither.vert"),
    "broken/dither.frag": solution("dither.frag").replace("= light;", "= lihgt;"),
    "endless/dither.vert": solution("dither.vert"),
    "endless/dither.frag": solution("dither.frag").replace("= light;", "= light; while (level < 9.0) level *= 0.5;"),
  });
  generateClass(dither, classFolder, 6);
});

async function grade(...options) {
  const out = makeFolder();
  const { code, stdout, stderr } = await fragmark(out, "grade", classFolder, "--out", ".", ...options);
  expect([code, stderr]).toEqual([0, ""]);
  return { out, stdout, results: resultsIn(out) };
}

test("hand-ins that are missing, binary, broken or endless get their reasons, and the batch goes on", async () => {
  const { out, stdout, results } = await grade("--no-cache");
  const of = (name) => results.submissions.find(({ student }) => student === name);
  const firstFault = (name) => of(name).items.find(({ status }) => status === "fail");
  expect(of("absent")).toMatchObject({ status: "missing", score: 0, message: expect.stringContaining("dither.vert") });
  expect(firstFault("binary").message).toMatch(/binary/);
  expect(firstFault("broken").diagnostics[0].at).toMatchObject({ path: "dither.frag", line: 16 });
  expect(firstFault("endless").message).toMatch(/loop/);
  expect(["binary", "broken", "endless"].map((name) => of(name).status)).toEqual(["graded", "graded", "graded"]);
  expect(of("student-0000")).toMatchObject({ status: "graded", score: 10, maxScore: 10 });
  expect(stdout).toContain(`Report: ${join(out, "index.html")}`);
  expect(stdout).not.toContain("\r");
});

test("the results are the same for any number of jobs, from the cache, and in another order", async () => {
  const [alone, together] = [await grade("--no-cache", "--jobs", "1"), await grade("--jobs", "3")];
  const recalled = await grade();
  expect(together.results).toEqual(alone.results);
  expect(recalled.results).toEqual(alone.results);
  expect(readdirSync(join(recalled.out, "assets"))).toEqual(readdirSync(join(alone.out, "assets")));

  const reversed = makeFolder();
  readdirSync(classFolder).forEach((name, index) =>
    cpSync(join(classFolder, name), join(reversed, `s${99 - index}`), { recursive: true }),
  );
  await fragmark(reversed, "grade", ".", "--no-cache", "--out", join(reversed, "out"));
  expect(resultsIn(join(reversed, "out")).submissions.map(marksOf).reverse()).toEqual(
    alone.results.submissions.map(marksOf),
  );
});

test("the cache notices a changed file and another seed", async () => {
  const folder = makeFolder({ "ana/dither.vert": solution("dither.vert"), "ana/dither.frag": solution("dither.frag") });
  const regrade = async (...options) => (
    await fragmark(folder, "grade", ".", "--out", "out", ...options),
    resultsIn(join(folder, "out")).submissions[0]
  );
  const pictureOf = ({ items }) => items.at(-1).evidence[0].expected;
  const first = await regrade();
  expect(pictureOf(await regrade("--seed", "2"))).not.toBe(pictureOf(first));
  writeFileSync(join(folder, "ana/dither.frag"), solution("dither.frag").replace("mode = 1", "mode = 2"));
  expect([first.score, (await regrade()).score]).toEqual([10, 9]);
});

const onPosix = process.platform === "win32" ? test.skip : test;

onPosix.each(["SIGINT", "SIGTERM", "SIGKILL"])(
  "%s leaves no results and no browser, and the next run finishes the class",
  async (signal) => {
    const [folder, temp] = [makeFolder(), makeFolder()];
    generateClass(dither, join(folder, "class"), 12);
    const args = ["grade", "class", "--exercise", "dither", "--seed", String(Date.now()), "--jobs", "1"];
    const child = spawn(process.execPath, [builtFile("harness/cli/main.js"), ...args], {
      cwd: folder,
      env: { ...process.env, TMPDIR: temp },
    });
    await once(child.stdout, "data");
    // The browser's profile is in the temp folder, so its command line names it.
    const browsers = async () =>
      (await run("ps", ["-Aww", "-o", "args"])).stdout.split("\n").filter((line) => line.includes(temp));
    child.kill("SIGSTOP");
    expect(await browsers()).not.toEqual([]);
    child.kill(signal);
    child.kill("SIGCONT");
    await once(child, "exit");
    while ((await browsers()).length > 0) await setTimeout(100);
    expect(existsSync(join(folder, "reports/results.json"))).toBe(false);

    await fragmark(folder, ...args);
    expect(resultsIn(join(folder, "reports")).submissions.filter(({ status }) => status === "graded")).toHaveLength(12);
  },
);

test("the sample class has all seven exercises, and list prints their rubrics", async () => {
  const out = makeFolder();
  expect((await fragmark(packageRoot, "grade", "submissions", "--out", out)).code).toBe(0);
  const { exercises, submissions } = resultsIn(out);
  expect(exercises.map(({ id }) => id)).toEqual([
    "dither",
    "fire",
    "fog",
    "growgrass",
    "terrain",
    "transparency",
    "wire",
  ]);
  expect(submissions.filter(({ status }) => status === "error")).toEqual([]);
  expect((await fragmark(out, "list")).stdout).toMatch(/^dither: Dither\n.*\n {2}default-mode +1 /);
});

test.each([
  [["grade", "no-such-folder"], /no-such-folder/],
  [["grade", ".", "--exercise", "dithr"], /no exercise "dithr".*dither/],
  [["grade", ".", "--jobs", "0"], /whole number/],
  [["grade", "."], /no folder or archive per student/],
  [["doctor", "--browser", "nowhere"], /no browser at nowhere/],
])("%j is bad usage", async (args, message) => {
  expect(await fragmark(makeFolder(), ...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
