import type { Colour, Pixels } from "./draw-list.js";

const scaleOf = (data: Pixels["data"]): number => (data.BYTES_PER_ELEMENT === 1 ? 255 : 1);

/** The colour at a pixel, counted from the bottom left, with 1 for a full channel. */
export function colourAt({ width, data }: Pixels, x: number, y: number): Colour {
  const [start, scale] = [(y * width + x) * 4, scaleOf(data)];
  return [data[start]! / scale, data[start + 1]! / scale, data[start + 2]! / scale, data[start + 3]! / scale];
}

/** A frame as a screen shows it: bytes, top row first, and no alpha. */
export function opaqueTopDown({ width, height, data }: Pixels): Uint8ClampedArray<ArrayBuffer> {
  const shown = new Uint8ClampedArray(data.length);
  const [rowLength, scale] = [width * 4, 255 / scaleOf(data)];
  for (let row = 0; row < height; row++) {
    const [from, to] = [row * rowLength, (height - 1 - row) * rowLength];
    if (scale === 1) shown.set(data.subarray(from, from + rowLength), to);
    else for (let index = 0; index < rowLength; index++) shown[to + index] = scale * data[from + index]!;
  }
  for (let alpha = 3; alpha < shown.length; alpha += 4) shown[alpha] = 255;
  return shown;
}
