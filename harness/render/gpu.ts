import type { Draw, DrawList, Pixels } from "./draw-list.js";
import type { Emitted } from "./emitted.js";

export interface Comparison {
  differingPixels: number;
  /** Not one channel of one pixel differs. */
  identical: boolean;
}

/** Rendering for one hand-in. Code that hangs or does not link makes a call throw a HandInError. */
export interface Gpu {
  /** Plays a list and fetches its pixels. Keep such frames tiny. */
  read(list: DrawList): Promise<Pixels>;
  /** Several frames in one round trip. */
  readAll(lists: readonly DrawList[]): Promise<Pixels[]>;
  /** What a draw's geometry shader emits for each input primitive. Keep such meshes small. */
  emitted(draw: Draw): Promise<Emitted[]>;
  /** Plays a list and compares its colours, but not its alpha, with pixelmatch. The frame stays in the page. */
  compare(list: DrawList, expected: Pixels, colourDistance: number): Promise<Comparison>;
  /** The frame as an opaque PNG, with the difference picture if `against` is given. */
  photograph(
    list: DrawList,
    against?: { expected: Pixels; colourDistance: number },
  ): Promise<{ actual: Uint8Array; difference?: Uint8Array }>;
}
