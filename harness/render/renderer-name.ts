import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { hashOf } from "../hash.js";
import { userCache } from "../installation.js";
import { writeWhole } from "../write-whole.js";
import { browserChoices } from "./find-browser.js";

// The name is part of every cache key. Remembering it saves starting a browser just to ask.
function memoFor(browserSetting: string | undefined): string {
  const stamps = browserChoices(browserSetting).map(({ source }) => {
    const { size, mtimeMs } = statSync(source);
    return `${source} ${size} ${mtimeMs}`;
  });
  return join(userCache("renderers"), hashOf(...stamps));
}

export function recallRenderer(browserSetting: string | undefined): string | undefined {
  const memo = memoFor(browserSetting);
  return existsSync(memo) ? readFileSync(memo, "utf8") : undefined;
}

export async function rememberRenderer(browserSetting: string | undefined, renderer: string): Promise<void> {
  if (recallRenderer(browserSetting) === renderer) return;
  // A cache that cannot be written only costs time.
  await writeWhole(memoFor(browserSetting), renderer).catch(() => {});
}
