import { randomUUID } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";

/** Bytes that can be read at any position. */
export interface Store {
  readonly size: number;
  /** Gives fewer bytes at the end of the store. */
  read(start: number, length: number): Buffer;
  close(): void;
}

export function memoryStore(bytes: Buffer): Store {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length), close() {} };
}

export class FileStore implements Store {
  size: number;

  private constructor(private descriptor: number | undefined) {
    this.size = fstatSync(this.open()).size;
  }

  static at(path: string | Buffer): FileStore {
    return new FileStore(openSync(path, "r"));
  }

  /** It has no name on disk, so even a killed run leaves nothing behind. */
  static scratch(): FileStore {
    const path = join(tmpdir(), `fragmark-${randomUUID()}`);
    const store = new FileStore(openSync(path, "wx+", 0o600));
    unlinkSync(path);
    return store;
  }

  async append(chunks: AsyncIterable<Buffer>): Promise<void> {
    for await (const chunk of chunks) {
      for (let written = 0; written < chunk.length;) {
        written += writeSync(this.open(), chunk, written, chunk.length - written, this.size + written);
      }
      this.size += chunk.length;
    }
  }

  read(start: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, this.size - start)));
    return bytes.length === 0 ? bytes : bytes.subarray(0, readSync(this.open(), bytes, 0, bytes.length, start));
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** The system reuses a closed descriptor's number, which could then be another student's file. */
  private open(): number {
    if (this.descriptor === undefined) throw new Error("the archive has been closed");
    return this.descriptor;
  }
}

export const chunkBytes: number = 256 * 1024;

export function streamOf(store: Store, start: number = 0, length: number = store.size): Readable {
  function* chunks(): Generator<Buffer> {
    const end = Math.min(start + length, store.size);
    for (let at = start; at < end; at += chunkBytes) yield store.read(at, Math.min(chunkBytes, end - at));
  }
  return Readable.from(chunks(), { objectMode: false });
}
