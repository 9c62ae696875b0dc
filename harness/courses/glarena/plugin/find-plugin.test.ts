import { expect, test } from "@jest/globals";
import { textFile } from "../../../intake/files.js";
import { findPlugin } from "./find-plugin.js";

const brief = { name: "Glow", looksLike: (code) => code.includes("finished") };
const plugin = (more = "") => `#include "Glow.h"\nvoid Glow::onPluginLoad() { ${more} }`;

function sources(files, pinned?) {
  const handIn = Object.entries(files).map(([path, text]) => textFile(path, text));
  return findPlugin(handIn, brief, pinned)?.sources.map(({ path }) => path);
}

test("takes a plugin's helpers, but no stale copy and no other exercise", () => {
  const files = {
    "Glow.cpp": `#include "maths.h"\n${plugin("finished")}`,
    "Glow.h": "",
    "Glow copy.cpp": plugin(),
    "maths.h": "",
    "maths.cpp": "",
    "events.cpp": '#include "Glow.h"',
    "other.cpp": "int main() {}",
  };
  expect(sources(files)).toEqual(["Glow.cpp", "maths.cpp", "events.cpp"]);
});

test("finds a plugin by its folder, by its code, or because it is alone", () => {
  expect(sources({ "glow/a.cpp": plugin(), "b/b.cpp": plugin("b") })).toEqual(["glow/a.cpp"]);
  expect(sources({ "a/a.cpp": plugin(), "b/b.cpp": plugin("finished") })).toEqual(["b/b.cpp"]);
  expect(sources({ "a.cpp": plugin() })).toEqual(["a.cpp"]);
  expect(sources({ "glowworm.cpp": "int main() {}" })).toBeUndefined();
});

test("does not choose between an abandoned attempt and a finished namesake, unless one is pinned", () => {
  const files = { "Glow/Glow.cpp": plugin(), "Glow2/Glow2.cpp": plugin("finished") };
  expect(() => sources(files)).toThrow("Glow/Glow, Glow2/Glow2");
  expect(sources(files, "Glow2/Glow2")).toEqual(["Glow2/Glow2.cpp"]);
});
