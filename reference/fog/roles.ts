import type { Role, Roles } from "fragmark/binding";
import { fogDistanceNamed } from "fragmark/gameloft-project";
import { cameras, fogColours, fogDistances, fogWords, surfaces } from "./fog-flow.js";
import type { FogStyle } from "./setting.js";

export type FogRole = "surface" | "fogColour" | "camera" | "innerRadius" | "outerRadius" | "range";

export const cameraRole: Role = { propose: cameras, named: (name) => /cam|eye|view|obs/i.test(name) };
export const fogColourRole: Role = { propose: fogColours, named: (name) => fogWords.test(name) };

/** A number or a component says something only by its order, and only on a name that is about distance. */
export function distanceNamed(name: string): ReturnType<typeof fogDistanceNamed> {
  const [, stem = name, place] = /^(.*?)_?\[?(\d+|\.[xyzw])]?$/.exec(name) ?? [];
  if (place === undefined) return fogDistanceNamed(name);
  if (!/rad|raz|dist|fog|range|(^|[^a-z])r$/i.test(stem))
    return place.startsWith(".") ? undefined : fogDistanceNamed(stem);
  return ["0", ".x"].includes(place) ? "inner" : ["2", ".z", ".w"].includes(place) ? "outer" : undefined;
}

/** Of two names that differ only in case, the one with the capital is R. */
function radiusNamed(name: string, beside: readonly string[]): ReturnType<typeof distanceNamed> {
  const twin = beside.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  return distanceNamed(name) ?? (twin === undefined ? undefined : name < twin ? "outer" : "inner");
}

export const roles: Roles<FogRole> = {
  surface: { propose: surfaces, structural: true },
  fogColour: fogColourRole,
  camera: cameraRole,
  innerRadius: { propose: fogDistances, named: (name, beside) => radiusNamed(name, beside) === "inner" },
  outerRadius: { propose: fogDistances, named: (name, beside) => radiusNamed(name, beside) === "outer" },
  // The C++ may work out R - r. Only a name can tell that from dividing by R in error.
  range: {
    optional: true,
    propose: (flow) => fogDistances(flow).filter(({ name }) => distanceNamed(name) === "range"),
  },
};

export const style: FogStyle<FogRole> = {
  values: ({ surface, fog, radii: { inner, outer } }) => ({
    surface,
    fogColour: fog,
    innerRadius: inner,
    outerRadius: outer,
    range: outer - inner,
  }),
  distanceRoles: [["innerRadius"], ["outerRadius", "range"]],
  describe: ({ inner, outer }) => `r=${inner} and R=${outer}`,
  slips: [
    [
      (d, { inner, outer }) => (d - inner) / outer,
      "The amount is divided by R",
      "Are you dividing by R instead of R-r?",
    ],
    [
      (d, { inner, outer }) => d / (outer - inner),
      "r is not subtracted from the distance",
      "Are you dividing d instead of d-r?",
    ],
    [(d, { outer }) => d / outer, "The amount ignores r", "That is d/R. The amount must start from 0 at r."],
    [
      (d, { inner, outer }) => (d - inner) / (outer + inner),
      "The amount is divided by R+r",
      "Are you dividing by R+r instead of R-r?",
    ],
  ],
};
