import { PNG } from "pngjs";
import { messageOf, UsageError } from "../errors.js";
import type { Pixels } from "../render/draw-list.js";

const headerBytes = 18;
const largestSide = 8192;
const longestRun = 128;

function flipped({ width, height, data }: Pixels): Pixels {
  const rows = new Uint8Array(data.length);
  for (let row = 0; row < height; row++)
    rows.set(data.subarray(row * width * 4, (row + 1) * width * 4), (height - 1 - row) * width * 4);
  return { width, height, data: rows };
}

/** Reads true-colour, grey and colour-mapped TGA, plain or run-length coded, and a PNG that was only renamed. */
export function readTga(path: string, bytes: Uint8Array): Pixels {
  const refuse = (problem: string): never => {
    throw new UsageError(`${path}: ${problem}.`);
  };
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (file.length < headerBytes + 1) refuse("this is too short to be a TGA picture");
  if (file.toString("latin1", 1, 4) === "PNG") {
    if (file.length < 24 || Math.max(file.readUInt32BE(16), file.readUInt32BE(20)) > largestSide)
      refuse(`a picture may be at most ${largestSide} pixels a side`);
    try {
      return flipped(PNG.sync.read(file));
    } catch (error) {
      refuse(`this is a damaged PNG (${messageOf(error)})`);
    }
  }

  const [type, bits, descriptor] = [file[2]!, file[16]!, file[17]!];
  const [width, height] = [file.readUInt16LE(12), file.readUInt16LE(14)];
  const [isMapped, isPacked] = [type % 8 === 1, type > 8];
  const map = {
    start: headerBytes + file[0]!,
    first: file.readUInt16LE(3),
    length: file[1] ? file.readUInt16LE(5) : 0,
    size: Math.ceil(file[7]! / 8),
  };
  const depths = { 1: [8], 2: [15, 16, 24, 32], 3: [8] }[type % 8];
  if (type > 11 || !depths?.includes(bits) || (isMapped && (map.size < 2 || map.size > 4)))
    refuse(`this is not a TGA picture that fragmark reads (type ${type}, ${bits} bits)`);
  if (Math.min(width, height) < 1 || Math.max(width, height) > largestSide)
    refuse(`the picture is ${width} by ${height}; each side must be from 1 to ${largestSide}`);
  const size = Math.ceil(bits / 8);
  const cutShort = (): never => refuse("the file ends before its last pixel");
  if (width * height > file.length * (isPacked ? longestRun : 1)) cutShort();

  const data = new Uint8Array(width * height * 4);
  const put = (pixel: number, from: number, length: number): void => {
    if (from + length > file.length) cutShort();
    const x = descriptor & 0x10 ? width - 1 - (pixel % width) : pixel % width;
    const to = (pixel - (pixel % width) + x) * 4;
    for (let channel = 0; channel < 3; channel++) {
      data[to + channel] =
        length === 2
          ? (((file.readUInt16LE(from) >> (10 - 5 * channel)) & 31) * 255) / 31
          : file[length === 1 ? from : from + 2 - channel]!;
    }
    data[to + 3] = length === 4 ? file[from + 3]! : 255;
  };
  let offset = map.start + map.length * map.size;
  for (let pixel = 0; pixel < width * height;) {
    const packet = isPacked ? (file[offset++] ?? cutShort()) : 0;
    const repeats = packet >= longestRun;
    for (let left = (packet % longestRun) + 1; left > 0 && pixel < width * height; left--, pixel++) {
      if (isMapped) put(pixel, map.start + Math.max(0, (file[offset] ?? cutShort()) - map.first) * map.size, map.size);
      else put(pixel, offset, size);
      if (!repeats || left === 1) offset += size;
    }
  }
  return descriptor & 0x20 ? flipped({ width, height, data }) : { width, height, data };
}
