import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { UsageError } from "../errors.js";
import { bundledArchives, unpackBundledBrowser } from "./bundled-browser.js";

export interface BrowserChoice {
  origin: "chosen" | "installed" | "bundled";
  /** The file that changes when the browser does. */
  source: string;
  locate(): Promise<{ path: string; env?: NodeJS.ProcessEnv }>;
}

export const browserAdvice =
  "Install Chrome, Chromium or Edge, or name one with --browser <path> or the FRAGMARK_BROWSER variable.";

function usualPlaces(): string[] {
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  const { env } = process;
  if (process.platform === "darwin") {
    const apps = ["Google Chrome", "Chromium", "Microsoft Edge"].map((app) => `${app}.app/Contents/MacOS/${app}`);
    return within(["/Applications", join(homedir(), "Applications")], apps);
  }
  if (process.platform === "win32") {
    return within(
      [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA],
      [
        "Google/Chrome/Application/chrome.exe",
        "Chromium/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
      ],
    );
  }
  const commands = ["google-chrome-stable", "google-chrome", "chromium", "chromium-browser", "microsoft-edge"];
  return within((env.PATH ?? "").split(delimiter), commands);
}

/** The browsers to try, in order. An installed one comes before the bundled one because it gets security updates. */
export function browserChoices(setting: string | undefined = process.env.FRAGMARK_BROWSER): BrowserChoice[] {
  const at = (origin: BrowserChoice["origin"], path: string): BrowserChoice => ({
    origin,
    source: path,
    locate: () => Promise.resolve({ path }),
  });
  if (setting && setting !== "bundled") {
    if (!existsSync(setting)) throw new UsageError(`There is no browser at ${setting}. ${browserAdvice}`);
    return [at("chosen", setting)];
  }
  const installed = setting ? undefined : usualPlaces().find((path) => existsSync(path));
  const archives = bundledArchives();
  const choices: BrowserChoice[] = [];
  if (installed) choices.push(at("installed", installed));
  if (archives)
    choices.push({
      origin: "bundled",
      source: join(archives, "chromium.br"),
      locate: () => unpackBundledBrowser(archives),
    });
  if (choices.length === 0) throw new UsageError(`No browser was found. ${browserAdvice}`);
  return choices;
}
