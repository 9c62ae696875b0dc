import { HandInError, type SourceLocation, UnsupportedError } from "../../errors.js";
import type { Executable } from "../framework.js";
import { limits } from "../limits.js";

export type HostFunctions = Record<string, (...args: number[]) => number | void>;

export interface GuestExports {
  memory: WebAssembly.Memory;
  __stack_pointer: WebAssembly.Global;
  malloc(size: number): number;
}

/** The running program, as host functions see it: its memory, and the line that it is at. */
export class Guest {
  exports!: GuestExports;
  private recordedBytes = 0;

  constructor(private readonly lines: Executable["lines"]) {}

  /** Not to be kept: a view goes stale when the memory grows. */
  get view(): DataView {
    return new DataView(this.exports.memory.buffer);
  }

  bytes(pointer: number, length: number): Buffer {
    const { buffer } = this.exports.memory;
    if (length !== 0 && pointer === 0) throw this.fault("The C++ crashes: it passes a null pointer");
    if (pointer < 0 || length < 0 || pointer + length > buffer.byteLength) {
      throw this.fault("The C++ crashes: it passes a pointer or a size that is out of bounds");
    }
    return Buffer.from(buffer, pointer, length);
  }

  /** Without a length, up to the terminating zero. */
  text(pointer: number, length: number = -1): string {
    if (length < 0) length = Buffer.from(this.exports.memory.buffer).indexOf(0, pointer) - pointer;
    return this.bytes(pointer, length).toString();
  }

  read(kind: "Int32" | "Uint32" | "Float32", pointer: number, count: number): number[] {
    this.bytes(pointer, count * 4);
    const { view } = this;
    return Array.from({ length: count }, (_, index) => view[`get${kind}`](pointer + index * 4, true));
  }

  write(kind: "Uint8" | "Int32" | "Float32" | "Float64", pointer: number, values: readonly number[]): void {
    const size = Number(kind.replace(/\D/g, "")) / 8;
    this.bytes(pointer, values.length * size);
    values.forEach((value, index) => this.view[`set${kind}`](pointer + index * size, value, true));
  }

  allocate(content: Uint8Array): number {
    const pointer = this.exports.malloc(content.length || 1);
    this.bytes(pointer, content.length).set(content);
    return pointer;
  }

  /** Counts memory that the host keeps on the program's behalf. */
  charge(bytes: number): void {
    if ((this.recordedBytes += Math.max(0, bytes)) <= limits.recordedMegabytes << 20) return;
    throw this.fault(`The C++ gives OpenGL more than ${limits.recordedMegabytes} MB of data`);
  }

  /** The innermost line of the hand-in in a stack trace. */
  locate(stack: string = new Error().stack ?? ""): SourceLocation | undefined {
    for (const [, address] of stack.matchAll(/wasm-function\[\d+\]:(0x[0-9a-f]+)/g)) {
      let [low, high] = [0, this.lines.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.lines[middle]!.offset <= Number(address)) low = middle + 1;
        else high = middle;
      }
      const row = this.lines[low - 1];
      if (row?.path) return { path: row.path, line: row.line };
    }
    return undefined;
  }

  /** `what` is a sentence without its full stop: the place is added to it. */
  fault(what: string, question: string = "", at: SourceLocation | undefined = this.locate()): HandInError {
    return new HandInError(placed(what, question, at), at ? [{ message: what, at }] : []);
  }

  unsupported(what: string, why: string): UnsupportedError {
    const at = this.locate();
    return new UnsupportedError(placed(what, why, at), at ? [{ message: what, at }] : []);
  }

  lacks(feature: string): UnsupportedError {
    return this.unsupported(`The C++ uses ${feature}`, "fragmark has no stand-in for it.");
  }
}

function placed(what: string, sequel: string, at?: SourceLocation): string {
  return `${what}${at ? ` (${at.path}:${at.line})` : ""}. ${sequel}`.trimEnd();
}
