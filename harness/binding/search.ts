import { HandInError } from "../errors.js";
import type { Draw } from "../render/draw-list.js";
import type { Gpu } from "../render/gpu.js";
import { probe, type Probed } from "../render/probe.js";
import type { Binding } from "./binding.js";
import { groupsOf, neutralOptions, scatteredExtras } from "./extras.js";
import { overlap, type Candidate, type Cast } from "./roles.js";

/** A few pixels that tell a good binding from a bad one. */
export interface Trial<Name extends string> {
  draws(binding: Binding<Name>): Draw[];
  /**
   * 0 for a correct solution, rightly bound. Give each role a term of its own, from 0 to 1, so that one mistake
   * cannot outweigh the rest. Where a wrong solution is a right one with two roles swapped, both must score alike.
   */
  misfit(pixels: readonly Probed[], binding: Binding<Name>): number;
  /** Whether the pixels show nothing of the work at all. */
  isBlind(pixels: readonly Probed[]): boolean;
}

export interface Tried<Name extends string> {
  binding: Binding<Name>;
  pixels: Probed[];
  misfit: number;
}

/** The players that each role may have. Undefined stands for none. */
export type Options<Name extends string> = ReadonlyMap<Name, readonly (Candidate | undefined)[]>;

/** Misfits that are closer than this are a tie. */
export const tie = 0.002;
const noise = 1e-5;
const mostRounds = 24;
/** Bounds the work for a shader with hundreds of inputs. */
const mostTriesPerRound = 160;
const scatteredStarts = 128;

/** The cast with a role given to a new player. A role that loses its player takes the one set free, if it can. */
export function recast<Name extends string>(
  cast: Cast<Name>,
  role: Name,
  player: Candidate | undefined,
  options: Options<Name>,
): Cast<Name> | undefined {
  const next: Partial<Record<Name, Candidate>> = { ...cast, [role]: player };
  for (const [other, open] of options) {
    if (other === role || !player || !next[other] || !overlap(next[other], player)) continue;
    delete next[other];
    const free = open.filter(
      (option) =>
        !option || Object.values<Candidate | undefined>(next).every((taken) => !taken || !overlap(taken, option)),
    );
    if (free.length === 0) return undefined;
    next[other] = free.find((option) => option && option.name === cast[role]?.name) ?? free[0];
  }
  return Object.fromEntries(Object.entries(next).filter(([, candidate]) => candidate)) as Cast<Name>;
}

export const castKey = (cast: Cast<string>): string =>
  JSON.stringify(
    Object.entries(cast)
      .map(([role, player]) => [role, player?.name])
      .sort(),
  );

/** Finds the binding that fits a trial best, by changing one role or one extra at a time. No name affects the fit. */
export class Search<Name extends string> {
  constructor(
    private readonly gpu: Gpu,
    private readonly trial: Trial<Name>,
    private readonly options: Options<Name>,
    /** Such a role is left empty only when another takes its player. */
    private readonly isStructural: (role: Name) => boolean,
  ) {}

  /** A value of ours may be what makes a loop run on. That rules the binding out, and is no fault of the student's. */
  private async tryAll(bindings: readonly Binding<Name>[]): Promise<Tried<Name>[]> {
    try {
      return await this.measure(bindings);
    } catch (error) {
      if (!(error instanceof HandInError)) throw error;
      if (bindings.length === 1) return [];
      const half = Math.ceil(bindings.length / 2);
      return [...(await this.tryAll(bindings.slice(0, half))), ...(await this.tryAll(bindings.slice(half)))];
    }
  }

  private async measure(bindings: readonly Binding<Name>[]): Promise<Tried<Name>[]> {
    const draws = bindings.map((binding) => this.trial.draws(binding));
    const pixels = await probe(this.gpu, draws.flat());
    return bindings.map((binding, index) => {
      const own = pixels.splice(0, draws[index]!.length);
      const misfit = this.trial.misfit(own, binding);
      return { binding, pixels: own, misfit: Number.isNaN(misfit) ? Infinity : misfit };
    });
  }

  /** The best binding, and the casts next to it as they fare with the same extras. */
  async run(
    [start, ...otherStarts]: readonly Binding<Name>[],
    mayTie: (cast: Cast<Name>, best: Cast<Name>) => boolean,
  ): Promise<{
    best: Tried<Name>;
    neighbours: Tried<Name>[];
  }> {
    let best = (await this.measure([start!]))[0]!;
    let neighbours: Tried<Name>[] = [];
    const improves = (tried: readonly Tried<Name>[]): boolean => {
      const lowest = tried.reduce((low, other) => (other.misfit < low.misfit - noise ? other : low), best);
      if (lowest.misfit > best.misfit - tie / 4) return false;
      best = lowest;
      return true;
    };
    if (best.misfit > tie) improves(await this.tryAll(otherStarts));
    let mayScatter = true;
    for (let round = 0; round < mostRounds; round++) {
      const { binding } = best;
      // A perfect fit leaves only ties to look for, and few casts can give one.
      const others = this.otherCasts(binding).filter(({ cast }) => best.misfit > tie || mayTie(cast, binding.cast));
      neighbours = await this.tryAll(others);
      // Roles and extras compete, or a wrong cast could win by making up for an extra that is still in the way.
      const isSolved = [best, ...neighbours].some(({ misfit }) => misfit <= tie);
      if (improves([...neighbours, ...(isSolved ? [] : await this.tryAll(this.otherExtras(binding)))])) continue;
      if (!mayScatter || !this.trial.isBlind(best.pixels) || binding.spareInputs.length < 2) break;
      mayScatter = false;
      const scattered = scatteredExtras(start!.extras, scatteredStarts).map((extras) => binding.with({ extras }));
      if (!improves(await this.tryAll(scattered))) break;
    }
    return { best, neighbours };
  }

  private otherCasts(binding: Binding<Name>): Binding<Name>[] {
    const casts = new Map<string, Cast<Name>>();
    for (const [role, players] of this.options) {
      for (const player of players.filter((option) => option || !this.isStructural(role))) {
        const cast = recast(binding.cast, role, player, this.options);
        if (cast) casts.set(castKey(cast), cast);
      }
    }
    casts.delete(castKey(binding.cast));
    return [...casts.values()].slice(0, mostTriesPerRound).map((cast) => binding.with({ cast }));
  }

  private otherExtras(binding: Binding<Name>): Binding<Name>[] {
    const changes = groupsOf(binding.spareInputs).flatMap((group) =>
      neutralOptions(group[0]!)
        .filter((value) => value.join() !== binding.extras.get(group[0]!)!.join())
        .map((value) => group.map((input) => [input, value] as const)),
    );
    return changes
      .slice(0, mostTriesPerRound)
      .map((change) => binding.with({ extras: new Map([...binding.extras, ...change]) }));
  }
}
