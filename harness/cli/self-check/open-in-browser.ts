import { spawn } from "node:child_process";

const openers: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Asks the desktop to show a page. The address is printed too, so a failure needs no message. */
export function openInBrowser(url: string): void {
  const chosen = process.env.BROWSER;
  if (chosen === "none") return;
  const [command, ...args] = chosen ? [chosen] : (openers[process.platform] ?? ["xdg-open"]);
  spawn(command!, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}
