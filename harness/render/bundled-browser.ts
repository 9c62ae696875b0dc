import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress } from "node:zlib";
import { userCache } from "../installation.js";

const release = "143.0.4";

/** The folder of packed files in the optional package, where that is installed and can run. */
export function bundledArchives(): string | undefined {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  try {
    return join(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")), "..", "..", "bin");
  } catch {
    return undefined;
  }
}

async function unpackTar(archive: string, folder: string): Promise<void> {
  const { extract } = await import("tar-stream");
  const entries = extract();
  const reading = pipeline(createReadStream(archive), createBrotliDecompress(), entries);
  for await (const entry of entries) {
    if (entry.header.type !== "file") continue;
    const path = join(folder, entry.header.name);
    await mkdir(dirname(path), { recursive: true });
    await pipeline(entry, createWriteStream(path));
  }
  await reading;
}

/** The package's own unpacking goes to a fixed name in the shared temp folder, where another user could plant a program. */
async function unpack(archives: string, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true, mode: 0o700 });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await Promise.all([
      pipeline(
        createReadStream(join(archives, "chromium.br")),
        createBrotliDecompress(),
        createWriteStream(join(draft, "chromium"), { mode: 0o700 }),
      ),
      ...["swiftshader", "al2023", "fonts"].map((name) => unpackTar(join(archives, `${name}.tar.br`), draft)),
    ]);
    const fontFolders = '<dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir>';
    const fontCache = '<cachedir prefix="xdg">fontconfig</cachedir>';
    await writeFile(join(draft, "fonts.conf"), `<fontconfig>${fontFolders}${fontCache}</fontconfig>`);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    // Another process may have finished first.
    if (!existsSync(folder)) throw error;
  }
}

let unpacking: Promise<void> | undefined;

export async function unpackBundledBrowser(archives: string): Promise<{ path: string; env: NodeJS.ProcessEnv }> {
  const folder = userCache(`chromium-${release}`);
  if (!existsSync(folder)) await (unpacking ??= unpack(archives, folder));
  return {
    path: join(folder, "chromium"),
    // A bare server or container has neither NSS nor fonts.
    env: { LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_FILE: join(folder, "fonts.conf") },
  };
}
