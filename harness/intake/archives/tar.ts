import { once } from "node:events";
import tar from "tar-stream";
import { isArchive, isKept } from "../file-kinds.js";
import { largestFileBytes } from "../limits.js";
import { decodePath } from "../names.js";
import { type FileEntry, linkCause } from "../tree.js";
import type { ArchiveTree } from "./archive-tree.js";
import { type FileStore, streamOf } from "./store.js";

/** Headers and padding are slow to parse, so there may be no more of them than the entries account for. */
const spareBytes = { atFirst: 4 * 2 ** 20, perEntry: 4096 };

export function copiedFile(name: string, scratch: FileStore, start: number, size: number): FileEntry {
  return {
    kind: "file",
    name,
    size: () => size,
    read: async () => scratch.read(start, size),
    stream: async () => streamOf(scratch, start, size),
  };
}

/** Plain headers are read as bytes, but the long names of pax headers come already decoded. */
function pathOf({ name, pax }: tar.Header): string {
  const isDecoded = typeof pax === "object" && pax !== null && "path" in pax;
  return isDecoded ? name.normalize() : decodePath(Buffer.from(name, "latin1"));
}

/** A tar can only be read from start to end, so the files of use are copied to `scratch` on the way. */
export async function listTar(chunks: AsyncIterable<Buffer>, scratch: FileStore, tree: ArchiveTree): Promise<void> {
  const extractor = tar.extract({ filenameEncoding: "latin1", allowUnknownFormat: true } as object);
  let allowedBytes = spareBytes.atFirst;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      if (extractor.destroying) return;
      if ((allowedBytes -= chunk.length) < 0) throw new Error("it holds megabytes that belong to no file");
      if (!extractor.write(chunk)) await once(extractor as unknown as NodeJS.EventEmitter, "drain");
    }
    extractor.end(null);
  };
  feed().catch((error: Error) => extractor.destroy(error));

  for await (const content of extractor) {
    const [path, { type, size }] = [pathOf(content.header), content.header];
    // The library would wait for ever for the end of such an entry.
    if (!Number.isSafeInteger(size)) throw new Error("an entry has no valid size");
    const start = scratch.size;
    allowedBytes += size + spareBytes.perEntry;
    if (type === "directory") tree.add(path);
    else if (type !== "file" && type !== "contiguous-file") {
      const cause = type === "link" || type === "symlink" ? linkCause : "it is not an ordinary file";
      tree.add(path, (name) => ({ kind: "refused", name, cause }));
    } else {
      const name = path.slice(path.lastIndexOf("/") + 1);
      if (isArchive(name) || (isKept(name) && size <= largestFileBytes)) {
        await scratch.append(content as AsyncIterable<Buffer>);
      }
      tree.add(path, (name) => copiedFile(name, scratch, start, size));
    }
    content.resume();
  }
}
