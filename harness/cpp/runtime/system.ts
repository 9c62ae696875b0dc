import type { TextFile } from "../framework.js";
import { fileMeantBy } from "../includes.js";
import { limits } from "../limits.js";
import type { Recording } from "../recording.js";
import type { Guest, HostFunctions } from "./guest.js";

export const errno = {
  ok: 0,
  badDescriptor: 8,
  tooManyFiles: 33,
  noEntry: 44,
  notImplemented: 52,
  readOnly: 69,
} as const;
const rootDescriptor = 3;
const keptOutput = 4000;
const mostOpens = 1000;

/** As much of WASI as a C++ library needs: no clock, no entropy, and no file but copies of the hand-in's own. */
export class System {
  output = "";
  /** The library's last words before it aborts. */
  lastError = "";
  readonly opened: Recording["opened"] = [];
  /** The hand-in's files that were read, by their text. */
  readonly pathByText = new Map<string, string>();
  private readonly descriptors = new Map<number, { content: Buffer; position: number }>();
  private written = 0;

  constructor(
    private readonly guest: Guest,
    private readonly files: readonly TextFile[],
    private readonly folder: string,
  ) {}

  private buffers(vectors: number, count: number): Buffer[] {
    const words = this.guest.read("Uint32", vectors, count * 2);
    return Array.from({ length: count }, (_, index) => this.guest.bytes(words[index * 2]!, words[index * 2 + 1]!));
  }

  private answer(pointer: number, ...words: number[]): number {
    this.guest.write("Int32", pointer, words);
    return errno.ok;
  }

  private open(name: string, creates: boolean, result: number): number {
    if (this.opened.length >= mostOpens) return errno.tooManyFiles;
    if (creates) return errno.readOnly;
    const file = fileMeantBy(name, this.folder, this.files);
    this.opened.push({ name, path: file?.path, at: this.guest.locate() });
    if (!file) return errno.noEntry;
    this.guest.charge(file.text.length);
    this.pathByText.set(file.text.trim(), file.path);
    const descriptor = rootDescriptor + this.opened.length;
    this.descriptors.set(descriptor, { content: Buffer.from(file.text), position: 0 });
    return this.answer(result, descriptor);
  }

  readonly functions: HostFunctions = {
    fd_write: (descriptor, vectors, count, result) => {
      const buffers = this.buffers(vectors, count);
      const length = buffers.reduce((sum, buffer) => sum + buffer.length, 0);
      if ((this.written += length) > limits.outputBytes) {
        throw this.guest.fault(`The C++ prints more than ${limits.outputBytes / 1e6} MB`, "Is there an endless loop?");
      }
      if (this.output.length < keptOutput) this.output = (this.output + buffers.join("")).slice(0, keptOutput);
      if (descriptor === 2) this.lastError = (this.lastError + buffers.join("")).slice(-300);
      return this.answer(result, length);
    },
    fd_read: (descriptor, vectors, count, result) => {
      const file = this.descriptors.get(descriptor) ?? { content: Buffer.alloc(0), position: 0 };
      const start = file.position;
      for (const buffer of this.buffers(vectors, count))
        file.position += file.content.subarray(file.position).copy(buffer);
      return this.answer(result, file.position - start);
    },
    fd_seek: (descriptor, offset, whence, result) => {
      const file = this.descriptors.get(descriptor);
      if (!file) return errno.badDescriptor;
      file.position = Math.max(0, Number(offset) + ([0, file.position, file.content.length][whence] ?? 0));
      return this.answer(result, file.position, 0);
    },
    // Standard output passes for a terminal, so that it is flushed by line.
    fd_fdstat_get: (descriptor, result) =>
      descriptor < rootDescriptor ? this.answer(result, 2, 0, 0, 0, 0, 0) : this.answer(result, 3, 0, -1, -1, -1, -1),
    fd_close: (descriptor) => (this.descriptors.delete(descriptor) ? errno.ok : errno.badDescriptor),
    fd_prestat_get: (descriptor, result) =>
      descriptor === rootDescriptor ? this.answer(result, 0, 1) : errno.badDescriptor,
    fd_prestat_dir_name: (_, name) => void this.guest.bytes(name, 1).write("/"),
    path_open: (_folder, _lookup, name, length, flags, _rights, _inherited, _mode, result) =>
      this.open(this.guest.text(name, length), (flags & 1) !== 0, result),
    environ_sizes_get: (count, size) => this.answer(count, 0) + this.answer(size, 0),
    environ_get: () => errno.ok,
    clock_time_get: (_clock, _precision, result) => this.answer(result, 0, 0),
    random_get: (pointer, length) => void this.guest.bytes(pointer, length).fill(0x5a),
    proc_exit: (code) => {
      throw this.guest.fault(`The C++ ends the program with exit(${code})`);
    },
  };
}
