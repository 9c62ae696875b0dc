import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { PNG } from "pngjs";
import { launchBrowser } from "../../render/browser.js";
import * as invented from "../../testing/invented-results.js";
import { accessibilityFindings, tabTo, textsOf, untilText, visit } from "../../testing/pages.js";
import { writeHtmlReport } from "./write-report.js";

const { inventedResults, inventedSubmission, unsureEdge, writeInventedAssets, wrongEdge } = invented;
const root = mkdtempSync(join(tmpdir(), "fragmark-pages-"));
const open = (path, prepare?) => visit(browser, pathToFileURL(join(root, path)).href, prepare);
let browser;

async function writeReport(name, submissions, changes?, assets?) {
  writeInventedAssets(join(root, name), assets);
  await writeHtmlReport(inventedResults(submissions, changes), join(root, name));
}

beforeAll(async () => {
  ({ browser } = await launchBrowser());
  const submissions = [
    inventedSubmission("Ann", wrongEdge, { lms: { system: "canvas", id: "4711", late: true }, notes: ["A note."] }),
    inventedSubmission("Ann", {}, { exercise: "slope", status: "missing", message: "No shader was found.", score: 0 }),
    inventedSubmission("Bob", { status: "partial", score: 3 }),
    inventedSubmission("Núria", unsureEdge),
    inventedSubmission("Zoe"),
  ];
  await writeReport("class", submissions, { strays: [{ path: "notes.pdf", cause: "Its name fits no student." }] });
});
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

test.each(["index.html", "students/Ann.html", "feedback/Núria.html"])("%s is accessible", async (path) => {
  const { page, problems } = await open(`class/${path}`);
  expect(await accessibilityFindings(page)).toEqual([]);
  expect(problems).toEqual([]);
});

describe("the class page", () => {
  const names = (page) => textsOf(page, ".marks tbody th a");

  test("sorts and searches from the keyboard", async () => {
    const { page } = await open("class/index.html");
    await tabTo(page, ".marks th:nth-child(2) button");
    await page.keyboard.press("Enter");
    expect(await names(page)).toEqual(["Ann", "Núria", "Bob", "Zoe"]);
    await page.keyboard.press("Enter");
    expect((await names(page))[0]).toBe("Zoe");
    await page.type("[type=search]", "nuria");
    expect(await names(page)).toEqual(["Núria"]);
  });

  test("finds a student by LMS id, or by what is undecided", async () => {
    const { page } = await open("class/index.html");
    await page.select("#marks select", "undecided");
    expect(await names(page)).toEqual(["Núria"]);
    await page.select("#marks select", "");
    await page.type("[type=search]", "4711");
    expect(await names(page)).toEqual(["Ann"]);
  });

  test("folds a large class, but searches and prints all of it", async () => {
    await writeReport(
      "large",
      Array.from({ length: 60 }, (_, index) => inventedSubmission(`s${100 + index}`)),
    );
    const { page } = await open("large/index.html");
    expect(await names(page)).toHaveLength(50);
    await page.emulateMediaType("print");
    expect(await names(page)).toHaveLength(60);
    await page.emulateMediaType("screen");
    await page.click(".unfold");
    expect(await names(page)).toHaveLength(60);
    await page.reload();
    await page.type("[type=search]", "s159");
    expect(await names(page)).toEqual(["s159"]);
  });

  test("leads from a mistake to the item of a student who made it", async () => {
    const { page } = await open("class/index.html");
    await page.click(".mistake summary");
    await Promise.all([page.waitForNavigation(), page.click(".who a")]);
    expect(await textsOf(page, ".item:target .hint")).toEqual(["Hint. Look at the first argument of step."]);
  });
});

describe("a student's page", () => {
  /** The red values along a row through the first tile, as the screen shows it. */
  async function redsAcross(page) {
    const { data, width } = PNG.sync.read(Buffer.from(await (await page.$(".pictures .expected svg")).screenshot()));
    return Array.from({ length: width - 4 }, (_, x) => data[4 * (40 * width + 2 + x)]);
  }

  test("zooms without blurring, and pans all tiles together", async () => {
    const { page } = await open("class/students/Ann.html");
    await tabTo(page, ".zoom");
    for (let press = 0; press < 3; press++) await page.keyboard.press("ArrowRight");
    expect(new Set(await redsAcross(page))).toEqual(new Set([0, 255]));
    await tabTo(page, ".pictures .expected svg");
    await page.keyboard.press("ArrowLeft");
    const boxes = await page.$$eval(".pictures svg", (all) => all.map((view) => view.getAttribute("viewBox")));
    expect(boxes).toEqual(Array(3).fill("106 84 32 24"));
  });

  test("slides between the expected and the actual picture", async () => {
    const { page } = await open("class/students/Ann.html");
    const stripes = async () => (await redsAcross(page)).join(" ").match(/\b0 255\b/g).length;
    await tabTo(page, ".overlay");
    await page.keyboard.press("Space");
    await tabTo(page, ".wipe");
    await page.keyboard.press("End");
    expect(await stripes()).toBe(16);
    await page.keyboard.press("Home");
    expect(await stripes()).toBe(8);
  });

  test("plays the animation, and marks the lines concerned", async () => {
    const { page } = await open("class/students/Ann.html");
    await page.click(".animation button");
    await untilText(page, ".frame-label", "t = 1");
    await page.click(".quotation a");
    expect(await textsOf(page, "mark:target")).toEqual([expect.stringContaining("step(0.4, level)")]);
  });

  test("has a feedback file that shows its pictures when it is moved away alone", async () => {
    cpSync(join(root, "class/feedback/Ann.html"), join(root, "alone.html"));
    const { page, requests } = await open("alone.html", (page) => page.setJavaScriptEnabled(false));
    expect(new Set(await redsAcross(page))).toContain(0);
    expect(requests).toEqual([page.url()]);
  });
});

test("markup in any text stays text", async () => {
  const text = `</script><!--<b id="injected"> href="picture-gap"'&amp; \${x}`;
  const edge = {
    ...unsureEdge,
    ...Object.fromEntries(["title", "message", "hint"].map((field) => [field, text])),
    diagnostics: [{ message: text, at: { path: text, line: 1, column: 2 } }],
    evidence: wrongEdge.evidence.map((evidence) => ({ ...evidence, caption: text })),
  };
  const changes = {
    notes: [text],
    sources: [{ path: text, asset: "markup.txt" }],
    bindings: [{ role: text, name: text, reason: text, certainty: "unsure", candidates: [text] }],
    lms: { system: "moodle", id: text },
  };
  const submissions = [
    inventedSubmission(text, edge, changes),
    inventedSubmission("z", { ...wrongEdge, mistake: text }),
  ];
  await writeReport("markup", submissions, { strays: [{ path: text, cause: text }] }, { "markup.txt": text });

  const { page, problems } = await open("markup/index.html");
  expect(await textsOf(page, ".case h3 a, .mistake summary span, .strays code")).toEqual([text, text, text]);
  expect(await page.$("#injected")).toBeNull();
  for (const link of [".marks tbody th a", ".bar a:last-child"]) {
    await Promise.all([page.waitForNavigation(), page.click(link)]);
    expect(await textsOf(page, "h1, .part li, .source summary code")).toEqual([text, text, text]);
    expect(await page.$("#injected")).toBeNull();
  }
  expect(problems).toEqual([]);
});
