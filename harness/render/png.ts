import { PNG } from "pngjs";
import type { Pixels } from "./draw-list.js";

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
