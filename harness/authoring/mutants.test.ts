import { expect, test } from "@jest/globals";
import { textFile } from "../intake/files.js";
import { mutantsOf } from "./mutants.js";

const shader = `#version 330 core
uniform float a; out vec4 colour;
void main() {
  colour = vec4(mix(a, 0.5, a - 2.0));
  colour.a = 3.0; // verify: free constants
}`;

test("makes each kind of mistake, and only valid code", () => {
  const names = mutantsOf([textFile("x.frag", shader)]).mutants.map(({ name }) => name.replace(/^\S+ /, ""));
  expect(names).toEqual(
    expect.arrayContaining([
      "`0.5` as `0.6`",
      "`a - 2.0` as `a + 2.0`",
      "`mix(a, 0.5, a - 2.0)` as `mix(0.5, a, a - 2.0)`",
      "without `colour.w = 3.0;`",
    ]),
  );
});

test("a comment frees only its own line and kind", () => {
  const free = mutantsOf([textFile("x.frag", shader)]).mutants.filter(({ isFree }) => isFree);
  expect(free.map(({ name }) => name)).toEqual(["x.frag:5:14: `3.0` as `3.3`", "x.frag:5:14: `3.0` as `2.7`"]);
});

test("mutates a shader inside C++, and leaves the rest of the file", () => {
  const { mutants } = mutantsOf([textFile("x.cpp", `int before;\nauto text = R"(${shader})"; int after;`)]);
  const { name, files } = mutants.find(({ name }) => name.endsWith("`0.6`"));
  expect(name).toMatch(/^x.cpp:5:/);
  expect(files[0].text).toMatch(/^int before;\nauto text = R"\(#version[^]*0\.6[^]*\)"; int after;$/);
});
