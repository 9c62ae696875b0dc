import { HandInError } from "../errors.js";
import { hashOf } from "../hash.js";
import { decodeText } from "./decode.js";
import type { HandInFile } from "./hand-in.js";
import { largestFileBytes, sizeText } from "./limits.js";

/** A file that exists only in memory. */
export function textFile(path: string, text: string): HandInFile {
  return { path, text: text.replace(/\r\n?/g, "\n"), readable: true, hash: hashOf(text) };
}

function looksBinary(text: string): boolean {
  // eslint-disable-next-line no-control-regex
  const controls = text.slice(0, 4096).match(/[\x01-\x08\x0e-\x19]/g)?.length ?? 0;
  return text.includes("\0") || controls > Math.max(4, Math.min(text.length, 4096) / 50);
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
