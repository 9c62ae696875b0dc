import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { codeMacrosIn, withMacrosExpanded } from "./macros.js";

const expanded = (definitions, code) => withMacrosExpanded(code, codeMacrosIn([definitions]));

test.each([
  ["#define RGB 1, 0.5, 0", 'f(RGB, 1); RGBA; g("RGB");', 'f(1, 0.5, 0, 1); RGBA; g("RGB");'],
  ["#define SIZE 4", "a[SIZE]", "a[SIZE]"],
  ["#define TWICE(x) x; x", "TWICE(f(1, ')')); TWICE;", "f(1, ')'); f(1, ')'); TWICE;"],
  ["#define NEG(x) -(x)", "NEG(NEG(1))", "-(-(1))"],
  ["#define ON(what) glEnable(GL_ ## what); log(#what)", "ON(BLEND)", 'glEnable(GL_BLEND); log("BLEND")'],
  ["#define LOG(level, ...) print(__VA_ARGS__)", "LOG(1, a,\nb); next", "print(a, b)\n; next"],
  ["#define SELF(x) SELF(x), x", "SELF(1)", "SELF(1), 1"],
])("%s", (definitions, code, expected) => expect(expanded(definitions, code)).toBe(expected));

test("macros that multiply one another stay within bounds", () => {
  const definitions = Array.from({ length: 30 }, (_, level) => `#define M${level} ${`M${level + 1}; `.repeat(50)}`);
  expect(expanded(definitions.join("\n"), "M0").length).toBeLessThan(300_000);
});

test("every line keeps its number", () => {
  const definitions = "#define A(x, y) x \\\n B y\n#define B A(1, 2); f";
  const code = fc.array(fc.constantFrom("A", "B", "(", ")", ",", "\n", " ", '"', "x"), { maxLength: 40 });
  fc.assert(
    fc.property(code, (pieces) => {
      expect(expanded(definitions, pieces.join("")).split("\n")).toHaveLength(pieces.join("").split("\n").length);
    }),
    { seed: 1, numRuns: 500 },
  );
});
