import { HandInError } from "../errors.js";
import { hashOf } from "../hash.js";
import { decodeText } from "./decode.js";
import type { HandInFile } from "./hand-in.js";
import { largestFileBytes, sizeText } from "./limits.js";

/** A file that exists only in memory. */
export function textFile(path: string, text: string): HandInFile {
  return { path, text: text.replace(/\r\n?/g, "\n"), readable: true, hash: hashOf(text) };
}

/** One stray control character, as pasting can leave in a comment, does not make a file binary. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, 65536);
  const controls = sample.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
  return controls > Math.max(1, sample.length / 50);
}

/** Most of a project's files are never looked at, so nothing is decoded or hashed before it is asked for. */
export function storedFile(path: string, bytes: Uint8Array): HandInFile {
  let text: string | undefined;
  let hash: string | undefined;
  let readable: boolean | undefined;
  const decoded = (): string => (text ??= decodeText(bytes));
  const isText = (): boolean => (readable ??= !looksBinary(decoded()));
  return {
    path,
    get readable() {
      return isText();
    },
    get text() {
      if (!isText()) throw new HandInError(`${path} is a binary file, not text.`);
      return decoded();
    },
    get hash() {
      return (hash ??= hashOf(bytes));
    },
  };
}

export function oversizedFile(path: string, size: number): HandInFile {
  return {
    path,
    readable: false,
    hash: hashOf("too large", String(size)),
    get text(): string {
      throw new HandInError(`${path} is too large: ${sizeText(size)}, and the limit is ${sizeText(largestFileBytes)}.`);
    },
  };
}
