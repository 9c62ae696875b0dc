import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { afterAll } from "@jest/globals";
import tar from "tar-stream";
import yazl from "yazl";

export type Files = Record<string, string | Buffer>;

/** Call at the top of a test file. The function it returns writes files into a new folder, removed at the end. */
export function folderMaker() {
  const root = mkdtempSync(join(tmpdir(), "fragmark-test-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (files: Files = {}) => {
    const folder = mkdtempSync(join(root, "f"));
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return folder;
  };
}

export const under = (prefix: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [prefix + path, content]));

export function zipOf(files: Files, options: Partial<yazl.Options> = {}) {
  const zip = new yazl.ZipFile();
  for (const [path, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), path, options);
  zip.end();
  return buffer(zip.outputStream);
}

/** Swaps bytes for as many others, to make the archives that no library will write. */
export function patched(archive: Buffer, from: string, to: string | Buffer) {
  return Buffer.from(archive.toString("latin1").replaceAll(from, Buffer.from(to).toString("latin1")), "latin1");
}

export function tarOf(files: Files, links: Record<string, string> = {}) {
  const pack = tar.pack();
  for (const [name, content] of Object.entries(files)) pack.entry({ name }, content);
  for (const [name, linkname] of Object.entries(links)) pack.entry({ name, type: "symlink", linkname });
  pack.finalize();
  return buffer(pack);
}

export const tarGzOf = async (files: Files) => gzipSync(await tarOf(files));
