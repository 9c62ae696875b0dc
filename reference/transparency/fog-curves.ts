export type Sample = readonly [depth: number, amount: number];

export interface Fit {
  /** "linear, from 5.0 to 20.0" */
  description: string;
  amountAt(depth: number): number;
  /** The largest gap between the curve and a sample. */
  error: number;
}

const short = (value: number): number => Number(value.toPrecision(2));

/** Each model is a straight line in the depth, once its amount has been straightened. */
const models = [
  {
    straighten: (amount: number) => amount,
    bend: (line: number) => line,
    describe: (slope: number, start: number) => `linear, from depth ${short(start)} to ${short(start + 1 / slope)}`,
  },
  {
    straighten: (amount: number) => -Math.log(1 - amount),
    bend: (line: number) => 1 - Math.exp(-Math.max(0, line)),
    describe: (slope: number) => `exponential, with density ${short(slope)}`,
  },
  {
    straighten: (amount: number) => Math.sqrt(-Math.log(1 - amount)),
    bend: (line: number) => 1 - Math.exp(-(Math.max(0, line) ** 2)),
    describe: (slope: number) => `exponential squared, with density ${short(slope)}`,
  },
  {
    straighten: (amount: number) => Math.log(amount / (1 - amount)),
    bend: (line: number) => 1 / (1 + Math.exp(-line)),
    describe: (slope: number, offset: number) => `logistic, with steepness ${short(slope)} and offset ${short(offset)}`,
  },
];

/** The model that comes closest. Nothing, if the amount jumps without a transition. A model may be capped short of 0 or 1. */
export function bestFit(samples: readonly Sample[]): Fit | undefined {
  const amounts = samples.map(([, amount]) => amount);
  const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
  const margin = 0.02 * (most - least);
  const rising = samples.filter(([, amount]) => amount > least + margin && amount < most - margin);
  if (rising.length < 3) return undefined;

  const fits = models.map(({ straighten, bend, describe }): Fit => {
    const mean = (of: (sample: Sample) => number): number =>
      rising.reduce((sum, sample) => sum + of(sample), 0) / rising.length;
    const [x, y] = [mean(([depth]) => depth), mean(([, amount]) => straighten(amount))];
    const slope =
      mean(([depth, amount]) => (depth - x) * (straighten(amount) - y)) / mean(([depth]) => (depth - x) ** 2);
    const amountAt = (depth: number): number => Math.min(most, Math.max(least, bend(y + slope * (depth - x))));
    const error = Math.max(...samples.map(([depth, amount]) => Math.abs(amountAt(depth) - amount)));
    return { description: describe(slope, Math.round(100 * (x - y / slope)) / 100), amountAt, error };
  });
  return fits.sort((a, b) => a.error - b.error)[0];
}
