import type { Probed } from "../render/probe.js";
import { figure } from "./verdict.js";

/** One step of a byte, which is all that a screen could show. */
export const colourTolerance = 1 / 255;

/** The largest difference in red, green or blue, up to 1. Nothing drawn, or not a number, counts as 1. */
export function colourGap(a: Probed, b: Probed): number {
  const largest = a && b ? Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])) : 1;
  return largest < 1 ? largest : 1;
}

export const sameColour = (a: Probed, b: Probed): boolean => colourGap(a, b) <= colourTolerance + 1e-9;

export const rgbFigure = (colour: Probed): string => (colour ? figure(colour.slice(0, 3)) : "discarded");
