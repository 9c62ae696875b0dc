const megabyte = 2 ** 20;

/** What one hand-in, or the download around the hand-ins, may use up. docs/formats.md gives the figures. */
export interface Limits {
  /** Files and folders looked at, kept or not. */
  entries: number;
  archives: number;
  /** Passed through a decompressor on the way to the kept files: inner archives, and all of a tar. */
  unpackedBytes: number;
  keptBytes: number;
}

export const handInLimits: Limits = {
  entries: 50_000,
  archives: 200,
  unpackedBytes: 1024 * megabyte,
  keptBytes: 128 * megabyte,
};

export const downloadLimits: Limits = {
  entries: 5_000_000,
  archives: 200,
  unpackedBytes: 256 * 1024 * megabyte,
  keptBytes: Infinity,
};

export const largestFileBytes: number = 8 * megabyte;
export const deepestArchive = 5;
export const deepestFolder = 40;

export function sizeText(bytes: number): string {
  const [amount, unit] = bytes >= 1024 * megabyte ? [bytes / 1024 / megabyte, "GB"] : [bytes / megabyte, "MB"];
  return `${Number(amount.toFixed(1))} ${unit}`;
}

const excess: Record<keyof Limits, (limit: number) => string> = {
  entries: (limit) => `more than ${limit.toLocaleString("en")} files and folders`,
  archives: (limit) => `more than ${limit} archives`,
  unpackedBytes: (limit) => `archives that unpack to more than ${sizeText(limit)}`,
  keptBytes: (limit) => `more than ${sizeText(limit)} of source files`,
};

export class LimitError extends Error {}

export class Budget {
  private readonly left: Limits;

  constructor(private readonly limits: Limits) {
    this.left = { ...limits };
  }

  /** A refused amount is not taken, so that smaller files after it can still be read. */
  spend(what: keyof Limits, amount: number = 1): void {
    if (amount > this.left[what]) throw new LimitError(`over the limit: ${excess[what](this.limits[what])}`);
    this.left[what] -= amount;
  }
}
