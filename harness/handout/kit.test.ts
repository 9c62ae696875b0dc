import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { Catalogue } from "../grading/catalogue.js";
import { departures, fixturesOf } from "../grading/fixtures.js";
import { packageRoot } from "../installation.js";
import { folderMaker } from "../testing/archives.js";
import { fragmark, run } from "../testing/command.js";
import { refuseCopiesOfSolution } from "./solution-guard.js";
import { filesUnder, starterFiles } from "./starter.js";

const folder = folderMaker();
const exercises = await new Catalogue().loadAll();
const dither = exercises.find(({ exercise }) => exercise.id === "dither");

/** A kit, installed without a network. */
async function installedKit(cwd, ...args) {
  expect(await fragmark(cwd, "handout", ...args, "--out", "kit")).toMatchObject({ code: 0, stderr: "" });
  symlinkSync(join(packageRoot, "node_modules"), join(cwd, "kit/node_modules"), "junction");
  return join(cwd, "kit");
}

const npmStart = (kit, ...args) =>
  run(process.execPath, [JSON.parse(readFileSync(join(kit, "package.json"))).scripts.start.slice(5), ...args], {
    cwd: kit,
  });
const checked = async (kit, ...args) => JSON.parse((await npmStart(kit, ...args, "--json")).stdout);

describe("a kit of every exercise", () => {
  let kit;
  beforeAll(async () => {
    const ids = exercises.map(({ exercise }) => exercise.id);
    kit = await installedKit(folder({ "course.yaml": `exercises: [${ids}]\nseed: 4711` }), "--course", "course.yaml");
  });

  test("holds no solution, no fixture and not the private seed", () => {
    const files = new Map([...filesUnder(kit), ...filesUnder(join(kit, "fragmark-grader"))]);
    expect([...files.keys()].filter((path) => /(^|\/)(solution|fixtures)\/|4711/.test(path))).toEqual([]);
    expect(JSON.parse(files.get("course.json")).seed).toBe(1);
    for (const loaded of exercises) {
      const solution = filesUnder(join(loaded.folder, "solution"));
      expect(() => refuseCopiesOfSolution(solution, starterFiles(loaded), files, kit)).not.toThrow();
    }
  });

  test.each(exercises.map((loaded) => [loaded.exercise.id, loaded]))(
    "gives the instructor's marks for %s",
    async (id, loaded) => {
      const fixture =
        fixturesOf(loaded).find(({ loses, seed }) => !seed && loses.includes("picture") && loses.length === 2) ??
        fixturesOf(loaded)[0];
      expect(departures(fixture, (await checked(kit, id, fixture.folder)).submissions[0])).toEqual([]);
    },
  );

  test("gives full marks to a solution fitted to its cases, which the instructor's seed catches", async () => {
    const fitted = fixturesOf(dither).find(({ name }) => name === "fitted-to-public-seed");
    cpSync(fitted.folder, join(kit, "dither"), { recursive: true });
    expect((await checked(kit, "dither")).submissions[0].score).toBe(10);
    const { stdout } = await fragmark(kit, "check", "dither", ".", "--seed", String(fitted.seed), "--json");
    expect(JSON.parse(stdout).submissions[0].score).toBe(7);
  });
});

describe("an instructor's own exercise", () => {
  function course() {
    const cwd = folder({ "course.yaml": "exerciseFolders: own\npoints:\n  shade: { pattern: 13 }" });
    const own = join(cwd, "own/shade");
    cpSync(dither.folder, own, { recursive: true });
    cpSync(join(dither.folder, "solution"), join(own, "fixtures/right"), { recursive: true });
    writeFileSync(
      join(own, "exercise.ts"),
      readFileSync(join(own, "exercise.ts"), "utf8").replace('id: "dither"', 'id: "shade"'),
    );
    return { cwd, own };
  }

  test("works in a kit, with the course's points", async () => {
    const { cwd, own } = course();
    const kit = await installedKit(cwd, "shade", "--course", "course.yaml");
    expect(existsSync(join(kit, "fragmark-grader/reference/shade/fixtures"))).toBe(false);
    expect((await checked(kit, "shade", join(own, "solution"))).submissions).toMatchObject([
      { score: 20, maxScore: 20 },
    ]);
  });

  test("is refused while another of its files holds the solution", async () => {
    const { cwd, own } = course();
    writeFileSync(join(own, "notes.ts"), JSON.stringify(readFileSync(join(own, "solution/dither.frag"), "utf8")));
    const { code, stderr } = await fragmark(cwd, "handout", "own/shade", "--out", "kit");
    expect([code, existsSync(join(cwd, "kit"))]).toEqual([2, false]);
    expect(stderr).toMatch(/notes\.ts .* holds the code of solution\/dither\.frag/);
  });
});

test("start writes the starter and the statement, and never over a student's work", async () => {
  const cwd = folder({ "dither/dither.frag": "mine" });
  expect((await fragmark(cwd, "start", "dither")).code).toBe(0);
  const written = filesUnder(join(cwd, "dither"));
  expect([...written.keys()].sort()).toEqual(["dither.frag", "dither.vert", "statement.md"]);
  expect(String(written.get("dither.frag"))).toBe("mine");
});
