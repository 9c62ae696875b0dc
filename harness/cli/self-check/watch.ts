import { UsageError } from "../../errors.js";
import type { Grader } from "../../grading/grader.js";
import { LivePage } from "../../report/live/live-page.js";
import { printable } from "../../report/printable.js";
import { Changes } from "./changes.js";
import { openInBrowser } from "./open-in-browser.js";
import { selfCheck, type SelfCheck, type Target } from "./self-check.js";

/** Checks now and after every save, until the process is told to stop. */
export async function watch(
  grader: Grader,
  target: Target,
  { json, open }: { json?: boolean; open?: boolean },
  tell: (checked: SelfCheck) => Promise<void>,
): Promise<void> {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => stop.abort());
  const say = (text: string): void => (json ? console.error : console.log)(printable(text));
  // Made before the first reading, so that a save during it is not missed.
  const changes = new Changes(target.path);
  const first = await selfCheck(grader, target);
  const live = open ? await LivePage.serve(grader, target.exercises, first) : undefined;

  const show = async (checked: SelfCheck): Promise<void> => {
    if (!json) console.clear();
    await tell(checked);
    if (live) say(`Live page: ${live.address}`);
    say(`Checked at ${new Date().toLocaleTimeString()}. Watching for changes; Ctrl-C stops.`);
  };
  try {
    await show(first);
    if (live) openInBrowser(live.address);
    while (await changes.next(stop.signal)) {
      try {
        const checked = await selfCheck(grader, target);
        live?.show(checked);
        await show(checked);
      } catch (error) {
        // A checkout or an unpacking may take the folder away for a moment.
        if (!(error instanceof UsageError)) throw error;
        say(`${error.message} Still watching.`);
      }
    }
  } finally {
    live?.close();
  }
}
