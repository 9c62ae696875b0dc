import type { Program } from "../glsl/program.js";
import { hashOf } from "../hash.js";
import {
  arrayTypeOf,
  arrayTypes,
  bytesOf,
  isPackedArray,
  type Call,
  type Reply,
  type Request,
  type TypedArray,
} from "./protocol.js";
import { tabulate } from "./value-table.js";

/** Scenes are the same for every hand-in, so a page keeps this much of what it used last. None of it can change. */
const keptBytes = 24 * 2 ** 20;
/** Rough costs in the browser, beyond the data itself. */
const bytesPerProgram = 2 * 2 ** 20;
const bytesPerObject = 4096;

const names = new WeakMap<object, string>();

function nameOf(value: TypedArray | Program): string {
  let name = names.get(value);
  if (!name) {
    name = ArrayBuffer.isView(value) ? hashOf(arrayTypeOf(value), bytesOf(value)) : hashOf(JSON.stringify(value));
    names.set(value, name);
  }
  return name;
}

/** Tracks which arrays and programs one page holds, so that each is sent once. */
export class SharedData {
  /** Sizes by name, least recently used first. */
  private readonly held = new Map<string, number>();
  private readonly forget: string[] = [];

  pack(calls: readonly Call[]): Request {
    const shared: Request["shared"] = {};
    const share = (value: TypedArray | Program): string => {
      const name = nameOf(value);
      const isArray = ArrayBuffer.isView(value);
      if (!this.held.delete(name)) {
        shared[name] = isArray
          ? { $array: arrayTypeOf(value), base64: Buffer.from(bytesOf(value)).toString("base64") }
          : value;
      }
      this.held.set(name, isArray ? value.byteLength + bytesPerObject : bytesPerProgram);
      return name;
    };
    return { calls: tabulate(calls, share), shared, forget: this.forget.splice(0) };
  }

  endHandIn(): void {
    let bytes = [...this.held.values()].reduce((sum, size) => sum + size, 0);
    for (const [name, size] of this.held) {
      if (bytes <= keptBytes) break;
      this.held.delete(name);
      this.forget.push(name);
      bytes -= size;
    }
  }
}

export function unpackReplies(json: string): Reply[] {
  return JSON.parse(json, (_key, value: unknown) =>
    isPackedArray(value)
      ? new arrayTypes[value.$array](new Uint8Array(Buffer.from(value.base64, "base64")).buffer)
      : value,
  ) as Reply[];
}
