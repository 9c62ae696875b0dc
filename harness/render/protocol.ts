import type { Program } from "../glsl/program.js";
import type { EmittedBatch } from "./assembly.js";
import type { Draw, DrawList, Pixels } from "./draw-list.js";
import type { Comparison } from "./gpu.js";
import type { Entry } from "./value-table.js";

/** The page remembers its last few frames by number, so one that is compared and then photographed is drawn once. */
export interface NumberedList {
  number: number;
  list: DrawList;
}

/** What the page can be asked. Typed arrays and programs in the arguments travel once, and by name afterwards. */
export interface PageCommands {
  describe(): string;
  read(lists: readonly DrawList[]): Pixels[];
  /** Plays frames, and geometry draws, and returns only how many milliseconds that took. */
  rehearse(steps: readonly (DrawList | Draw)[]): number;
  emit(draw: Draw): EmittedBatch[];
  compare(frame: NumberedList, expected: Pixels, colourDistance: number): Comparison;
  photograph(
    frame: NumberedList,
    against: { expected: Pixels; colourDistance: number } | null,
  ): { actual: Uint8Array; difference?: Uint8Array };
}

export const arrayTypes = { Uint8Array, Uint32Array, Float32Array };
export type TypedArray = Uint8Array | Uint32Array | Float32Array;

export interface PackedArray {
  $array: keyof typeof arrayTypes;
  base64: string;
}

export type Call = {
  [Command in keyof PageCommands]: { command: Command; args: Parameters<PageCommands[Command]> };
}[keyof PageCommands];

/** It is answered with a `Reply` for each call. */
export interface Request {
  /** The list of calls, as `tabulate` writes it. */
  calls: Entry[];
  shared: Record<string, PackedArray | Program>;
  /** Dropped before anything else happens. */
  forget: string[];
}

export interface Failure {
  /** `hand-in` and `unsupported` become the errors of those names. */
  cause: "lost" | "hand-in" | "unsupported" | "bug";
  message: string;
  at?: { path: string; line: number };
}

export type Reply = { value: unknown } | { failure: Failure };

/** `instanceof` fails on arrays from another realm, such as a test runner's. */
export function arrayTypeOf(array: TypedArray): keyof typeof arrayTypes {
  return array[Symbol.toStringTag];
}

export function bytesOf(array: TypedArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function isPackedArray(value: unknown): value is PackedArray {
  return typeof value === "object" && value !== null && "$array" in value;
}
