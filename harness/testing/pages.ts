import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Browser, Page } from "puppeteer-core";

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Opens a page and records its script errors, refused loads and requests. */
export async function visit(browser: Browser, url: string, prepare?: (page: Page) => Promise<unknown>) {
  const page = await browser.newPage();
  const problems: string[] = [];
  const requests: string[] = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => !request.url().startsWith("data:") && requests.push(request.url()));
  await page.setViewport({ width: 1280, height: 900 });
  await prepare?.(page);
  await page.goto(url);
  return { page, problems, requests };
}

export const textsOf = (page: Page, selector: string) =>
  page.$$eval(selector, (elements) =>
    elements.filter((element) => element.checkVisibility()).map((element) => element.textContent.trim()),
  );

export const untilText = (page: Page, selector: string, text: string) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.includes(text),
    { timeout: 120_000, polling: 50 },
    selector,
    text,
  );

/** Presses Tab until the focus is on the element, as someone without a mouse would. */
export async function tabTo(page: Page, selector: string) {
  for (let presses = 0; presses < 150; presses++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate((selector) => document.activeElement?.matches(selector), selector)) return;
  }
  throw new Error(`Tab never reaches ${selector}`);
}

/** What axe-core finds, and any sideways scrolling: wide and light, then at a phone's width and dark. */
export async function accessibilityFindings(page: Page) {
  await page.evaluate(axeSource);
  await page.$$eval("details", (all) => all.forEach((details) => (details.open = true)));
  const findings: string[] = [];
  for (const [width, scheme] of [
    [1280, "light"],
    [360, "dark"],
  ] as const) {
    await page.setViewport({ width, height: 900 });
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
    const found = (await page.evaluate(`axe.run().then(({ violations }) => [
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => id + " at " + target)),
      ...(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []),
    ])`)) as string[];
    findings.push(...found.map((finding) => `${scheme}: ${finding}`));
  }
  return findings;
}
