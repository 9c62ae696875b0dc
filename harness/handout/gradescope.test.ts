import { chmodSync, copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeAll, describe, expect, test } from "@jest/globals";
import yauzl from "yauzl";
import { packageRoot } from "../installation.js";
import { gradescopeResults } from "../report/gradescope.js";
import { folderMaker } from "../testing/archives.js";
import { fragmark, run } from "../testing/command.js";
import { inventedSubmission, unsureEdge } from "../testing/invented-results.js";

const folder = folderMaker();

async function unzip(path, into) {
  const zip = await yauzl.openPromise(path);
  for await (const entry of zip.eachEntry()) {
    const file = join(into, entry.fileName);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, await buffer(await zip.openReadStreamPromise(entry)), {
      mode: entry.externalFileAttributes >>> 16,
    });
  }
}

(process.platform === "linux" ? describe : describe.skip)("the autograder, laid out as Gradescope does", () => {
  // npm is the one stand-in, so that the test needs no network.
  const root = folder({ "bin/npm": `#!/bin/sh\nln -s "${join(packageRoot, "node_modules")}" node_modules\n` });
  const script = (path, more = {}) =>
    run(join(root, path), [], {
      cwd: root,
      env: { ...process.env, PATH: join(root, "bin") + delimiter + process.env.PATH, ...more },
    });

  async function resultsFor(fixture, environment) {
    rmSync(join(root, "submission"), { recursive: true, force: true });
    cpSync(join(packageRoot, "fixtures/dither", fixture), join(root, "submission"), { recursive: true });
    expect((await script("run_autograder", environment)).code).toBe(0);
    return JSON.parse(readFileSync(join(root, "results/results.json"), "utf8"));
  }

  beforeAll(async () => {
    chmodSync(join(root, "bin/npm"), 0o755);
    await fragmark(root, "handout", "dither", "--gradescope", "--seed", "4711", "--out", "autograder.zip");
    await unzip(join(root, "autograder.zip"), join(root, "source"));
    copyFileSync(join(root, "source/run_autograder"), join(root, "run_autograder"));
    expect(await script("source/setup.sh")).toMatchObject({ code: 0 });
  });

  test("grades on the instructor's seed", async () => {
    const { score, tests } = await resultsFor("fitted-to-public-seed");
    expect(score).toBe(7);
    expect(tests.map(({ status }) => status)).toEqual(["passed", "passed", "failed", "passed", "passed", "failed"]);
    expect(tests[2]).toMatchObject({ score: 0, max_score: 2, output: expect.stringContaining("turned camera") });
  });

  test.each([
    [{ FRAGMARK_BROWSER: "/no/browser" }, "There is no browser at /no/browser"],
    [{ NODE_OPTIONS: "--no-such-option" }, "failed to start"],
  ])("writes results when grading fails: %j", async (environment, cause) => {
    const results = await resultsFor("correct-table", environment);
    expect(results).toMatchObject({
      score: 0,
      output: expect.stringContaining(cause),
      extra_data: { needsReview: true },
    });
  });
});

test("an item in review is marked so, and no text is shown as HTML", () => {
  const results = gradescopeResults([inventedSubmission("", unsureEdge, { notes: ["<b>a.rar</b>"] })]);
  expect(results).toMatchObject({ score: 4, output: expect.stringContaining("not final"), output_format: "text" });
  expect(results.tests[0].name).toContain("review");
});
