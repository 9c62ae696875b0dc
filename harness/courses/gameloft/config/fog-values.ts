import type { SourceLocation } from "../../../errors.js";
import type { FogSettings } from "./model.js";

/** Something that is wrong with a scene's fog values. */
export interface FogFault {
  message: string;
  mistake: string;
  at: SourceLocation;
}

/** `fromTexture` says whether a texture may stand in for the colour. */
export function fogColourFault({ colour, colourTexture, at }: FogSettings, fromTexture: boolean): FogFault | undefined {
  if (!colour)
    return colourTexture && fromTexture
      ? undefined
      : { message: "The fog has no colour.", mistake: "No fog colour in the scene file", at };
  if (colour.value.every((channel) => channel >= 0 && channel <= 1)) return undefined;
  return {
    message: `The fog colour is (${colour.value.join(", ")}); each channel must lie between 0 and 1.`,
    mistake: "Fog colour outside 0..1",
    at: colour.at,
  };
}

export function fogDistanceFault({ inner, outer, range, at }: FogSettings): FogFault | undefined {
  const end = outer ?? range;
  if (!inner || !end) {
    const lacking = inner
      ? "where it is complete"
      : end
        ? "where it begins"
        : "where it begins or where it is complete";
    return {
      message: `The fog's settings do not say ${lacking}.`,
      mistake: "A fog distance is missing from the scene file",
      at,
    };
  }
  const mistake = "The fog's distances leave no transition";
  if (outer && !(inner.value < outer.value))
    return {
      message: `${inner.name} is ${inner.value} and ${outer.name} is ${outer.value}; the first must be smaller.`,
      mistake,
      at: inner.at,
    };
  return end.value > 0
    ? undefined
    : { message: `${end.name} is ${end.value}; it must be above 0.`, mistake, at: end.at };
}

/** The values, as a message lists them. */
export function describeFog({ inner, outer, range, colour, colourTexture }: FogSettings): string {
  const distances = [inner, outer ?? range].flatMap((setting) =>
    setting ? [`${setting.name} = ${setting.value}`] : [],
  );
  const colours = colour
    ? [`the colour (${colour.value.join(", ")})`]
    : colourTexture
      ? ["a texture for the colour"]
      : [];
  return new Intl.ListFormat("en-GB").format([...distances, ...colours]);
}
