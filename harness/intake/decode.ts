import { isUtf8 } from "node:buffer";
import chardet from "chardet";
import iconv from "iconv-lite";

export interface TextEncoding {
  name: string;
  byteOrderMark: boolean;
}

const byteOrderMarks: [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const sampleBytes = 4096;

/** Code is mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, sampleBytes);
  if (!sample.includes(0)) return undefined;
  const zeroShare = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  if (odd > 0.4 && even < 0.05) return "utf-16le";
  return even > 0.4 && odd < 0.05 ? "utf-16be" : undefined;
}

/** One pasted byte of another encoding should not garble all the other accents. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const foreign =
    Buffer.from(bytes.subarray(0, 64 * sampleBytes))
      .toString()
      .match(/[^\p{ASCII}]/gu) ?? [];
  return foreign.filter((character) => character === "\ufffd").length * 4 < foreign.length;
}

function legacyCodePage(bytes: Uint8Array): string {
  // Lines of plain code would drown the few words that tell the language.
  const lines = Buffer.from(bytes)
    .toString("latin1")
    .split(/[\r\n]/);
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  // Some Japanese characters end in a backslash's byte, which would join the next line to their comment.
  if (/[\x81-\x9f\xe0-\xea]\\$/m.test(telling)) return "shift_jis";
  const sample = Buffer.from(telling.slice(0, sampleBytes), "latin1");
  for (const { name, confidence } of chardet.analyse(sample)) {
    // A wrong double-byte guess would swallow the ASCII character after each accent.
    const doubleByte = /^(Shift_JIS|EUC|Big5|GB)/.test(name);
    if (name.startsWith("UTF") || (doubleByte && confidence < 50) || !iconv.encodingExists(name)) continue;
    if (name === "ISO-8859-1") return "windows-1252";
    if (name === "ISO-8859-2" && !/[\xa9\xb9\xbb\xbe]/.test(telling)) return "windows-1250";
    return name;
  }
  return "windows-1252";
}

export function detectEncoding(bytes: Uint8Array): TextEncoding {
  const marked = byteOrderMarks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { name: marked[0], byteOrderMark: true };
  return {
    name: unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? "utf-8" : legacyCodePage(bytes)),
    byteOrderMark: false,
  };
}

/** Text in any usual encoding, with `\n` line ends, and without byte-order marks or end-of-file padding. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = iconv.decode(buffer, detectEncoding(bytes).name);
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text.charAt(end - 1))) end--;
  return text
    .slice(0, end)
    .replaceAll("\ufeff", "")
    .replace(/\r\r?\n|\r/g, "\n");
}
