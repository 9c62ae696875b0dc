import { existsSync, readdirSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import yazl from "yazl";
import { UsageError } from "../errors.js";
import { writeWhole } from "../write-whole.js";
import type { FileSet } from "./starter.js";

/** Told by content, since Windows keeps no such flag to copy. */
const isProgram = (content: Uint8Array): boolean => Buffer.from(content.subarray(0, 2)).toString() === "#!";

export async function writeZip(path: string, files: FileSet): Promise<void> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of files) {
    zip.addBuffer(Buffer.from(content), name, { mode: isProgram(content) ? 0o100755 : 0o100644 });
  }
  zip.end();
  await writeWhole(path, await buffer(zip.outputStream));
}

/** Whatever else is in the folder would be handed out along with the kit. */
export function refuseFilledFolder(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length > 0) {
    throw new UsageError(`${folder} is not empty. Name a new folder, or a file that ends in .zip.`);
  }
}

export async function writeFolder(folder: string, files: FileSet): Promise<void> {
  for (const [name, content] of files) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content, { mode: isProgram(content) ? 0o755 : 0o644 });
  }
}
