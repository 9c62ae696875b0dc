import { pipeline } from "node:stream";
import { constants, createGunzip, gunzipSync } from "node:zlib";
import { messageOf } from "../../errors.js";
import { isArchive, isKept, withoutArchiveEnding } from "../file-kinds.js";
import { type Budget, LimitError } from "../limits.js";
import type { FileEntry, FolderEntry } from "../tree.js";
import { ArchiveTree } from "./archive-tree.js";
import { chunkBytes, FileStore, memoryStore, type Store, streamOf } from "./store.js";
import { copiedFile, listTar } from "./tar.js";
import { listZip } from "./zip.js";

const largestInMemory = 2 ** 20;

const unsupported = { RAR: "Rar!", "7z": "7z\xbc\xaf", bzip2: "BZh", xz: "\xfd7zXZ", Zstandard: "\x28\xb5\x2f\xfd" };

const isTar = (start: Buffer, name: string): boolean =>
  start.toString("latin1", 257, 262) === "ustar" || /\.(tar|tgz|tar\.gz)$/i.test(name);

class FormatError extends Error {}

/** Opens archives by their content, whatever they are called. Their files can be read until `close`. */
export class Unpacker {
  private readonly stores: Store[] = [];

  constructor(private readonly budget: Budget) {}

  /** Throws an error whose message is the cause. If part of the archive can be listed, `partly` gets the cause instead. */
  async open(file: FileEntry, partly: (cause: string) => void): Promise<FolderEntry> {
    this.budget.spend("archives");
    const store = await this.load(file);
    const tree = new ArchiveTree(this.budget);
    try {
      await this.list(file.name, store, tree);
    } catch (error) {
      const isPlain = error instanceof LimitError || error instanceof FormatError;
      const cause = isPlain
        ? error.message
        : `it is damaged or was cut short (${messageOf(error).replace(/\. .*|\.$/, "")})`;
      if (tree.root.children.size === 0) throw new Error(cause);
      partly(cause);
    }
    return tree.root;
  }

  close(): void {
    for (const store of this.stores.splice(0)) store.close();
  }

  private async list(name: string, store: Store, tree: ArchiveTree): Promise<void> {
    const start = store.read(0, 1024);
    const startsWith = (mark: string): boolean => start.toString("latin1").startsWith(mark);
    if (store.size === 0) throw new FormatError("the file is empty");
    if (startsWith("\x1f\x8b")) return this.listGzip(name, store, tree);
    if (startsWith("PK") && !isTar(start, "")) return listZip(store, tree);
    const kind = Object.entries(unsupported).find(([, mark]) => startsWith(mark))?.[0];
    if (kind) throw new FormatError(`${kind} archives are not supported; unpack it, or ask for a zip`);
    if (!isTar(start, name)) throw new FormatError("it is not a zip or tar archive");
    return listTar(this.counted(streamOf(store)), this.held(FileStore.scratch()), tree);
  }

  private async listGzip(name: string, store: Store, tree: ArchiveTree): Promise<void> {
    const start = gunzipSync(store.read(0, 2048), { finishFlush: constants.Z_SYNC_FLUSH });
    const chunks = (): AsyncIterable<Buffer> =>
      this.counted(pipeline(streamOf(store), createGunzip({ chunkSize: chunkBytes }), () => {}));
    const scratch = this.held(FileStore.scratch());
    if (isTar(start, name)) return listTar(chunks(), scratch, tree);
    const inner = withoutArchiveEnding(name);
    if (!isKept(inner) && !isArchive(inner)) return;
    await scratch.append(chunks());
    tree.add(inner, (name) => copiedFile(name, scratch, 0, scratch.size));
  }

  private async load(file: FileEntry): Promise<Store> {
    if (file.pathOnDisk) return this.held(FileStore.at(file.pathOnDisk));
    this.budget.spend("unpackedBytes", file.size());
    if (file.size() <= largestInMemory) return memoryStore(await file.read());
    const scratch = this.held(FileStore.scratch());
    await scratch.append(await file.stream());
    return scratch;
  }

  private async *counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.budget.spend("unpackedBytes", chunk.length);
      yield chunk;
    }
  }

  private held(store: FileStore): FileStore {
    this.stores.push(store);
    return store;
  }
}
