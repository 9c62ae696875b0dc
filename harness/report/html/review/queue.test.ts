import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, expect, test } from "@jest/globals";
import { applyDecisions } from "../../../decisions/apply-decisions.js";
import { readDecisions } from "../../../decisions/decisions-file.js";
import { launchBrowser } from "../../../render/browser.js";
import * as invented from "../../../testing/invented-results.js";
import { tabTo, textsOf, untilText, visit } from "../../../testing/pages.js";
import { writeHtmlReport } from "../write-report.js";

const { inventedResults, inventedSubmission, unsureEdge, writeInventedAssets, wrongEdge } = invented;
const root = mkdtempSync(join(tmpdir(), "fragmark-queue-"));
const measured = inventedResults([inventedSubmission("ann", wrongEdge), inventedSubmission("bob", unsureEdge)]);
let browser, folder;

beforeAll(async () => ({ browser } = await launchBrowser()));
beforeEach(() => writeInventedAssets((folder = mkdtempSync(join(root, "report-")))));
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

async function openReport(decisions = [], results = measured, path = "index.html") {
  await writeHtmlReport(applyDecisions(results, decisions), folder);
  return (await visit(browser, pathToFileURL(join(folder, path)).href)).page;
}

/** Saves from the keyboard, and reads the downloaded file as `grade` would. */
async function save(page) {
  const file = join(folder, "decisions.json");
  const session = await browser.target().createCDPSession();
  await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: folder });
  await tabTo(page, ".save .primary");
  await page.keyboard.press("Enter");
  while (!existsSync(file) || readFileSync(file).length === 0) await setTimeout(20);
  return readDecisions(file);
}

test("a score, a comment and a pin are saved beside the decisions already made", async () => {
  const earlier = { student: "of last year", exercise: "gone", overrides: { x: { score: 1 } } };
  const page = await openReport([earlier]);
  await tabTo(page, ".question .number");
  await page.keyboard.type("4,5");
  await tabTo(page, ".question textarea");
  await page.keyboard.type("Nearly.");
  await page.select(".pins select", "u_b");
  await untilText(page, "#queue", "To review (0)");
  expect(await textsOf(page, ".case .score")).toEqual(["8.5 / 10"]);

  const decisions = await save(page);
  const edge = { score: 4.5, outOf: 6, comment: "Nearly.", fingerprint: "print of bob" };
  expect(decisions).toEqual([
    earlier,
    { student: "bob", exercise: "ramp", overrides: { edge }, pins: { level: "u_b" } },
  ]);
  expect(await textsOf(await openReport(decisions), ".save, .case")).toEqual(["Nothing awaits review."]);
});

test("when one unsure binding leaves every item undecided, it asks for the pin alone", async () => {
  const unsure = inventedSubmission("bob", unsureEdge);
  const items = unsure.items.map((item) => ({ ...item, ...unsureEdge }));
  const page = await openReport([], inventedResults([{ ...unsure, items }]));
  expect(await textsOf(page, ".case .message, .case h4")).toEqual([
    unsureEdge.message,
    expect.stringMatching(/^Bindings/),
  ]);
  await page.click(".case .plain");
  await page.waitForSelector("[data-item=picture]");
});

test("a score above the item's points is refused", async () => {
  const page = await openReport();
  await page.type(".question .number", "60");
  await untilText(page, ".problem", "from 0 to 6");
  expect(await textsOf(page, "#queue [aria-pressed=true]")).toEqual(["To review (1)"]);
});

test("unsaved work outlives the page", async () => {
  const page = await openReport();
  await page.type(".question .number", "2");
  await page.reload();
  expect(await page.$eval(".question .number", ({ value }) => value)).toBe("2");
  expect(await textsOf(page, ".save b")).toEqual(["Changes to 1 hand-in not saved yet."]);
});

test("an item that is not in review is overridden from the student's page", async () => {
  const page = await openReport([], measured, "students/ann.html");
  await Promise.all([page.waitForNavigation(), page.click('[id="ramp.picture"] .decide')]);
  await page.keyboard.type("1");
  expect(await save(page)).toMatchObject([{ student: "ann", overrides: { picture: { score: 1, outOf: 4 } } }]);
});

test("an override on a changed hand-in is flagged until it is confirmed", async () => {
  const results = inventedResults([inventedSubmission("ann", wrongEdge)]);
  const page = await openReport(
    [{ student: "ann", exercise: "ramp", overrides: { edge: { score: 3, fingerprint: "old" } } }],
    results,
  );
  await untilText(page, ".question .notice", "The hand-in has changed");
  await page.click(".question .notice button");
  expect(applyDecisions(results, await save(page)).submissions).toMatchObject([{ status: "graded", score: 7 }]);
});

test("a late penalty can be waived", async () => {
  const late = inventedSubmission("ann", {}, { lms: { system: "canvas", id: "1", late: true } });
  const page = await openReport([], inventedResults([late], { lateRule: { percent: 20, perDay: false } }));
  await page.click("#queue .toolbar button:nth-child(3)");
  await untilText(page, ".case .score", "8 / 10");
  await page.type(".case [type=number]", "0");
  await untilText(page, ".case .score", "10 / 10");
  expect(await save(page)).toEqual([{ student: "ann", exercise: "ramp", daysLate: 0 }]);
});
