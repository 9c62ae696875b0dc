import { type Explanation } from "fragmark";
import type { Scene } from "./scene.js";
import { type Place, type Trace } from "./trace.js";

/** What was measured. It is a fault if it names a `mistake`. */
export interface Finding extends Explanation {
  message: string;
  /** What a fault still earns. */
  points?: number;
  /** Something was not seen to happen. Reading, unlike running, may have overlooked it. */
  absence?: boolean;
  /** Why the fault may be none. */
  unsure?: string;
}

export type LoopCheck = (trace: Trace, scene: Scene) => Finding;

export const linesOf = (...steps: readonly { at?: Place }[]): Place[] => steps.flatMap(({ at }) => at ?? []);
