import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function folderWithManifest(folder: string): string {
  return existsSync(join(folder, "package.json")) ? folder : folderWithManifest(dirname(folder));
}

export const packageRoot: string = folderWithManifest(dirname(fileURLToPath(import.meta.url)));

export const version: string = (
  JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")) as { version: string }
).version;

/** The path of a built file, for what cannot run from TypeScript: workers, child processes, exercises. */
export function builtFile(path: string): string {
  return join(packageRoot, "dist", path);
}

/** The script that the build makes of `<name>.browser.ts` and its imports. */
export function browserBundle(name: string): string {
  return readFileSync(builtFile(`browser/${name}.browser.js`), "utf8");
}

/** A folder in this user's own cache. It may not exist yet. */
export function userCache(name: string): string {
  const { FRAGMARK_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (FRAGMARK_CACHE) return join(FRAGMARK_CACHE, name);
  const byPlatform: Partial<Record<NodeJS.Platform, string>> = {
    darwin: join(homedir(), "Library", "Caches"),
    win32: LOCALAPPDATA,
  };
  return join(byPlatform[process.platform] || XDG_CACHE_HOME || join(homedir(), ".cache"), "fragmark", name);
}
