import { expect, test } from "@jest/globals";
import { HandInError } from "../errors.js";
import { drawOf, frameOf, programOf, useBrowser } from "../testing/shaders.js";
import { colourAt } from "./pixels.js";

const withGpu = useBrowser();
const read = (sources, uniforms = {}, side = 64) =>
  withGpu((gpu) => gpu.read(frameOf(drawOf(programOf(sources), { uniforms }), side)));
const fragment = (body: string) => ({ fragment: `uniform int n; out vec4 c; void main() { c = vec4(0);\n${body} }` });

test.each([
  ["while", fragment("while (true) c.x += 1;"), "test.frag", 3],
  ["do", fragment("do { c.x += 1; continue; } while (c.y < 1);"), "test.frag", 3],
  ["a counter that the body resets", fragment("for (int i = 0; i < 4; i++) { i = n; }"), "test.frag", 3],
  ["a counter that runs the wrong way", fragment("for (float x = 0; x < 4; x--) c.x += x;"), "test.frag", 3],
  [
    "one pixel only, which is then discarded",
    fragment("while (ivec2(gl_FragCoord) == ivec2(40, 9)) {} discard;"),
    "test.frag",
    3,
  ],
  ["the outer of two", fragment("for (;;)\nfor (int i = 0; i < 9; i++) c.x += 1;"), "test.frag", 3],
  ["the inner of two", fragment("for (int i = 0; i < 9; i++)\nfor (int j = 0; j < 9; i++) c.x += 1;"), "test.frag", 4],
  [
    "a vertex shader",
    { vertex: "void spin() {\nwhile (gl_VertexID == 2) {} }\nvoid main() { spin(); }" },
    "test.vert",
    3,
  ],
  [
    "a geometry shader",
    { geometry: "layout(triangles) in; layout(points, max_vertices = 9) out;\nvoid main() { for (;;) EmitVertex(); }" },
    "test.geom",
    3,
  ],
])("an endless loop is stopped, at its line: %s", async (_, sources, path, line) => {
  const error = await read(sources).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(HandInError);
  expect(error.message).toMatch(`The loop on line ${line} of ${path} does not end`);
  expect(error.diagnostics[0].at).toMatchObject({ path, line });
});

test("long loops that do end are run in full, in each stage", async () => {
  const counting = "float sum = 0; for (int i = 0; i < n; i++) sum += 1;";
  const sources = {
    vertex: `uniform int n; in vec2 corner; flat out float v; void main() { ${counting} v = sum; gl_Position = vec4(corner, 0, 1); }`,
    fragment: `uniform int n; flat in float v; out vec4 c; void main() { ${counting} if (gl_FragCoord.x > 1) discard; c = vec4(sum, v, 0, 1); }`,
  };
  const frame = await read(sources, { n: 100_000 }, 2);
  expect([colourAt(frame, 0, 0), colourAt(frame, 1, 0)]).toEqual([
    [100_000, 100_000, 0, 1],
    [0, 0, 0, 0],
  ]);
});

test("a loop that ends, but too late for a whole frame, is stopped by counting", async () => {
  const slow = read(fragment("for (int i = 0; i < n; i++) c.x += 1;"), { n: 200_000 }, 512);
  await expect(slow).rejects.toThrow(/line 3 of test.frag is too long/);
});

test("loops with plain bounds get no counter", () => {
  const plain = fragment("const int k = 4; for (int i = -k; i <= k; ++i) for (float x = 1; x > 0; x -= 0.1) c.x += x;");
  expect(programOf(plain).loops).toBeUndefined();
  expect(programOf(fragment("for (int i = 0; i < n; i++) c.x += 1;")).loops).toHaveLength(1);
});

test("among many draws with short loops, a long one is run in full and an endless one is stopped", async () => {
  const program = programOf(fragment("for (int i = 0; i != n; i++) c.x += 1;"));
  const counted = async (...turns) => {
    const steps = turns.map((n, x) => drawOf(program, { uniforms: { n }, state: { viewport: [x, 0, 1, 1] } }));
    const frame = await withGpu((gpu) => gpu.read({ width: 3, height: 1, precision: "float", steps }));
    return turns.map((_, x) => colourAt(frame, x, 0)[0]);
  };
  expect(await counted(3, 0, 60)).toEqual([3, 0, 60]);
  expect(await counted(3, 5000, 60)).toEqual([3, 5000, 60]);
  await expect(counted(3, -1, 60)).rejects.toThrow("does not end");
});
