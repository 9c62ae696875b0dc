import { hashOf } from "../hash.js";
import { oncePer } from "../once.js";

/** A repeatable stream of numbers. */
export class Random {
  private drawn = 0;

  constructor(private readonly seed: string) {}

  between(low: number, high: number): number {
    const fraction = parseInt(hashOf(this.seed, String(this.drawn++)).slice(0, 8), 16) / 2 ** 32;
    return low + fraction * (high - low);
  }

  /** Rounded, so that a message can quote the value exactly. */
  decimal(low: number, high: number, decimals: number = 1): number {
    return Number(this.between(low, high).toFixed(decimals));
  }

  integer(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }
}

const madeBySeed = oncePer<object, Map<number, unknown>>(() => new Map());

export function seeded<Value>(seed: number, make: (random: Random) => Value): Value {
  const made = madeBySeed(make);
  if (!made.has(seed)) made.set(seed, make(new Random(String(seed))));
  return made.get(seed) as Value;
}
