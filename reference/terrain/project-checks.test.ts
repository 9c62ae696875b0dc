import { expect, test } from "@jest/globals";
import { outcomeOf, solutionProject } from "../../harness/testing/projects.js";
import { checkConfig, checkSampling } from "./project-checks.js";

const loader = (body) => `void Texture::Load() { glTexImage2D(GL_TEXTURE_2D, 0, f, w, h, 0, f, t, data); ${body} }`;
const filter = (value) => `glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, ${value});`;
const mipmaps = "glGenerateMipmap(GL_TEXTURE_2D);";
const noFilters = [[/FILTER.*/g, ""]];

test.each([
  [[], undefined, "pass", "repeat"],
  [[[/(Dirt.tga\nTILING) REPEAT/, "$1 CLAMP"]], undefined, "partial", "of Dirt.tga is CLAMP_TO_EDGE"],
  [noFilters, undefined, "partial", "set nowhere"],
  [noFilters, loader(filter("GL_LINEAR_MIPMAP_LINEAR") + mipmaps), "pass", "repeat"],
  [noFilters, loader(filter("GL_LINEAR_MIPMAP_LINEAR")), "partial", "glGenerateMipmap"],
  [[], loader(filter("GL_LINEAR") + mipmaps), "partial", "does not act on"],
  [
    noFilters,
    loader(`${mipmaps} glBindTexture(GL_TEXTURE_2D, 0); ${filter("GL_LINEAR_MIPMAP_LINEAR")}`),
    "partial",
    "GL's default",
  ],
  [noFilters, loader(filter("settings.filter()") + mipmaps), "review", "does not settle"],
])("sampling (%#)", async (edits, cpp, status, text) => {
  expect(await outcomeOf(checkSampling, await solutionProject("terrain", edits, cpp))).toEqual([
    status,
    expect.stringContaining(text),
  ]);
});

test.each([
  [[], "pass", "FOG_RANGE = 30"],
  [[["#FOG\n", ""]], "partial", "not in a #FOG section"],
  [[[/FOG_COLOR.*/, ""]], "partial", "no colour"],
  [[[/#FOG[^]*/, ""]], "fail", "no #FOG section"],
])("config (%#)", async (edits, status, text) => {
  expect(await outcomeOf(checkConfig, await solutionProject("terrain", edits))).toEqual([
    status,
    expect.stringContaining(text),
  ]);
});

test("a key that the C++ spells otherwise goes to review", async () => {
  const reader = `void load() { fscanf(file, "FOG_START %f\\nFOG_RANGE %f", &start, &range); }`;
  const outcome = async (edits) => outcomeOf(checkConfig, await solutionProject("terrain", edits, reader));
  expect((await outcome([]))[0]).toBe("pass");
  expect(await outcome([["FOG_RANGE", "FOG_RAGNE"]])).toEqual([
    "review",
    expect.stringContaining("looks for FOG_RANGE"),
  ]);
});
