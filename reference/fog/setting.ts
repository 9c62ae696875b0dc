import type { Colour } from "fragmark";
import type { RoleValues } from "fragmark/binding";

export interface Radii {
  inner: number;
  outer: number;
}

export interface FogSetting {
  surface: Colour;
  fog: Colour;
  radii: Radii;
}

/** How an exercise with distance fog states it. */
export interface FogStyle<Name extends string> {
  values(setting: FogSetting): RoleValues<Name>;
  /** The roles that say where the fog lies. Each list is one distance, which any role in it may give. */
  distanceRoles: readonly (readonly Name[])[];
  describe(radii: Radii): string;
  /** Formulas that students write instead, each with its mistake and a hint. */
  slips: readonly [amount: (distance: number, radii: Radii) => number, mistake: string, hint: string][];
}

export const twoSurfaces: readonly [Colour, Colour] = [
  [0.8, 0.7, 0.9, 1],
  [0.1, 0.3, 0.2, 1],
];
export const twoFogs: readonly [Colour, Colour] = [
  [0.9, 0.55, 0.35, 1],
  [0.15, 0.05, 0.3, 1],
];

/** All but no fog, and all but nothing else, whether or not the shader clamps. */
export const allClear: Radii = { inner: 0.001, outer: 1e8 };
export const allFog: Radii = { inner: -1e8, outer: 1 };

export const clamp01 = (value: number): number => Math.min(1, Math.max(0, value));
export const linearAmount = (distance: number, { inner, outer }: Radii): number => (distance - inner) / (outer - inner);
