import type { Colour, Pixels, Texture } from "../render/draw-list.js";

/** A picture from the colour at each texel's centre. */
export function paint(
  size: number,
  colourAt: (u: number, v: number) => Colour,
  precision: "byte" | "float" = "byte",
): Pixels {
  const data = precision === "float" ? new Float32Array(4 * size ** 2) : new Uint8ClampedArray(4 * size ** 2);
  const full = precision === "float" ? 1 : 255;
  for (let texel = 0; texel < size ** 2; texel++) {
    const colour = colourAt(((texel % size) + 0.5) / size, (Math.floor(texel / size) + 0.5) / size);
    for (let channel = 0; channel < 4; channel++) data[4 * texel + channel] = full * colour[channel]!;
  }
  return { width: size, height: size, data: data instanceof Float32Array ? data : new Uint8Array(data.buffer) };
}

const mostFlatTextures = 2000;
const flatTextures = new Map<string, Texture>();

/** The same colour gives the same object, so it travels to the page once. */
export function flatTexture(colour: Colour): Texture {
  const key = colour.join();
  if (flatTextures.size > mostFlatTextures) flatTextures.clear();
  if (!flatTextures.has(key)) flatTextures.set(key, { image: paint(1, () => colour, "float") });
  return flatTextures.get(key)!;
}

/** A float texture that is linear in u and v, so that filtering is exact except within 0.01 of its edges. */
export const linearTexture = (colourAt: (u: number, v: number) => Colour): Texture => ({
  image: paint(64, colourAt, "float"),
});

export function mixColours(from: Colour, to: Colour, share: number): Colour {
  const clamped = Math.min(1, Math.max(0, share));
  const channel = (index: 0 | 1 | 2 | 3): number => from[index] + clamped * (to[index] - from[index]);
  return [channel(0), channel(1), channel(2), channel(3)];
}

function lattice(x: number, y: number, salt: number): number {
  const mixed = Math.imul(x, 374761393) + Math.imul(y, 668265263) + Math.imul(salt, 1274126177);
  const scrambled = Math.imul(mixed ^ (mixed >>> 13), 1103515245);
  return ((scrambled ^ (scrambled >>> 16)) >>> 0) / 2 ** 32;
}

function valueNoise(u: number, v: number, cells: number, salt: number): number {
  const [x, y] = [Math.floor(u * cells), Math.floor(v * cells)];
  const ease = (fraction: number): number => fraction * fraction * (3 - 2 * fraction);
  const [across, up] = [ease(u * cells - x), ease(v * cells - y)];
  const row = (at: number): number =>
    lattice(x % cells, at % cells, salt) * (1 - across) + lattice((x + 1) % cells, at % cells, salt) * across;
  return row(y) * (1 - up) + row(y + 1) * up;
}

/** Cloudy values from 0 to 1 that tile. `cells` is how many blobs fit across, and `salt` picks the pattern. */
export function noise(u: number, v: number, cells: number, salt: number = 0): number {
  return (
    (4 * valueNoise(u, v, cells, salt) +
      2 * valueNoise(u, v, 2 * cells, salt + 101) +
      valueNoise(u, v, 4 * cells, salt + 202)) /
    7
  );
}
