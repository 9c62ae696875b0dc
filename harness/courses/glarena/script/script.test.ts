import { expect, test } from "@jest/globals";
import { PNG } from "pngjs";
import fc from "fast-check";
import { encode as encodeJpeg } from "jpeg-js";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../../errors.js";
import { colourAt } from "../../../render/pixels.js";
import { decodePng } from "../../../render/png.js";
import { square } from "../../../scene/shapes.js";
import { folderMaker } from "../../../testing/archives.js";
import { fragmark } from "../../../testing/command.js";
import { programOf } from "../../../testing/shaders.js";
import { grabFrame } from "./grab-frame.js";
import { playScript } from "./play.js";

const makeFolder = folderMaker();
const assets = { model: (path: string) => (path === "none" ? undefined : square()), texture: () => undefined };
const play = (text: string) => playScript(text, "a.test", assets);

test("state lasts from grab to grab, and loading a model resets the camera", () => {
  const { grabs, warnings } = play(
    "grab 0 preset4 roll 5\r\nwire noaxes grab 1 addObject b dist 1.5 grab 2\nfly away\nloadObject none grab 3 exit grab 4",
  );
  expect(grabs.map(({ id, orbit, meshes, wire }) => [id, orbit, meshes.length, wire])).toEqual([
    ["0", {}, 1, false],
    ["1", { pitch: 45, yaw: 45, distance: 3, roll: 5 }, 1, true],
    ["2", { distance: 1.5 }, 2, true],
    ["3", {}, 0, true],
  ]);
  expect(grabs[3].missing).toEqual(["a.test:4: the model none was not found."]);
  expect(warnings).toEqual(['a.test:3: unknown command "fly away", ignored.']);
});

test("uniforms reach the program only with their declared type, and a world light is moved to eye space", () => {
  const fragment =
    "uniform float a, time, matShininess; uniform int b; uniform bool c; uniform vec2 d; uniform vec4 lightPosition, matDiffuse; void main() {}";
  const [grab] = play(
    "float a 1 float a .5 int a 3 float b 2 bool c true vec2 d 1 2 time 7 matDiffuse 1 0 0 matShininess 8 yaw 90 lightPositionWorld 1 0 0 0 grab 1",
  ).grabs;
  expect(grabFrame(programOf({ fragment }), grab).steps.at(-1).uniforms).toEqual({
    a: [0.5],
    c: [1],
    d: [1, 2],
    time: [7],
    matDiffuse: [1, 0, 0, 1],
    matShininess: 8,
    lightPosition: [0, 0, 1, 0].map((value) => expect.closeTo(value)),
  });
});

test.each([
  ["dist far", 'a.test:1: dist needs a number, but "far" follows.'],
  ["\ngrab", "a.test:2: grab needs a word, but the script ends."],
  ["resize 0 99999", "from 1 to 4096"],
])("%j is refused", (text, message) => expect(() => play(text)).toThrow(message));

test("any run of words is played or refused as bad usage", () => {
  const word = fc.constantFrom(
    ..."grab resize unit3 int bool dist preset2 clearScene constructor 1 -2.5 x \n".split(" "),
  );
  fc.assert(
    fc.property(fc.array(word), (words) => {
      try {
        expect(play(words.join(" ")).grabs.length).toBeLessThanOrEqual(words.filter((each) => each === "grab").length);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    }),
    { seed: 1 },
  );
});

const files = {
  "work/tile.vert": `#version 330 core\nin vec3 vertex; void main() { gl_Position = vec4(vertex, 1); }`,
  "work/tile.geom": `#version 330 core\nlayout(triangles) in; layout(triangle_strip, max_vertices = 3) out; out vec2 uv;
    void main() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; uv = gl_Position.xy / 2 + .5; EmitVertex(); } }`,
  "work/tile.frag": `#version 330 core\nuniform sampler2D map, map1; in vec2 uv; out vec4 c;
    void main() { c = vec4(texture(map, uv).r, texture(map1, uv).g, 0, 1); }`,
  "work/tile.test":
    "resize 2 2 noaxes loadObject /course/models/square.obj unit0 red.png unit1 /course/green.jpg hover grab 2 unit1 gone.png grab 3",
  "course/models/square.obj": "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4",
  "course/Textures/Red.PNG": PNG.sync.write({ width: 1, height: 2, data: Buffer.from([0, 0, 0, 255, 255, 0, 0, 255]) }),
  "work/green.jpg": encodeJpeg({ width: 1, height: 1, data: [0, 255, 0, 255] }, 100).data,
};
const render = (folder: string) =>
  fragmark(folder, "render", "work/tile.test", "--shaders", "work/tile", "--out", "out", "--assets", "course");

test("render writes the grabs that it can, and names the file that the others lack", async () => {
  const folder = makeFolder(files);
  const { code, stderr } = await render(folder);
  expect(stderr).toMatch(/unknown command "hover"[^]*the texture gone.png was not found[^]*grab 3/);
  expect([code, readdirSync(join(folder, "out"))]).toEqual([2, ["tile-out2.png"]]);
  const picture = decodePng(readFileSync(join(folder, "out/tile-out2.png")));
  expect([0, 1].map((y) => colourAt(picture, 0, y).map(Math.round))).toEqual([
    [1, 1, 0, 1],
    [0, 1, 0, 1],
  ]);
});

test("render reports a shader's error at its line", async () => {
  const changed = { "work/tile.test": "clearScene grab 1", "work/tile.frag": "#version 330\nvoid main() { x; }" };
  const { code, stderr } = await render(makeFolder({ ...files, ...changed }));
  expect([code, stderr.trim()]).toEqual([1, "work/tile.frag does not compile. Line 2: `x` is not declared."]);
});
