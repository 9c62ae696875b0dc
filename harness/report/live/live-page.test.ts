import { mkdtempSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "@jest/globals";
import { Catalogue } from "../../grading/catalogue.js";
import { Grader } from "../../grading/grader.js";
import { textFile } from "../../intake/files.js";
import { readHandIn } from "../../intake/read-hand-in.js";
import { launchBrowser } from "../../render/browser.js";
import { accessibilityFindings, tabTo, textsOf, untilText, visit } from "../../testing/pages.js";
import { writeWhole } from "../../write-whole.js";
import { loadAssets } from "../assets.js";
import { LivePage } from "./live-page.js";

const grader = new Grader();
const kitFolder = mkdtempSync(join(tmpdir(), "fragmark-live-"));
let browser, dither, live;

beforeAll(async () => {
  [{ browser }, dither] = await Promise.all([launchBrowser(), new Catalogue().load("dither")]);
});
afterEach(() => live?.close());
afterAll(async () => {
  await Promise.all([browser?.close(), grader.close()]);
  rmSync(kitFolder, { recursive: true });
});

/** Grades the solution with one piece of its text replaced. */
async function checked(loaded, from = "", to = "") {
  const { files } = await readHandIn(join(dither.folder, "solution"));
  const handIn = { files: files.map(({ path, text }) => textFile(path, text.replace(from, to))), problems: [] };
  const { result, assets } = await grader.grade(loaded, handIn);
  const results = await grader.results([loaded], [{ student: "me", ...result }]);
  return { handIn, results, assets: loadAssets(results.submissions, (name) => Buffer.from(assets.get(name))) };
}

/** The student's picture and the expected one, once they are drawn and the first is no longer `earlier`. */
async function pictures(page, earlier = "none") {
  const drawn = (earlier) =>
    document.querySelector(".screens[aria-busy=false]") && document.querySelector(".screens img")?.src !== earlier;
  await page.waitForFunction(drawn, { timeout: 120_000, polling: 50 }, earlier);
  return page.$$eval(".screens img", (all) => all.map(({ src }) => src));
}

test("the camera and the sliders move both pictures, and a new check shows without a reload", async () => {
  live = await LivePage.serve(grader, [dither], await checked(dither));
  const { page, problems } = await visit(browser, live.address);
  const [first, expected] = await pictures(page);
  expect(first).toBe(expected);

  const { x, y } = await (await page.$(".screens img")).boundingBox();
  await page.mouse.move(x + 50, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 90);
  await page.mouse.up();
  const orbited = await pictures(page, first);
  expect(orbited[0]).toBe(orbited[1]);

  await tabTo(page, "fieldset + fieldset input");
  await page.keyboard.press("Home");
  const inModeOne = await pictures(page, orbited[0]);
  expect(inModeOne[0]).toBe(inModeOne[1]);

  live.show(await checked(dither, "level < 0.5", "level < 0.7"));
  expect((await pictures(page, inModeOne[0]))[1]).toBe(inModeOne[1]);
  expect(await textsOf(page, ".item.fail h3 code")).toContain("threshold");
  await page.click(".views [type=checkbox]");
  await untilText(page, ".screens", "Difference");
  const [, difference] = await pictures(page);
  expect(difference).toMatch(/^data:image\/png/);
  expect(difference).not.toBe(inModeOne[1]);
  expect(await accessibilityFindings(page)).toEqual([]);

  live.show(await checked(dither, "= light;", "= lihgt;"));
  await untilText(page, ".screens", "lihgt");
  expect(problems).toEqual([]);
  live.close();
  await untilText(page, "[role=status]", "Stopped");
});

test("without the solution, only the public cases have an expected picture", async () => {
  await checked(dither);
  for (const { path, png } of grader.expectations(dither).known) await writeWhole(join(kitFolder, path), png);
  const kit = { ...dither, folder: kitFolder };
  live = await LivePage.serve(grader, [kit], await checked(kit));
  const { page } = await visit(browser, live.address);
  const [actual, expected] = await pictures(page);
  expect(expected).toMatch(/^data:image\/png/);
  await page.select("[aria-label=View]", "free");
  expect(await pictures(page, actual)).toHaveLength(1);
  expect(await textsOf(page, ".screens p")).toEqual([expect.stringContaining("only the public cases")]);
});

test("it answers only under a local name, and at its own address", async () => {
  live = await LivePage.serve(grader, [dither], await checked(dither));
  const { hostname, port, origin } = new URL(live.address);
  const status = (url, host) =>
    new Promise((resolve) => get(url, { headers: { host } }, (response) => resolve(response.resume().statusCode)));
  expect(hostname).toBe("127.0.0.1");
  expect(await status(live.address, `localhost:${port}`)).toBe(200);
  expect(await status(live.address, `localhost.invalid:${port}`)).toBe(403);
  expect(await status(`${origin}/events`, `localhost:${port}`)).toBe(404);
});
