import type { Program } from "../../glsl/program.js";
import { PageFailure } from "./failure.js";

/** For all the loops of one vertex, primitive or fragment together. A ray marcher takes some tens of thousands. */
const maxTurns = 2 ** 18;
/** For all of a draw's invocations together. */
const maxTurnsPerDraw = 2 ** 28;
export const firstBudget = 2 ** 6;

/** Invocations that used up their budget. */
export interface Overrun {
  count: number;
  /** Of the first of them: its index, and the number of the loop to blame. */
  index: number;
  loop: number;
}

/** Scans invocations for those that name a loop. */
export function findOverrun(invocations: number, loopAt: (index: number) => number): Overrun | undefined {
  let overrun: Overrun | undefined;
  for (let index = 0; index < invocations; index++) {
    const loop = loopAt(index);
    if (loop > 0) (overrun ??= { count: 0, index, loop }).count++;
  }
  return overrun;
}

function stop(program: Program, { loop }: Overrun, what: string): never {
  const { stage, at } = program.loops![loop - 1]!;
  const message = `The loop on line ${at.line} of ${at.path} ${what.replace("@", stage === "geometry" ? "primitive" : stage)}`;
  throw new PageFailure({ cause: "hand-in", message, at });
}

/**
 * Finds a budget of turns within which every invocation ends, or fails the hand-in. The full budget on a whole frame
 * would take minutes, so all invocations get a small one, and a single one that needs more gets the full one.
 */
export function settleBudget(program: Program, run: (budget: number, only?: number) => Overrun | undefined): number {
  for (let budget = firstBudget; ; budget *= 4) {
    const overrun = run(budget);
    if (!overrun) return budget;
    const endless = budget >= maxTurns ? overrun : run(maxTurns, overrun.index);
    if (endless) stop(program, endless, `does not end: it was stopped after ${maxTurns} turns for one @.`);
    if (overrun.count * budget >= maxTurnsPerDraw) {
      stop(
        program,
        overrun,
        `is too long: it takes over ${budget} turns for each @, ${overrun.count} times in one draw.`,
      );
    }
  }
}
