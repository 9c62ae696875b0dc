import type { ItemResult } from "../grading/results.js";

/** Removes the noise of scaling and adding, and nothing that a mark could hold. */
export const tidy = (score: number): number => Math.round(score * 1e4) / 1e4;

export const totalOf = (rows: readonly Pick<ItemResult, "score" | "maxScore">[], field: "score" | "maxScore"): number =>
  tidy(rows.reduce((sum, row) => sum + row[field], 0));
