import pixelmatch from "pixelmatch";
import type { Pixels } from "../draw-list.js";
import type { Comparison } from "../gpu.js";
import { opaqueTopDown } from "../pixels.js";
import { fromBase64 } from "./base64.js";

const shown = new WeakMap<object, Uint8ClampedArray<ArrayBuffer>>();

/** Expected pictures come back for every hand-in, so each is converted once. */
function asShown(pixels: Pixels): Uint8ClampedArray<ArrayBuffer> {
  if (!shown.has(pixels.data)) shown.set(pixels.data, opaqueTopDown(pixels));
  return shown.get(pixels.data)!;
}

interface Difference {
  expected: object;
  colourDistance: number;
  count: number;
  picture: Uint8ClampedArray<ArrayBuffer>;
}

const differences = new WeakMap<Pixels, Difference>();

/** Counting takes nearly as long as drawing the difference too, and a frame that differs is usually shown. */
function differenceOf(actual: Pixels, expected: Pixels, colourDistance: number): Difference {
  const known = differences.get(actual);
  if (known?.expected === expected.data && known.colourDistance === colourDistance) return known;
  const picture = new Uint8ClampedArray(actual.data.length);
  // Nothing here is anti-aliased, and a fine pattern would be mistaken for it and skipped.
  const options = { threshold: colourDistance, includeAA: true };
  const count = pixelmatch(asShown(expected), asShown(actual), picture, actual.width, actual.height, options);
  differences.set(actual, { expected: expected.data, colourDistance, count, picture });
  return differences.get(actual)!;
}

export function compare(actual: Pixels, expected: Pixels, colourDistance: number): Comparison {
  const [ours, theirs] = [new Uint32Array(asShown(actual).buffer), new Uint32Array(asShown(expected).buffer)];
  let identical = ours.length === theirs.length;
  for (let index = 0; identical && index < ours.length; index++) identical = ours[index] === theirs[index];
  return {
    identical,
    differingPixels: identical || colourDistance >= 1 ? 0 : differenceOf(actual, expected, colourDistance).count,
  };
}

const canvas = document.createElement("canvas");
const context = canvas.getContext("2d", { alpha: false, willReadFrequently: true })!;

function encode(rgba: Uint8ClampedArray<ArrayBuffer>, { width, height }: Pixels): Uint8Array {
  Object.assign(canvas, { width, height });
  context.putImageData(new ImageData(rgba, width, height), 0, 0);
  return fromBase64(canvas.toDataURL("image/png").split(",")[1]!);
}

export function picturePng(pixels: Pixels): Uint8Array {
  return encode(asShown(pixels), pixels);
}

export function differencePng(actual: Pixels, expected: Pixels, colourDistance: number): Uint8Array {
  return encode(differenceOf(actual, expected, colourDistance).picture, actual);
}
