import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { PNG } from "pngjs";
import { UsageError } from "../errors.js";
import { readTga } from "./tga.js";

const header = ({ type, bits, width, height, top = false, id = 0 }) => [
  id,
  0,
  type,
  ...Array(9).fill(0),
  width,
  0,
  height,
  0,
  bits,
  top ? 0x20 : 0,
  ...Array(id).fill(7),
];

/** Equal neighbours become a run, and any other pixel a packet of its own. */
function packed(pixels) {
  const packets = [];
  for (const pixel of pixels) {
    const last = packets.at(-1);
    if (last?.pixel.join() === pixel.join()) last.count++;
    else packets.push({ pixel, count: 1 });
  }
  return packets.flatMap(({ pixel, count }) => [count > 1 ? 127 + count : 0, ...pixel]);
}

test("reads back any picture, plain or packed, from either origin", () => {
  const side = fc.integer({ min: 1, max: 6 });
  const form = fc.record({
    type: fc.constantFrom(2, 10),
    bits: fc.constantFrom(24, 32),
    width: side,
    height: side,
    top: fc.boolean(),
    id: fc.nat(5),
  });
  const colour = fc.constantFrom([255, 0, 10, 128], [1, 2, 3, 4], [9, 200, 90, 255]);
  fc.assert(
    fc.property(form, fc.array(colour, { minLength: 36, maxLength: 36 }), (given, colours) => {
      const rows = Array.from({ length: given.height }, (_, row) =>
        colours.slice(row * given.width, (row + 1) * given.width),
      );
      const stored = (given.top ? rows.toReversed() : rows)
        .flat()
        .map(([r, g, b, a]) => [b, g, r, a].slice(0, given.bits / 8));
      const { data } = readTga(
        "a.tga",
        Uint8Array.from([...header(given), ...(given.type === 10 ? packed(stored) : stored.flat())]),
      );
      expect([...data]).toEqual(rows.flat().flatMap(([r, g, b, a]) => [r, g, b, given.bits === 32 ? a : 255]));
    }),
    { seed: 1 },
  );
});

test("reads grey, 16-bit and colour-mapped pixels", () => {
  const one = (bytes) => [...readTga("a.tga", Uint8Array.from(bytes)).data];
  const size = { width: 1, height: 1 };
  expect(one([...header({ ...size, type: 3, bits: 8 }), 70])).toEqual([70, 70, 70, 255]);
  expect(one([...header({ ...size, type: 2, bits: 16 }), 0x00, 0x7c])).toEqual([255, 0, 0, 255]);
  const mapped = Object.assign(header({ ...size, type: 1, bits: 8 }), { 1: 1, 5: 2, 7: 24 });
  expect(one([...mapped, 0, 0, 0, 3, 2, 1, 1])).toEqual([1, 2, 3, 255]);
});

test("reads a PNG that was only renamed, bottom row first", () => {
  const png = Object.assign(new PNG({ width: 1, height: 2 }), { data: Buffer.from([1, 2, 3, 255, 4, 5, 6, 255]) });
  expect([...readTga("a.tga", PNG.sync.write(png)).data]).toEqual([4, 5, 6, 255, 1, 2, 3, 255]);
});

test("names a file that is cut short", () => {
  const bytes = Uint8Array.from([...header({ type: 10, bits: 24, width: 4, height: 4 }), 0x81, 1, 2, 3]);
  expect(() => readTga("a.tga", bytes)).toThrow("a.tga: the file ends before its last pixel.");
});

test("damaged bytes give a picture or a message", () => {
  const sound = [...header({ type: 10, bits: 24, width: 2, height: 2 }), 0x81, 1, 2, 3, 1, 4, 5, 6, 7, 8, 9];
  fc.assert(
    fc.property(
      fc.dictionary(fc.nat(sound.length - 1).map(String), fc.oneof(fc.nat(11), fc.nat(255)), { maxKeys: 3 }),
      (changes) => {
        try {
          const { width, height, data } = readTga("a.tga", Uint8Array.from(Object.assign([...sound], changes)));
          return data.length === 4 * width * height;
        } catch (error) {
          return error instanceof UsageError;
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
