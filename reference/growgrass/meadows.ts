import { once } from "fragmark";
import { lathe, surface } from "fragmark/scene";

/** Few triangles, so that single blades show. No normal is near z, where more than one blade is correct. */
export const meadows = once(() => ({
  hills: surface(11, 9, (u, v) => [4 * u + 1, 0.3 * Math.sin(7 * u) * Math.cos(5 * v) - 1, 2 - 3 * v]),
  mound: lathe(14, 5, (v) => [1.6 - 1.5 * v, 1.5 * v - 0.5 * v * v]),
}));
