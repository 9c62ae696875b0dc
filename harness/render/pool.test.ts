import { afterAll, expect, test } from "@jest/globals";
import { createServer } from "node:http";
import { once } from "node:events";
import { HandInError, UsageError } from "../errors.js";
import { drawOf, frameOf, programOf } from "../testing/shaders.js";
import { decodePng } from "./png.js";
import { RenderPool } from "./pool.js";

const pool = new RenderPool();
afterAll(() => pool.close());

const tinted = programOf({
  fragment: "uniform vec4 tint = vec4(0.25); out vec4 colour; void main() { colour = tint; }",
});
const pixelOf = (draw) => pool.use(async (gpu) => [...(await gpu.read(frameOf(draw))).data]);
const tab = async () => (await (await pool.firstPage()).launched.browser.pages())[0];

test("no uniform, state or pixel passes from one hand-in to the next", async () => {
  const state = {
    blend: { source: "ZERO", destination: "ONE" },
    cull: "FRONT_AND_BACK",
    colourMask: [false, false, false, false],
  };
  expect(await pixelOf(drawOf(tinted, { uniforms: { tint: [1, 2, 3, 4] } }))).toEqual([1, 2, 3, 4]);
  expect(await pixelOf(drawOf(tinted, { uniforms: { tint: [1, 2, 3, 4] }, state }))).toEqual([0, 0, 0, 0]);
  expect(await pixelOf(drawOf(tinted))).toEqual([0.25, 0.25, 0.25, 0.25]);
});

test("a comparison counts colours and not alpha, and its pictures are the right way up", async () => {
  const fragment = "uniform float cut, alpha; out vec4 c; void main() { c = vec4(vec3(gl_FragCoord.y < cut), alpha); }";
  const program = programOf({ fragment });
  const frame = (cut, alpha) => ({ ...frameOf(drawOf(program, { uniforms: { cut, alpha } }), 8), precision: "byte" });
  await pool.use(async (gpu) => {
    const expected = await gpu.read(frame(2, 1));
    expect(await gpu.compare(frame(2, 0), expected, 0.01)).toEqual({ identical: true, differingPixels: 0 });
    expect(await gpu.compare(frame(5, 1), expected, 0.01)).toEqual({ identical: false, differingPixels: 24 });
    expect([...decodePng((await gpu.photograph(frame(2, 0))).actual).data]).toEqual([...expected.data]);
  });
});

test("what a page has forgotten is sent again", async () => {
  const image = (level) => ({ width: 1024, height: 1024, data: new Uint8Array(2 ** 22).fill(level) });
  const program = programOf({
    fragment: "uniform sampler2D t; out vec4 c; void main() { c = texture(t, vec2(0.5)); }",
  });
  const images = [1, 2, 3, 4, 5, 6, 7, 8].map(image);
  for (const one of [...images, images[0]]) {
    expect((await pixelOf(drawOf(program, { textures: { t: { image: one } } })))[0]).toBeCloseTo(one.data[0] / 255, 5);
  }
});

test("a killed browser is replaced in the middle of a hand-in", async () => {
  const before = (await pool.firstPage()).launched.browser.process();
  const pixels = await pool.use(async (gpu) => {
    await gpu.read(frameOf(drawOf(tinted)));
    before.kill("SIGKILL");
    return gpu.read(frameOf(drawOf(tinted, { uniforms: { tint: [5, 6, 7, 8] } })));
  });
  expect([...pixels.data]).toEqual([5, 6, 7, 8]);
  expect((await pool.firstPage()).launched.browser.process().pid).not.toBe(before.pid);
});

test("a killed GPU process, which loses the context, changes no pixel", async () => {
  await pixelOf(drawOf(tinted));
  const session = await (await pool.firstPage()).launched.browser.target().createCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  process.kill(processInfo.find(({ type }) => type.toLowerCase() === "gpu").id, "SIGKILL");
  expect(await pixelOf(drawOf(tinted, { uniforms: { tint: [5, 6, 7, 8] } }))).toEqual([5, 6, 7, 8]);
});

test("shaders that are too slow without looping for ever cost only their own hand-in", async () => {
  const slow = programOf({
    fragment:
      "uniform float x; out vec4 c; void main() { c = vec4(x); for (int i = 0; i < 900; i++) c = sin(c * 1.1 + gl_FragCoord); }",
  });
  const list = { width: 1024, height: 1024, steps: Array(200).fill(drawOf(slow)) };
  const failure = await pool.use((gpu) => gpu.read(list)).catch((error) => error);
  expect(failure).toBeInstanceOf(HandInError);
  expect(failure.message).toMatch(/processor time/);
  expect(await pixelOf(drawOf(tinted))).toEqual([0.25, 0.25, 0.25, 0.25]);
});

test("the page cannot reach even a server on this machine", async () => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(String(++requests))).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const address = `http://127.0.0.1:${server.address().port}/`;
    const outcome = await (
      await tab()
    ).evaluate(
      (url) =>
        fetch(url, { mode: "no-cors" }).then(
          () => "reached",
          () => "refused",
        ),
      address,
    );
    expect([outcome, requests]).toEqual(["refused", 0]);
  } finally {
    server.close();
  }
});

test.each([
  ["is not there", "no-such-browser", /There is no browser at no-such-browser.*--browser/s],
  ["is no browser", process.execPath, /did not start.*FRAGMARK_BROWSER/s],
])("a browser that %s gets advice", async (_case, path, message) => {
  const failure = await new RenderPool(1, path).firstPage().catch((error) => error);
  expect(failure).toBeInstanceOf(UsageError);
  expect(failure.message).toMatch(message);
});
