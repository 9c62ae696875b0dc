import type { Program } from "../glsl/program.js";
import { hashOf } from "../hash.js";
import {
  arrayTypeOf,
  arrayTypes,
  bytesOf,
  isPackedArray,
  type Reply,
  type Request,
  type TypedArray,
} from "./protocol.js";

/** Scenes are the same for every hand-in, so a page keeps arrays up to this size between hand-ins. */
const keptBytes = 24 * 2 ** 20;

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
  private readonly arrays = new Map<string, number>();
  private readonly programs = new Set<string>();
  private forget: string[] = [];

  pack(command: Request["command"], args: readonly unknown[]): Request {
    const shared: Request["shared"] = {};
    const shareArray = (array: TypedArray): string => {
      const name = nameOf(array);
      if (!this.arrays.delete(name)) {
        shared[name] = { $array: arrayTypeOf(array), base64: Buffer.from(bytesOf(array)).toString("base64") };
      }
      this.arrays.set(name, array.byteLength);
      return name;
    };
    const shareProgram = (program: Program): string => {
      const name = nameOf(program);
      if (!this.programs.has(name)) shared[name] = program;
      this.programs.add(name);
      return name;
    };
    const json = JSON.stringify(args, function (this: Record<string, unknown>, key, value: unknown) {
      // A Buffer has already been through its toJSON by now.
      const original = this[key];
      if (ArrayBuffer.isView(original)) return { $shared: shareArray(original as TypedArray) };
      if (key === "program" && this.kind === "draw") return { $shared: shareProgram(value as Program) };
      return typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value;
    });
    return { command, args: json, shared, forget: this.forget.splice(0) };
  }

  endHandIn(): void {
    this.forget.push(...this.programs);
    this.programs.clear();
    let bytes = [...this.arrays.values()].reduce((sum, size) => sum + size, 0);
    for (const [name, size] of this.arrays) {
      if (bytes <= keptBytes) break;
      this.arrays.delete(name);
      this.forget.push(name);
      bytes -= size;
    }
  }
}

export function unpackReply(json: string): Reply {
  return JSON.parse(json, (_key, value: unknown) =>
    isPackedArray(value)
      ? new arrayTypes[value.$array](new Uint8Array(Buffer.from(value.base64, "base64")).buffer)
      : value,
  ) as Reply;
}
