import { PNG } from "pngjs";
import type { Pixels } from "./draw-list.js";
import { opaqueTopDown } from "./pixels.js";

/** The frame as a screen shows it, without its alpha. */
export function encodePng(pixels: Pixels): Uint8Array {
  const png = new PNG({ width: pixels.width, height: pixels.height });
  png.data = Buffer.from(opaqueTopDown(pixels).buffer);
  return PNG.sync.write(png, { colorType: 2, filterType: 1, deflateLevel: 6, deflateStrategy: 0 });
}

export function decodePng(bytes: Uint8Array): Pixels {
  return fromTopDown(PNG.sync.read(Buffer.from(bytes)));
}

/** Picture files hold the top row first. */
export function fromTopDown({
  width,
  height,
  data: topDown,
}: {
  width: number;
  height: number;
  data: Uint8Array;
}): Pixels {
  const data = new Uint8Array(topDown.length);
  const rowLength = width * 4;
  for (let row = 0; row < height; row++) {
    data.set(topDown.subarray(row * rowLength, (row + 1) * rowLength), (height - 1 - row) * rowLength);
  }
  return { width, height, data };
}
