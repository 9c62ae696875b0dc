import type { Colour, Draw, DrawState } from "./draw-list.js";
import type { Gpu } from "./gpu.js";
import { colourAt } from "./pixels.js";

/** Undefined where the fragment was discarded, or nothing was drawn. Colours are not clamped. */
export type Probed = Colour | undefined;

/**
 * No probe fails this test. A picture that is drawn in this state, on a float frame, reuses the machine code that the
 * renderer made for the probes, which saves a tenth of a hand-in's time.
 */
export const probeState: DrawState = { depthTest: "LEQUAL" };

const untouched = -12345;
const side = 16;
const placeOf = (index: number): [x: number, y: number] => [index % side, Math.floor(index / side) % side];
const states = Array.from({ length: side ** 2 }, (_, index): DrawState => ({
  ...probeState,
  viewport: [...placeOf(index), 1, 1],
}));

/** Plays each draw on a single pixel of its own. */
export async function probe(gpu: Gpu, draws: readonly Draw[]): Promise<Probed[]> {
  const batches = Array.from({ length: Math.ceil(draws.length / side ** 2) }, (_, batch) =>
    draws.slice(batch * side ** 2, (batch + 1) * side ** 2),
  );
  // A request of its own for each, so that a long search stays far below the limit on one request.
  const frames = await Promise.all(
    batches.map((batch) =>
      gpu.read({
        width: side,
        height: side,
        precision: "float",
        steps: [
          { kind: "clear", colour: [untouched, untouched, untouched, untouched] },
          ...batch.map((draw, index): Draw => ({ ...draw, state: states[index] })),
        ],
      }),
    ),
  );
  return draws.map((_, index) => {
    const colour = colourAt(frames[Math.floor(index / side ** 2)]!, ...placeOf(index));
    return colour[3] === untouched ? undefined : colour;
  });
}
