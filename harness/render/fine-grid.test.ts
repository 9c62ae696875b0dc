import { expect, test } from "@jest/globals";
import { drawOf, frameOf, programOf, useBrowser } from "../testing/shaders.js";
import { onFineGrid } from "./fine-grid.js";
import { colourAt } from "./pixels.js";

const withGpu = useBrowser();
const plainAndFine = (list) => withGpu((gpu) => gpu.readAll([list, onFineGrid(list)]));
const colouring = (body: string) => `uniform int n; out vec4 c; void main() { ${body} }`;
const passOn = `layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
  void main() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; EmitVertex(); } }`;

test.each([{}, { geometry: passOn }])("an edge 1/40 of a pixel from a centre falls on its own side", async (stage) => {
  const covers = async (edge: number) => {
    const draw = drawOf(programOf(stage), {}, [2 * edge - 1, -3, 5, 0, 2 * edge - 1, 3]);
    const [frame] = await withGpu((gpu) => gpu.readAll([onFineGrid(frameOf(draw))]));
    return colourAt(frame, 0, 0)[0];
  };
  expect([await covers(0.475), await covers(0.525)]).toEqual([1, 0]);
});

test.each([
  ["gl_FragCoord", colouring("c = gl_FragCoord;")],
  [
    "its layouts",
    `layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord; ${colouring("c = gl_FragCoord;")}`,
  ],
  ["derivatives", colouring("c = vec4(dFdx(gl_FragCoord.x), fwidth(step(1, gl_FragCoord.y)), 0, 1);")],
  ["counted loops", colouring("c = vec4(0); for (int i = 0; i < n * gl_FragCoord.x; i++) c += 1;")],
  ["discard", colouring("if (gl_FragCoord.x > 2) discard; c = vec4(1);")],
])("the fine grid does not show in %s", async (_, fragment) => {
  const [plain, fine] = await plainAndFine(frameOf(drawOf(programOf({ fragment }), { uniforms: { n: 50 } }), 4));
  expect(colourAt(plain, 1, 1)[0]).toBeGreaterThan(0);
  expect(fine).toEqual(plain);
});

test("points and lines keep their size, and hide or are hidden by triangles", async () => {
  const program = programOf({
    vertex: "uniform float z; in vec2 corner; void main() { gl_Position = vec4(corner, z, 1); }",
    fragment: colouring("c = vec4(n);"),
  });
  const draw = (n, z, primitive, corners?) =>
    drawOf(program, { primitive, uniforms: { n, z }, state: { depthTest: "LESS" } }, corners);
  const steps = [
    draw(1, -0.5, "LINES", [-1, -0.7, 1, -0.7]),
    draw(2, 0, "TRIANGLES"),
    draw(3, 0.5, "POINTS", [-0.7, 0.3]),
    draw(4, -0.5, "POINTS", [-0.7, 0.7]),
  ];
  const [plain, fine] = await plainAndFine({ ...frameOf(steps[0], 4), steps });
  expect([0, 1, 2, 3].map((y) => colourAt(fine, 0, y)[0])).toEqual([1, 2, 2, 4]);
  expect(fine).toEqual(plain);
});
