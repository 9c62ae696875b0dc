import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { UnsupportedError } from "../../errors.js";
import { drawOf, frameOf, programOf, shaderOf, useBrowser } from "../../testing/shaders.js";
import { flowOf } from "./flow-of.js";
import { upstream } from "./graph.js";

const withGpu = useBrowser();
const vertex =
  "in vec2 corner; uniform float k; out vec2 passed; void main() { passed = vec2(k, corner.y); gl_Position = vec4(corner, 0, 1); }";
const fragmentOf = (main, before = "") =>
  `uniform float a, b, c; uniform vec3 v; in vec2 passed; out vec4 o; ${before} void main() { ${main} }`;
const flowFor = (main, before) => flowOf(shaderOf("vertex", vertex), shaderOf("fragment", fragmentOf(main, before)));

function sourcesOf(flow, channel) {
  const leaves = [...upstream([flow.colour[channel]])].filter(({ input }) => input);
  return leaves
    .map(({ input, component }) => (input.size > 1 ? `${input.name}.${"xyzw"[component]}` : input.name))
    .sort()
    .join(" ");
}

test.each([
  ["swizzles and constructors", "o = vec4(v.zy, a, b).wxyz;", "", ["b", "v.z", "v.y", "a"]],
  ["varyings", "o = vec4(passed, 0, 1);", "", ["k", "corner.y", "", ""]],
  ["an overwritten value", "o = vec4(a); o.g = b; o.ba = vec2(1);", "", ["a", "b", "", ""]],
  ["a branch", "o = vec4(a); if (c > 0) o.r = b;", "", ["a b c", "a", "a", "a"]],
  ["an early return", "o = vec4(0); if (c > 0) return; o.r = a;", "", ["a c", "", "", ""]],
  ["out parameters", "f(a, o.g); f(b, o.b);", "void f(float x, out float y) { y = x; }", ["", "a", "b", ""]],
  ["a loop's second turn", "o = vec4(0); for (int i = 0; i < 2; i++) { o.r = o.g; o.g = a; }", "", ["a", "a", "", ""]],
  [
    "structs in arrays",
    "o = vec4(s[1].q, s[0].p, 0);",
    "struct S { float p; vec2 q; }; uniform S s[2];",
    ["s[1].q.x", "s[1].q.y", "s[0].p", ""],
  ],
  ["the comma operator", "o = vec4(1) * (a, b);", "", ["b", "b", "b", "b"]],
  ["dead code", "o = vec4(b); if (1 > 2) o = vec4(a); float unused = c;", "", ["b", "b", "b", "b"]],
])("follows %s", (_what, main, before, expected) => {
  const flow = flowFor(main, before);
  expect([0, 1, 2, 3].map((channel) => sourcesOf(flow, channel))).toEqual(expected);
});

test("gives up on calls that would inline without end", () => {
  const functions = Array.from(
    { length: 9 },
    (_, n) =>
      `float f${n + 1}(float x) { for (int i = 0; i < 2; i++) for (int j = 0; j < 2; j++) x = f${n}(x); return x; }`,
  );
  expect(() => flowFor("o = vec4(f9(a));", `float f0(float x) { return x; } ${functions.join(" ")}`)).toThrow(
    UnsupportedError,
  );
});

test("misses no dependency that rendering shows", async () => {
  const place = fc.constantFrom("o.r", "o.g", "t.x", "t.y", "list[0]", "list[int(a > 0.5)]");
  const value = fc.oneof(place, fc.constantFrom("a", "b", "c", "0.25", "dot(t, o.rg)", "pick(b, t.x)"));
  const { statement } = fc.letrec((tie) => ({
    statement: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(place, fc.constantFrom("=", "+=", "*="), value).map((parts) => `${parts.join(" ")};`),
      fc
        .tuple(value, tie("statement"), tie("statement"))
        .map(([test, yes, no]) => `if (${test} > 0.5) { ${yes} } else { ${no} }`),
      fc
        .tuple(value, tie("statement"))
        .map(([test, body]) => `for (int i = 0; i < 4; i++) { ${body} if (${test} > 0.5) break; }`),
      value.map((test) => `if (${test} > 0.5) return;`),
    ),
  }));
  const before = "float pick(float x, float y) { if (x > 0.5) return y; return 0.75; }";
  const property = fc.asyncProperty(fc.array(statement, { minLength: 3, maxLength: 7 }), async (statements) => {
    const main = `o = vec4(0.5); vec2 t = vec2(0.3); float list[2] = float[](0.2, 0.9); ${statements.join(" ")}`;
    const program = programOf({ vertex, fragment: fragmentOf(main, before) });
    const frames = [{}, { a: 0.9 }, { b: 0.9 }, { c: 0.9 }].map((change) =>
      frameOf(drawOf(program, { uniforms: { a: 0.1, b: 0.2, c: 0.3, ...change } })),
    );
    const [base, ...changed] = await withGpu((gpu) => gpu.readAll(frames));
    const effective = ["a", "b", "c"].filter((_, index) => changed[index].data[0] !== base.data[0]);
    expect(sourcesOf(flowFor(main, before), 0).split(" ")).toEqual(expect.arrayContaining(effective));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
