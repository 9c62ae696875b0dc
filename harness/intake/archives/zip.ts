import { pipeline, Readable } from "node:stream";
import zlib, { createInflateRaw, inflateRawSync } from "node:zlib";
import yauzl from "yauzl";
import { decodePath } from "../names.js";
import { type Entry, type FileEntry, linkCause } from "../tree.js";
import type { ArchiveTree } from "./archive-tree.js";
import { chunkBytes, type Store, streamOf } from "./store.js";

const localHeader = { signature: 0x04034b50, bytes: 30, nameLengthAt: 26, extraLengthAt: 28 };
const unicodePathField = 0x7075;
const [stored, deflated] = [0, 8];
const wrongSize = "it is damaged: its size is not the one that the archive states";

class StoreReader extends yauzl.RandomAccessReader {
  constructor(private readonly store: Store) {
    super();
  }

  override read(into: Buffer, offset: number, length: number, at: number, done: (error: Error | null) => void): void {
    const copied = at >= 0 && at <= this.store.size ? this.store.read(at, length).copy(into, offset) : 0;
    queueMicrotask(() => done(copied < length ? new Error("it ends too early") : null));
  }
}

/** Only numbers are kept, since a class in one zip has hundreds of thousands of these. */
class ZippedFile implements FileEntry {
  readonly kind = "file";

  constructor(
    readonly name: string,
    private readonly store: Store,
    private readonly headerAt: number,
    private readonly packedSize: number,
    private readonly statedSize: number,
    private readonly isDeflated: boolean,
    private readonly checksum: number,
  ) {}

  size(): number {
    return this.statedSize;
  }

  async read(): Promise<Buffer> {
    // Deflate never doubles a file, so a larger claim need not be loaded to be found false.
    const packed = this.store.read(this.dataStart(), Math.min(this.packedSize, 2 * this.statedSize + 1024));
    if (this.statedSize === 0) return Buffer.alloc(0);
    let bytes = packed;
    try {
      if (this.isDeflated) bytes = inflateRawSync(packed, { maxOutputLength: this.statedSize });
    } catch {
      throw new Error("it is damaged: its data does not unpack to the size that the archive states");
    }
    if (bytes.length !== this.statedSize) throw new Error(wrongSize);
    // Node has crc32 from 20.15 on.
    if ("crc32" in zlib && (zlib.crc32(bytes) | 0) !== this.checksum)
      throw new Error("it is damaged: its checksum is wrong");
    return bytes;
  }

  async stream(): Promise<Readable> {
    const packed = streamOf(this.store, this.dataStart(), this.packedSize);
    const chunks = this.isDeflated ? pipeline(packed, createInflateRaw({ chunkSize: chunkBytes }), () => {}) : packed;
    return Readable.from(atMost(this.statedSize, chunks), { objectMode: false });
  }

  private dataStart(): number {
    const header = this.store.read(this.headerAt, localHeader.bytes);
    if (header.length < localHeader.bytes || header.readUInt32LE(0) !== localHeader.signature) {
      throw new Error("it is damaged: its data is not where the archive says");
    }
    const variablePart = header.readUInt16LE(localHeader.nameLengthAt) + header.readUInt16LE(localHeader.extraLengthAt);
    return this.headerAt + localHeader.bytes + variablePart;
  }
}

async function* atMost(bytes: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    if ((bytes -= chunk.length) < 0) throw new Error(wrongSize);
    yield chunk;
  }
}

function pathOf(entry: yauzl.Entry): string {
  if (!entry.extraFields.some(({ id }) => id === unicodePathField)) return decodePath(entry.fileNameRaw);
  return yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true).normalize();
}

function refusal(entry: yauzl.Entry): string | undefined {
  const unixFileType = entry.externalFileAttributes >>> 28;
  if (unixFileType === 0o12) return linkCause;
  if (entry.isEncrypted()) return "it is protected by a password";
  if (entry.compressionMethod === stored || entry.compressionMethod === deflated) return undefined;
  return `it is packed with zip method ${entry.compressionMethod}, and only Deflate is supported`;
}

export async function listZip(store: Store, tree: ArchiveTree): Promise<void> {
  const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false, autoClose: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new StoreReader(store), store.size, options).catch(() => {
    throw new Error("its list of files is missing");
  });
  for await (const entry of zip.eachEntry()) {
    const { relativeOffsetOfLocalHeader: at, compressedSize, uncompressedSize, compressionMethod } = entry;
    const [path, cause] = [pathOf(entry), refusal(entry)];
    const file = (name: string): Entry =>
      cause
        ? { kind: "refused", name, cause }
        : new ZippedFile(
            name,
            store,
            at,
            compressedSize,
            uncompressedSize,
            compressionMethod === deflated,
            entry.crc32 | 0,
          );
    tree.add(path, /[\\/]$/.test(path) ? undefined : file);
  }
}
