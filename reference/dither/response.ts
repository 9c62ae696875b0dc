import { figure, sameColour, type Colour, type Pixels } from "fragmark";
import { background, coloursOf, lightStep, type Cell, type Chart } from "./chart.js";

export const cells: readonly Cell[] = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
];

const black: Colour = [0, 0, 0, 1];
const white: Colour = [1, 1, 1, 1];

export const isBlackOrWhite = (colour: Colour): boolean => sameColour(colour, black) || sameColour(colour, white);

export function colourName(colour: Colour): string {
  if (sameColour(colour, background)) return "not drawn";
  if (isBlackOrWhite(colour)) return sameColour(colour, black) ? "black" : "white";
  return figure(colour.slice(0, 3));
}

/** How one cell of the pattern answers to rising light. */
export interface Response {
  /** From a light of 0 up. Below that, faces look away from the camera, which is the lighting's matter. */
  samples: { light: number; colour: Colour }[];
  /** The lights at which the colour passes between dark and bright. */
  turns: number[];
  startsBright: boolean;
}

const brightnessOf = (colour: Colour): number => colour[0] + colour[1] + colour[2];

export function responseOf(frame: Pixels, { lights }: Chart, cell: Cell): Response {
  const samples: Response["samples"] = [];
  let brightest = 0;
  for (const [patch, colour] of coloursOf(frame, cell).entries()) {
    if (lights[patch]! <= 0) continue;
    samples.push({ light: lights[patch]!, colour });
    brightest = Math.max(brightest, brightnessOf(colour));
  }
  const isBright = (index: number): boolean => brightnessOf(samples[index]!.colour) > Math.min(0.3, brightest / 2);
  const turns = samples.filter((_, index) => index > 0 && isBright(index) !== isBright(index - 1));
  return { samples, turns: turns.map(({ light }) => light - lightStep / 2), startsBright: isBright(0) };
}

/** Whether the response turns once, at `light`. Outside the lights that a normal can give, it must not turn. */
export function turnsAt({ turns, startsBright }: Response, light: number, inverted: boolean = false): boolean {
  if (turns.length === 0) return startsBright === inverted ? light > 1 - lightStep : light < lightStep;
  return turns.length === 1 && startsBright === inverted && Math.abs(turns[0]! - light) <= lightStep;
}

export const isPure = ({ samples }: Response): boolean => samples.every(({ colour }) => isBlackOrWhite(colour));

export const lightFigure = (light: number): string =>
  figure(light, Math.abs(light - Number(figure(light))) < lightStep ? 2 : 3);

/** The rest of a sentence that starts with "pixels". */
export function describe({ samples, turns, startsBright }: Response): string {
  const grey = samples.findLast(({ light, colour }) => light < 0.9 && !isBlackOrWhite(colour));
  if (grey) return `are ${colourName(grey.colour)} at light ${figure(grey.light)}`;
  if (turns.length === 0) return `are ${colourName(samples[0]!.colour)} at every light`;
  if (turns.length > 1)
    return `change colour ${turns.length} times between lights ${figure(turns[0]!)} and ${figure(turns.at(-1)!)}`;
  return `turn ${startsBright ? "black" : "white"} at light ${lightFigure(turns[0]!)}`;
}
