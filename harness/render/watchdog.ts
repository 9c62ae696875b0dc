import type { CDPSession } from "puppeteer-core";

/** Ordinary requests take a few hundredths of this. Processor time does not grow when the machine is busy. */
export const cpuSecondsPerRequest = 6;
/** Only for a browser that is stuck without working. */
const wallSecondsPerRequest = 180;
const pollMilliseconds = 500;

export type Overrun = "busy" | "stuck";

async function cpuSeconds(browser: CDPSession): Promise<number> {
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

/** Calls back if a request runs past its limits. Returns the function that stops watching. */
export function watchRequest(browser: CDPSession, cpuLimit: number, overran: (how: Overrun) => void): () => void {
  let polls = 0;
  let cpuAtFirstPoll: number | undefined;
  const timer = setInterval(() => {
    // Polls are counted, not timed, so that a laptop's sleep is no overrun.
    if (++polls * pollMilliseconds > wallSecondsPerRequest * 1000) overran("stuck");
    cpuSeconds(browser).then(
      (seconds) => {
        if (seconds - (cpuAtFirstPoll ??= seconds) > cpuLimit) overran("busy");
      },
      () => overran("stuck"),
    );
  }, pollMilliseconds);
  return () => clearInterval(timer);
}
