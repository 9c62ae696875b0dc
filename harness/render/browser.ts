import puppeteer, { type Browser } from "puppeteer-core";
import { messageOf, UsageError } from "../errors.js";
import { browserAdvice, browserChoices, type BrowserChoice } from "./find-browser.js";

export interface LaunchedBrowser {
  browser: Browser;
  path: string;
  origin: BrowserChoice["origin"];
  sandboxed: boolean;
}

const flags = [
  "--use-gl=angle",
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-domain-blocking-for-3d-apis",
  // The watchdog measures wall time, so on a busy machine it would end honest work.
  "--disable-gpu-watchdog",
  // A full browser would spend a second drawing a window and an address bar that nobody sees.
  "--disable-gpu-compositing",
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess",
  // No program comes back once a page has dropped it, so caching them only takes memory.
  "--disable-gpu-program-cache",
  "--disable-gpu-shader-disk-cache",
  "--js-flags=--expose-gc",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const sandboxAdvice =
  "If this system forbids the browser's sandbox, as many containers do, FRAGMARK_NO_SANDBOX=1 runs without it.";

/** Starts the first browser that works. `setting` is a path or "bundled", and defaults to FRAGMARK_BROWSER. */
export async function launchBrowser(setting?: string): Promise<LaunchedBrowser> {
  // Chromium refuses to start as root with its sandbox on.
  const sandboxed = process.getuid?.() !== 0 && process.env.FRAGMARK_NO_SANDBOX !== "1";
  const failures: string[] = [];
  for (const choice of browserChoices(setting)) {
    const { origin } = choice;
    try {
      const { path, env } = await choice.locate();
      const browser = await puppeteer.launch({
        executablePath: path,
        env: { ...process.env, ...env },
        headless: origin === "bundled" ? "shell" : true,
        args: sandboxed ? flags : [...flags, "--no-sandbox"],
        // A browser on a pipe opens no port, and exits when this process dies.
        pipe: true,
        // Puppeteer would only close the browser, and the pool would start another.
        handleSIGTERM: false,
        handleSIGHUP: false,
        timeout: 120_000,
        protocolTimeout: 600_000,
      });
      return { browser, path, origin, sandboxed };
    } catch (error) {
      failures.push(`The ${origin} browser did not start: ${messageOf(error).trim().split("\n")[0]}`);
    }
  }
  throw new UsageError([...failures, browserAdvice, ...(sandboxed ? [sandboxAdvice] : [])].join("\n"));
}
