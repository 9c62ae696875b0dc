import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";
import type { Browser } from "puppeteer-core";
import type { Program } from "../glsl/program.js";
import { launchBrowser } from "../render/browser.js";
import { median, repeated } from "./run-command.js";

const frames = 12;
const side = 256;

/** Runs in the page. It draws no mesh, which can only make the script look faster. */
function setUpCanvas(vertex: string, fragment: string, size: number): void {
  const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
  document.body.style.margin = "0";
  document.body.append(canvas);
  const gl = canvas.getContext("webgl2", { preserveDrawingBuffer: true })!;
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
}

function drawFrame(shade: number): void {
  const gl = document.querySelector("canvas")!.getContext("webgl2")!;
  gl.clearColor(shade, 0.5, 0.5, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

async function gradeByScreenshots(browser: Browser, { vertex, fragment }: Program): Promise<number> {
  const start = performance.now();
  const page = await browser.newPage();
  await page.setViewport({ width: side, height: side });
  await page.evaluate(setUpCanvas, vertex, fragment, side);
  const expected = new Uint8Array(4 * side * side).fill(255);
  for (let frame = 0; frame < frames; frame++) {
    await page.evaluate(drawFrame, frame / frames);
    pixelmatch(PNG.sync.read(Buffer.from(await page.screenshot())).data, expected, undefined, side, side);
  }
  await page.close();
  return performance.now() - start;
}

/** The script that an instructor would write: a new page for each hand-in, and a screenshot of each frame. */
export async function scriptCostOf(programs: readonly Program[]): Promise<number> {
  const { browser } = await launchBrowser();
  try {
    const [, ...warm] = await repeated(programs.length, (turn) => gradeByScreenshots(browser, programs[turn]!));
    return median(warm);
  } finally {
    await browser.close();
  }
}
