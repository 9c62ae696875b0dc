import { expect, test } from "@jest/globals";
import { colourAt } from "../render/pixels.js";
import { drawOf, frameOf, programOf, shaderOf, useBrowser } from "../testing/shaders.js";
import { printShader } from "./print-source.js";

const withGpu = useBrowser();
const colourOf = async (sources, changes = {}, side = 1) =>
  colourAt(await withGpu((gpu) => gpu.read(frameOf(drawOf(programOf(sources), changes), side))), 0, 0);

/** `k` is 1, and keeps the browser from working the answer out while it compiles. */
const shader = (version: number, globals: string, body: string) =>
  `#version ${version}\nuniform int k = 1; out vec4 c; ${globals}\nvoid main() { ${body} }`;

test.each([
  [
    "conversions in operators",
    330,
    "",
    "float; float f = k; f += 1; c = vec4(f / 4, mod(k + 6, 4.), k / 2 + .5, k < 1.5 ? 1 : .5);",
    [0.5, 3, 0.5, 1],
  ],
  [
    "conversions in calls, results and constructors",
    330,
    "struct S { float x; vec2 y; }; float half_(float x) { return x / 2; } float one() { return 1; }",
    "S s = S(k, ivec2(2, 3)); float a[2] = float[](k, 7); c = vec4(half_(k), one() + s.y.y, a[k], (mat2(2) * ivec2(k)).x);",
    [0.5, 4, 7, 2],
  ],
  [
    "the best overload",
    400,
    "int f(float a, int b) { return 1; } int f(float a, float b) { return 2; }",
    "uint u = k; c = vec4(f(k, k), f(k, 1.), max(u, 3) / 2, 0);",
    [1, 2, 1, 0],
  ],
  [
    "an own function before a built-in",
    330,
    "float floor(float x) { return x + 5; }",
    "c = vec4(floor(k));",
    [6, 6, 6, 6],
  ],
  [
    "globals that are not constant, in order",
    330,
    "float a = k * 2; float next() { return a++; } float b[] = float[](next(), next());",
    "c = vec4(a, b[0], b[1], b.length());",
    [4, 2, 3, 2],
  ],
  [
    "names that only ES reserves, or that hide built-ins",
    330,
    "float sample = 1, a__b = 2, webgl_x = 3, fm_colour = 4; struct T { float buffer; };",
    "float step = step(0, k); float a__b = a__b + 1; c = vec4(sample + step, a__b, T(webgl_x).buffer, fm_colour);",
    [2, 3, 3, 4],
  ],
  [
    "default arguments",
    460,
    "float f(float a, float b = 0.5f, float d = 15) { return a + b + d; };",
    "c = vec4(f(k), f(k, 1), f(k, 1, 1), 0);",
    [16.5, 17, 3, 0],
  ],
  [
    "initialiser lists, scalar swizzles and doubles",
    460,
    "struct S { vec2 v; int n[2]; }; const S list[] = { { { 1, 2 }, { 3, 4 } }, { vec2(5), int[](6, 7) }, };",
    "double d = 1.5lf; c = vec4(list[k].n[1], d.xx, fma(d, 2, list[0].v.length()));",
    [7, 1.5, 1.5, 5],
  ],
  [
    "commas and choices of any type",
    330,
    "struct S { float x; }; float n = 0; void up() { n++; } S made(float x) { n += 10; return S(x); }",
    "for (int i = 0; i < 2; i++, up()) k > 0 ? up() : up(); c = vec4((1., 2., 3.), (k > 0 ? made(5) : made(6)).x, n, 0);",
    [3, 5, 14, 0],
  ],
  [
    "switch, out parameters and shadowing",
    330,
    "const int two = 2; void set(out float a, inout int b) { a = 8; b *= 3; }",
    "int n = k; switch (n + 1) { case 1: n = 9; case two: n++; default: { int n = 0; } } set(c.x, n); c.yzw = vec3(n, - -k, 010);",
    [8, 6, 1, 8],
  ],
  [
    "undefined arithmetic, as Mesa does it",
    330,
    "",
    "int n = -3 * k; n %= 7; c = vec4(pow(-2 * k, 2), max(0, sqrt(-k)), max(0, pow(-k, 2.5)), n);",
    [4, 0, 0, 1],
  ],
  [
    "uniform initialisers",
    330,
    "struct L { vec2 at; bool on; }; const float R = radians(180); uniform L lights[2] = L[](L(vec2(1), false), L(vec2(2, 3) * 2, true)); uniform mat2 m = inverse(mat2(2, 0, 0, 4)); uniform float r = -cos(R);",
    "c = vec4(lights[k].at.y, lights[k].on, m[1][1], r);",
    [6, 1, 0.25, 1],
  ],
  [
    "macros",
    330,
    "\n#define JOIN(a, b) a ## b\n#define TWICE(x) (2 * (x))\n#define k (k + \\\n 1)\n#if defined(TWICE) && __VERSION__ > 300 && !NOTHING\n#define V 5\n#elif 1 / 0\n#else\n#error no\n#endif",
    "c = vec4(JOIN(1, 2), TWICE(TWICE(k)), V, __LINE__);",
    [12, 8, 5, 13],
  ],
])("%s", async (_, version, globals, body, expected) => {
  const fragment = shader(version, globals, body);
  expect(await colourOf({ fragment })).toEqual(expected);
  expect(await colourOf({ fragment: printShader(shaderOf("fragment", fragment)) })).toEqual(expected);
});

test("ES 1.00 as emulators take it: no precision, unsized sampler arrays and sampler loops", async () => {
  const flat = (red: number) => ({ image: { width: 1, height: 1, data: new Float32Array([red, 0, 0, 1]) } });
  const sources = {
    vertex:
      "//\nattribute vec2 corner; varying vec2 uv; void main() { uv = corner; gl_Position = vec4(corner, 0, 1); }",
    fragment: `//\nvarying vec2 uv; varying vec3 unfed; uniform sampler2D texture[3], loose[]; float flat;
      void main() { for (int i = 0; i < 3; i++) flat += texture2D(texture[i], uv).r * (i + 1);
        gl_FragColor = vec4(flat, texture2D(loose[1], uv).r, 0, 1) * (1.0, 1.0, 1.0, 2.0); }`,
  };
  const textures = { "texture[0]": flat(1), "texture[1]": flat(10), "texture[2]": flat(100), "loose[1]": flat(4) };
  expect(await colourOf(sources, { textures })).toEqual([642, 8, 0, 2]);
});

test("blocks and locations connect stages, and uniform blocks are set by member", async () => {
  const sources = {
    vertex: `#version 460\nin vec2 corner; layout(std140) uniform A { float one; }; uniform B { vec2 two; } b;
      out Data { float x; flat int n; } o; layout(location = 3) out vec2 sent;
      void main() { o.x = one; o.n = 7; sent = b.two; gl_Position = vec4(corner, 0, 1); }`,
    fragment: `#version 460\nin Data { float x; flat int n; }; layout(location = 3) in vec2 got;
      layout(location = 1) out vec4 other; layout(location = 0) out vec4 c; void main() { other = vec4(9); c = vec4(x, n, got); }`,
  };
  expect(await colourOf(sources, { uniforms: { one: 1, "b.two": [2, 4] } })).toEqual([1, 7, 2, 4]);
});

test("noperspective, and the layouts of gl_FragCoord", async () => {
  const [linear, correct, x, y] = await colourOf(
    {
      vertex: `in vec2 corner; noperspective out float a; out float b;
        void main() { a = b = corner.x; gl_Position = vec4(corner, 0, 1) * (corner.x + 2); }`,
      fragment: `layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord; noperspective in float a; in float b;
        out vec4 c; void main() { c = vec4(a, b, gl_FragCoord.xy); }`,
    },
    {},
    4,
  );
  expect(linear).toBeCloseTo(-0.75, 4);
  expect(correct).toBeLessThan(-0.9);
  expect([x, y]).toEqual([0, 3]);
});
