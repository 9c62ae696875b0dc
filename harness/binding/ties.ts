import type { Pins } from "../grading/results.js";
import type { Candidate, Cast, Roles } from "./roles.js";

/** One source of evidence: whether it says that a player has a role. */
export interface Witness<Name extends string> {
  reason: string;
  supports(role: Name, player: Candidate): boolean;
}

export const byName = <Name extends string>(roles: Roles<Name>, names: readonly string[]): Witness<Name> => ({
  reason: "its name",
  supports: (role, player) => roles[role].named?.(player.name, names) ?? false,
});

export const byPins = <Name extends string>(pins: Pins): Witness<Name> => ({
  reason: "the student's pin",
  supports: (role, player) => pins[role] === player.name,
});

/** `words` are what the host code calls the value that it sends to each input. */
export const byHostCode = <Name extends string>(
  roles: Roles<Name>,
  words: ReadonlyMap<string, readonly string[]>,
): Witness<Name> => ({
  reason: "what the C++ sends to it",
  supports: (role, player) =>
    words.get(player.name)?.some((word) => roles[role].named?.(word, [...words.values()].flat())) ?? false,
});

export function support<Name extends string>(witness: Witness<Name>, cast: Cast<Name>): number {
  return (Object.entries(cast) as [Name, Candidate][]).filter(([role, player]) => witness.supports(role, player))
    .length;
}

/** Keeps the casts that the witnesses favour. When they contradict one another, each one's favourites stay in. */
export function breakTie<Name extends string, Tied extends { binding: { cast: Cast<Name> } }>(
  tied: readonly Tied[],
  witnesses: readonly Witness<Name>[],
): { kept: Tied[]; reasons: string[] } {
  const opinions = witnesses.flatMap((witness) => {
    const scores = tied.map(({ binding }) => support(witness, binding.cast));
    const favourites = tied.filter((_, index) => scores[index] === Math.max(...scores));
    return favourites.length < tied.length ? [{ favourites, reason: witness.reason }] : [];
  });
  const agreed = tied.filter((one) => opinions.every(({ favourites }) => favourites.includes(one)));
  if (agreed.length > 0) return { kept: agreed, reasons: opinions.map(({ reason }) => reason) };
  return { kept: [...new Set(opinions.flatMap(({ favourites }) => favourites))], reasons: [] };
}
