import { expect, test } from "@jest/globals";
import { HandInError } from "../errors.js";
import { drawOf, frameOf, programOf, useBrowser } from "../testing/shaders.js";
import type { Draw } from "./draw-list.js";
import { colourAt } from "./pixels.js";

const withGpu = useBrowser();
const emitted = (draw: Draw) => withGpu((gpu) => gpu.emitted(draw));
const read = (draw: Draw, side = 1) => withGpu((gpu) => gpu.read(frameOf(draw, side)));
const layout = (input: string, output: string, most: number) =>
  `layout(${input}) in; layout(${output}, max_vertices = ${most}) out;`;
const xs = async (draw: Draw) =>
  (await emitted(draw)).map(({ strips }) => strips.map((strip) => strip.map((vertex) => vertex.gl_Position[0])));
const along = (count: number) => Array.from({ length: count }, (_, x) => [x, 0]).flat();

const copying = (input: string) =>
  programOf({
    geometry: `${layout(input, "points", 3)}
      void main() { for (int i = 0; i < gl_in.length(); i++) { gl_Position = gl_in[i].gl_Position; EmitVertex(); } }`,
  });

test.each([
  ["POINTS", "points", "0 1 2 3"],
  ["LINES", "lines", "01 23"],
  ["LINE_STRIP", "lines", "01 12 23"],
  ["LINE_LOOP", "lines", "01 12 23 30"],
  ["TRIANGLES", "triangles", "012"],
  ["TRIANGLE_STRIP", "triangles", "012 213"],
  ["TRIANGLE_FAN", "triangles", "012 023"],
])("%s reach the shader in GL's order", async (primitive, input, expected) => {
  const primitives = await xs(drawOf(copying(input), { primitive }, along(4)));
  expect(primitives.map((strips) => strips.flat().join("")).join(" ")).toBe(expected);
});

test("a shader for other primitives than are drawn is the hand-in's fault", async () => {
  await expect(read(drawOf(copying("lines")))).rejects.toThrow(/takes lines, but is given triangles/);
  await expect(read(drawOf(copying("triangles_adjacency")))).rejects.toThrow(HandInError);
});

test("helpers emit several strips, outputs survive, and emits past max_vertices are dropped but counted", async () => {
  const geometry = `${layout("triangles", "line_strip", 5)}
    out float shade; flat out int tag;
    void strip(int count) { for (int i = 0; i < count; i++) { gl_Position.x += 1; EmitVertex(); } EndPrimitive(); }
    void main() { gl_Position = vec4(0); shade = 0.25; tag = -7; EndPrimitive(); strip(2); strip(0); strip(1); strip(4); }`;
  const draw = drawOf(programOf({ geometry }));
  expect(await xs(draw)).toEqual([[[1, 2], [3], [4, 5]]]);
  const [{ strips, emits }] = await emitted(draw);
  expect(emits).toBe(7);
  expect(strips[2][1]).toEqual({ gl_Position: [5, 0, 0, 0], shade: [0.25], tag: [-7] });
});

test("blocks, arrays, matrices and uniforms pass through all three stages", async () => {
  const program = programOf({
    vertex: `in vec2 corner; out Data { float list[2]; mat2 turn; } o; flat out uint id; uniform float k;
      void main() { gl_Position = vec4(corner, 0, 1); o.list = float[](k, 2); o.turn = mat2(1, 2, 3, 4); id = uint(gl_VertexID); }`,
    geometry: `${layout("triangles", "triangle_strip", 3)} uniform float k;
      in Data { float list[2]; mat2 turn; } v[]; flat in uint id[3]; out Result { vec3 value; };
      void main() { for (int i = 0; i < v.length(); i++) {
        value = vec3(v[i].list[0] + k, v[i].turn[1][0], id[2]); gl_PrimitiveID = 9; gl_Position = gl_in[i].gl_Position; EmitVertex(); } }`,
    fragment: "in Result { vec3 value; } r; out vec4 colour; void main() { colour = vec4(r.value, gl_PrimitiveID); }",
  });
  expect(colourAt(await read(drawOf(program, { uniforms: { k: 4 } })), 0, 0)).toEqual([8, 3, 2, 9]);
});

test("every triangle of a strip faces the same way, and takes flat values from its last vertex", async () => {
  const program = programOf({
    geometry: `${layout("triangles", "triangle_strip", 4)} flat out int last;
      void main() { for (last = 0; last < 4; last++) { gl_Position = vec4(last % 2 * 2 - 1, last / 2 * 2 - 1, 0, 1); EmitVertex(); } }`,
    fragment: "flat in int last; out vec4 colour; void main() { colour = vec4(last, gl_FrontFacing, 0, 1); }",
  });
  const frame = await read(drawOf(program, { state: { cull: "BACK" } }), 4);
  expect([colourAt(frame, 0, 0), colourAt(frame, 3, 3)]).toEqual([
    [2, 1, 0, 1],
    [3, 1, 0, 1],
  ]);
});

test("points and line strips are drawn, and strips are not joined", async () => {
  const lit = async (output: string) => {
    const geometry = `${layout("triangles", output, 4)}
      void at(float x, float y) { gl_Position = vec4((vec2(x, y) + 0.5) / 4 - 1, 0, 1); EmitVertex(); }
      void main() { at(0, 1); at(7, 1); EndPrimitive(); at(0, 5); at(7, 5); }`;
    const { data } = await read(drawOf(programOf({ geometry })), 8);
    return [1, 3, 5].map((y) => data.slice(32 * y, 32 * y + 32).filter(Boolean).length / 4);
  };
  expect(await lit("points")).toEqual([2, 0, 2]);
  expect((await lit("line_strip")).map((count) => count >= 7)).toEqual([true, false, true]);
});

test("gl_PrimitiveIDIn and invocations count on across batches", async () => {
  const geometry = `#version 400\nlayout(points, invocations = 2) in; layout(points, max_vertices = 1) out;
    void main() { gl_Position = vec4(gl_PrimitiveIDIn + gl_in[0].gl_Position.x + gl_InvocationID); EmitVertex(); }`;
  const found = await xs(drawOf(programOf({ geometry }), { primitive: "POINTS" }, along(5000)));
  expect(found.flat(2)).toEqual(Array.from({ length: 10000 }, (_, index) => index));
});

test("a shader that emits nothing, or gets nothing, draws nothing", async () => {
  const silent = programOf({ geometry: `${layout("triangles", "triangle_strip", 3)} void main() {}` });
  expect(await emitted(drawOf(silent))).toEqual([{ strips: [], emits: 0 }]);
  expect(colourAt(await read(drawOf(silent)), 0, 0)).toEqual([0, 0, 0, 0]);
  expect(await emitted(drawOf(copying("triangles"), {}, []))).toEqual([]);
});

test("every batch of a large mesh is drawn", async () => {
  const geometry = `${layout("points", "triangle_strip", 4)}
    void main() { for (int i = 0; i < 4; i++) {
      vec2 cell = vec2(gl_PrimitiveIDIn % 80 + i % 2, gl_PrimitiveIDIn / 80 + i / 2);
      gl_Position = vec4(cell / 40 - 1, 0, 1); EmitVertex(); } }`;
  const { data } = await read(drawOf(programOf({ geometry }), { primitive: "POINTS" }, along(6400)), 80);
  expect(data.filter((channel) => channel !== 1)).toHaveLength(0);
});
