import { beforeAll, expect, test } from "@jest/globals";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderMaker } from "../testing/archives.js";
import { fragmark } from "../testing/command.js";

const vertex = `#version 330 core
layout(location = 0) in vec3 vertex;
uniform mat4 modelViewProjectionMatrix;
uniform float lean = 0.4;
void main() { gl_Position = modelViewProjectionMatrix * vec4(vertex + vec3(lean * vertex.y, 0, 0), 1); }`;
const fragment = `#version 330 core
uniform vec3 ink = vec3(0.5);
out vec4 colour;
void main() { colour = vec4(ink, 1); }`;
const script = "resize 80 60 noaxes loadObject /elsewhere/sail.obj grab a float lean -0.5 grab b";

const work = (name, vert = vertex, frag = fragment) => ({ [`${name}/flag.vert`]: vert, [`${name}/flag.frag`]: frag });
const folder = folderMaker()({
  ...work("mine"),
  "mine/flag.test": script,
  "assets/models/sail.obj": "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n",
  ...work("class/renamed", vertex.replaceAll("lean", "shear")),
  ...work("class/dark", vertex, fragment.replace("(ink,", "(0.8 * ink,")),
  ...work("class/fitted", vertex.replace("lean * ", "(lean > 0 ? 0.4 : -0.5) * ")),
  ...work("broken", vertex.replace("lean * ", "lean ")),
});
const run = (...args) => fragmark(folder, ...args);

let made;
beforeAll(async () => void (made = await run("new", "flag", "--from", "mine", "--assets", "assets")));

test("new plans an item for each view and each uniform", () => {
  expect(made).toMatchObject({ code: 0, stderr: "" });
  expect(made.stdout).toMatch(
    /identifiers[^]*view-1[^]*view-2[^]*uniform-lean[^]*uniform-ink[^]*solution earns 10 of 10[^]*starter earns 1 of 10/,
  );
});

test("the exercise grades a class, and one mistake leaves the other uniform's item", async () => {
  await run("grade", "class", "--exercise", "flag", "--jobs", "1");
  const { submissions } = JSON.parse(readFileSync(join(folder, "reports/results.json"), "utf8"));
  const lost = submissions.map(({ student, items }) => [
    student,
    items.filter(({ status }) => status !== "pass").map(({ id }) => id),
  ]);
  expect(Object.fromEntries(lost)).toEqual({
    dark: ["view-1", "view-2", "turned-views", "uniform-ink"],
    fitted: ["uniform-lean"],
    renamed: ["identifiers"],
  });
});

test("verify passes the rubric, and lists the survivors once it is too lax", async () => {
  const strict = await run("verify", "flag", "--jobs", "1");
  expect(strict.stdout).toContain("0 change the picture and keep full marks");
  expect(strict.code).toBe(0);

  const rubric = join(folder, "exercises/flag/exercise.ts");
  writeFileSync(rubric, readFileSync(rubric, "utf8").replace("colourDistance: 0.02", "colourDistance: 0.3"));
  const lax = await run("verify", "flag", "--jobs", "1");
  expect(lax.stdout).toMatch(/flag.frag:2:\d+: `0.5` as `0.6`: [\d.]+% of the preview's pixels change/);
  expect(lax.code).toBe(1);
});

test("without a script, new makes its own views", async () => {
  const { stdout } = await run("new", "plain", "--from", "class/renamed");
  expect(stdout).toMatch(/view-4[^]*uniform-shear[^]*solution earns 10 of 10/);
});

test.each([
  [["other", "--from", "mine"], "flag.test:1: /elsewhere/sail.obj was not found"],
  [["other", "--from", "broken"], "flag.vert does not compile. Line 5"],
  [["other", "--from", "assets"], "must hold a vertex and a fragment shader"],
  [["other", "--from", "class"], "holds several programs"],
  [["../other", "--from", "mine"], "cannot be a name"],
  [["flag", "--from", "mine"], "exists already"],
])("new %j names the cause and writes nothing", async (args, words) => {
  expect(await run("new", ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
  expect(existsSync(join(folder, "exercises/other"))).toBe(false);
});
