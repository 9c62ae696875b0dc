import { expect, test } from "@jest/globals";
import { HandInError, UnsupportedError } from "../errors.js";
import { programOf, shaderOf } from "../testing/shaders.js";
import { analyseShader } from "./analyse.js";

function errorOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("It was accepted.");
}

const inMain = (body: string, globals = "") =>
  `uniform float u; in vec3 v; out vec4 c; ${globals}\nvoid main() { ${body} }`;

test.each([
  ["int i = 1.0;", "`i` needs an int, but this is a float"],
  ["c = v;", "needs a vec4, but this is a vec3"],
  ["uint n = 1;", "needs a uint"],
  ["int i = 0; i += 0.5;", "cannot be stored in an int"],
  ["float f = u % 2;", "use mod()"],
  ["c.xy = v * vec2(1);", "cannot be applied to a vec3 and a vec2"],
  ["c = c * mat3(1);", "cannot be applied"],
  ["if (1) discard;", "A condition needs a bool"],
  ["if (v < v) discard;", "cannot be applied"],
  ["c = vec4(c, 1.0);", "too many"],
  ["c = vec4(v);", "needs 4 component(s), but gets 3"],
  ["c.x = v.w;", "has no `w`"],
  ["c.xy = v.xg;", "has no `xg`"],
  ["c.xx = v.xy;", "repeats a component"],
  ["c.x = v.length();", "length(v)"],
  ["c.x = v[3];", "outside"],
  ["c.x = v[u];", "must be an int"],
  ["u = 1;", "is a uniform"],
  ["v.x++;", "is an input"],
  ["c.x + 1 = 2;", "Only a variable can be assigned to"],
  ["const float f = u;", "must be a constant"],
  ["float a[int(u)];", "must be a constant integer"],
  ["float a[2] = { 1, 2 };", "needs #version 420"],
  ["float f; int f;", "already declared"],
  ["float input;", "reserved word"],
  ["float colour; color = 1;", "Did you mean `colour`?"],
  ["c = normalise(c);", "Did you mean `normalize`?"],
  ["c.x = dot(c, v);", "cannot be called with (vec4, vec3)"],
  ["float step = 1; c.x = step(1, 2);", "is a variable here"],
  ["gl_Position = c;", "does not exist in a fragment shader"],
  ["EmitVertex();", "only in geometry shaders"],
  ["break;", "not inside a loop"],
  ["return 1;", "must return nothing"],
  ["switch (1) { case 1: case 1: break; }", "already has this case"],
  ["c.x = 1f;", "not a number"],
  ["c.x = (float) 1;", "Did not expect `1` after `)`"],
  ["c = vec4(1;", "not closed"],
  ["c = vec4(1)\n c.x = 1;", "Expected `;` after `)`"],
  ["c.x = 1 \u2212 2;", "U+2212"],
  ["c.x = u > 0 ? 1;", "needs one `:`"],
  ["c.x = u * / 2;", "Did not expect `/` after `*`"],
  ["c.x = u +;", "Expected a value"],
  ["main();", "no recursion"],
  ["if (true) {", "never closed"],
  ["/* c = v;", "comment is never closed"],
])("%s is refused", (body, message) => {
  const error = errorOf(() => shaderOf("fragment", inMain(body)));
  expect(error).toBeInstanceOf(HandInError);
  expect(error.message).toContain(message);
  expect(error.diagnostics[0].at).toMatchObject({ path: "test.frag", line: 3 });
});

test.each([
  [{ fragment: "" }, "has no code"],
  [{ fragment: "void main()\nfloat x; }" }, "Expected `{` after `)`"],
  [{ fragment: "void Main() {}" }, "no `main`"],
  [{ fragment: "//\nfloat x;\n#version 330\nvoid main() {}" }, "#version must come first"],
  [{ fragment: "#version 333\nvoid main() {}" }, "no GLSL version"],
  [{ fragment: "#version 300 es\nvoid main() { float f = 1; }" }, "needs a float"],
  [{ fragment: "#if 1\nvoid main() {}" }, "has no #endif"],
  [{ fragment: "in int n; void main() {}" }, "declare it `flat`"],
  [{ fragment: "float f(); void main() { f(); }" }, "never defined"],
  [{ fragment: "uniform sampler2D s[2]; uniform int i; void main() { s[i]; }" }, "needs #version 400"],
  [{ fragment: "float f() {} void main() {}" }, "has no `return`"],
  [{ fragment: inMain("c.x = v.x;") }, "reads `v`, but the vertex shader has no such output"],
  [{ fragment: inMain(""), vertex: "out vec4 v; void main() {}" }, "a vec3 here, but a vec4"],
  [{ fragment: inMain(""), vertex: "flat out vec3 v; void main() {}" }, "smooth here, but flat"],
  [{ fragment: inMain(""), vertex: "uniform int u; void main() {}" }, "a float here, but an int"],
  [
    { fragment: "uniform int u = 1; void main() {}", vertex: "uniform int u = 2; void main() {}" },
    "another initial value",
  ],
  [{ fragment: inMain("c = vec4(1); gl_FragColor = c;") }, "cannot write both"],
  [{ geometry: "layout(triangles) in; void main() {}" }, "must name its output"],
  [{ geometry: "layout(lines) in; in vec3 n; void main() {}" }, "write `n[]`"],
  [{ geometry: "layout(lines) in; void main() { gl_Position = gl_in[2].gl_Position; }" }, "outside"],
])("%j is refused", (sources, message) => {
  const error = errorOf(() => programOf(sources));
  expect(error).toBeInstanceOf(HandInError);
  expect(error.message).toContain(message);
});

test.each([
  "#version 430\nbuffer B { float x; }; void main() {}",
  "#version 430\nfloat a[2][2]; void main() {}",
  "#version 400\nuniform sampler2D s; void main() { textureGather(s, vec2(0)); }",
  "#version 330\nuniform sampler1D s; void main() { texture(s, 0.5); }",
  "#version 330\nvoid main() { while (bool go = false) {} }",
  "#version 120\nvoid main() { gl_FragColor = gl_Color; }",
])("valid code that WebGL cannot run is unsupported, not wrong: %s", (fragment) => {
  expect(errorOf(() => programOf({ fragment }))).toBeInstanceOf(UnsupportedError);
});

test("errors keep their file, line and column through comments, continued lines, macros and includes", () => {
  const at = (text: string, included = "") =>
    errorOf(() =>
      analyseShader({ stage: "fragment", path: "a", text }, { include: () => ({ path: "b", text: included }) }),
    ).diagnostics[0].at;
  expect(at("/* one\ntwo */ float x = \\\r\n  1.0 + nope;")).toEqual({ path: "a", line: 3, column: 9 });
  expect(at("#define M nope\n#line 90\nfloat x = M;")).toEqual({ path: "a", line: 3, column: 11 });
  expect(at('#include "b"\nfloat y = nope;', "\n\nfloat x;")).toEqual({ path: "a", line: 2, column: 11 });
  expect(at('#include "b"', "\n\n nope x;")).toEqual({ path: "b", line: 3, column: 2 });
});

test("the same text is analysed once, unless what it includes has changed", () => {
  const file = { stage: "fragment", path: "a", text: '#include "b"\nvoid main() {}' };
  const analysed = (text: string) => analyseShader({ ...file }, { include: () => ({ path: "b", text }) });
  expect(analysed("float x;")).toBe(analysed("float x;"));
  expect(analysed("float y;").globals[0].name).toBe("y");
});

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i + 1)).join("\n");

test.each([
  [
    "doubling macros",
    `#define M0 1+\n${lines(40, (i) => `#define M${i} M${i - 1} M${i - 1}`)}\nint x = M40;`,
    "expand to more than",
  ],
  [
    "doubling macros that leave nothing",
    `#define M0\n${lines(50, (i) => `#define M${i} M${i - 1} M${i - 1}`)}\nM50`,
    "expand to more than",
  ],
  ["doubling arguments", `#define D(x) x x\n${"D(".repeat(40)}1${")".repeat(40)}`, "expand to more than"],
  [
    "doubling names",
    `#define P(x) x##x\n#define D(x) P(x)\n${"D(".repeat(40)}a${")".repeat(40)}`,
    "expand to more than",
  ],
  ["macros in macros", `#define I(x) x\n${"I(".repeat(900)}1${")".repeat(900)}`, "nested more than 64"],
  ["a file that includes itself", '#include "self"', "includes itself"],
  ["a very long shader", "int a;\n".repeat(20_000), "over 50000 tokens"],
  ["brackets", `int x = ${"(".repeat(9000)}1${")".repeat(9000)};`, "nested more than 64"],
  ["brackets in a condition", `#if ${"(".repeat(9000)}1${")".repeat(9000)}\n#endif`, "nested more than 64"],
  ["blocks", `void main() ${"{".repeat(9000)}${"}".repeat(9000)}`, "nested more than 64"],
  ["initialiser lists", `int x = ${"{".repeat(9000)}1${"}".repeat(9000)};`, "nested more than 64"],
  ["a long sum", `int x = 1${"+1".repeat(900)};`, "deep"],
  ["a run of signs", `int x = ${"- ".repeat(9000)}1;`, "deep"],
  ["a run of choices", `int x = ${"true ? 1 : ".repeat(900)}1;`, "deep"],
  ["a run of swizzles", `float x = vec2(1)${".xy".repeat(900)};`, "deep"],
  [
    "doubling default arguments",
    `int f0() { return 1; }${lines(50, (i) => `int f${i}(int a = f${i - 1}() + f${i - 1}()) { return a; }`)}`,
    "must be a constant",
  ],
  ["countless conditions", lines(9000, () => "#if 1 + 1\n#endif"), "expand to more than"],
  ["a huge array", "float a[2000000000];", "too large"],
  ["a huge index", "float a[]; void main() { a[2000000000] = 1.0; }", "outside"],
  ["many large arrays", lines(99, (i) => `float a${i}[9000];`), "variables hold more than"],
  [
    "structs of arrays of structs",
    `struct S0 { float a[99]; };${lines(9, (i) => `struct S${i} { S${i - 1} a[99]; };`)}`,
    "too large",
  ],
  [
    "a doubling call tree",
    `void f0() {}${lines(50, (i) => `void f${i}() { f${i - 1}(); f${i - 1}(); }`)} void main() { f50(); }`,
    "calls expanded",
  ],
  [
    "a chain of calls",
    `void f0() {}${lines(3000, (i) => `void f${i}() { f${i - 1}(); }`)} void main() { f3000(); }`,
    "nested more than 64",
  ],
])("runaway input ends with its cause: %s", (_, text, message) => {
  const file = { stage: "fragment", path: "self", text };
  const error = errorOf(() => analyseShader(file, { include: () => file }));
  expect(error).toBeInstanceOf(HandInError);
  expect(error.message).toContain(message);
});

test("a long else-if chain is not deep nesting", () => {
  const chain = lines(100, (i) => `if (u < ${i}) c = vec4(${i}); else`);
  expect(programOf({ fragment: inMain(`${chain} discard;`) }).fragment).toContain("vec4(100)");
});
