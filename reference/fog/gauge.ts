import { once, review, type Random } from "fragmark";
import type { Probed } from "fragmark/binding";
import type { ProjectShaders, Sample, Spot } from "fragmark/gameloft";
import { allFog, linearAmount, type FogStyle, type Radii } from "./setting.js";
import { farEnd, fogShare, nearEnd, surfaceShare, varied } from "./trial.js";

/** Of a fog amount: one step of a byte. */
export const amountTolerance = 1 / 255;

/** Below this share of the surface, rounding drowns the measurement. */
const leastShare = 1e-3;
const unlit =
  "No values were found for the shader's other inputs under which the object's own colour shows, so its fog cannot be measured.";

export interface Reading {
  spot: Spot;
  /** As the shader reckons it. */
  distance: number;
  /** How much of the surface is hidden. It is not clamped. */
  amount: number;
  colour: Probed;
}

export interface Sweep {
  sent: Radii;
  /** Those that were sent or, where the shader takes none, those that it shows. */
  radii: Radii;
  readings: Reading[];
}

export function seededRadii(random: Random): Radii[] {
  return [
    { inner: random.integer(2, 4), outer: random.integer(9, 12) },
    { inner: random.integer(20, 30), outer: random.integer(65, 90) },
  ];
}

const shares = [0.05, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95];

function spotsThrough({ inner, outer }: Radii): Spot[] {
  const between = shares.map((share) => inner + share * (outer - inner));
  const distances = [0.3 * inner, 0.95 * inner, ...between, 1.03 * outer, 1.2 * outer, 1.4 * outer, 20 * outer];
  return distances
    .filter((distance) => distance > 0.01)
    .map((distance) => ({ distance: Number(distance.toPrecision(4)) }));
}

export const inTransition = ({ radii, readings }: Sweep): Reading[] =>
  readings.filter(({ distance }) => distance > radii.inner && distance < radii.outer);

export const isLinear = (sweep: Sweep): boolean =>
  inTransition(sweep).every(
    ({ distance, amount }) => Math.abs(amount - linearAmount(distance, sweep.radii)) <= amountTolerance,
  );

/** Measures fog as the share of the surface that it hides, which holds whatever its colour and the student's lighting. */
export class FogGauge<Name extends string> {
  constructor(
    readonly shaders: ProjectShaders<Name | "fogColour">,
    readonly style: FogStyle<Name | "fogColour">,
    private readonly testRadii: readonly Radii[],
  ) {}

  get takesRadii(): boolean {
    return this.style.distanceRoles.every((roles) => roles.some((role) => this.shaders.binding.has(role)));
  }

  /** Where the surface shows best, which is far away if the fog is inverted, and how much of it shows. */
  readonly clearest = once(async (): Promise<{ spot: Spot; radii: Radii; share: number; isLeaky: boolean }> => {
    const ends = [{ ...nearEnd, spot: { distance: 0.02 } }, this.takesRadii ? { ...nearEnd, radii: allFog } : farEnd];
    const pixels = await this.shaders.sample(ends.flatMap(({ spot, radii }) => varied(this.style, spot, radii)));
    const measured = ends.map((end, index) => ({
      ...end,
      share: surfaceShare(pixels.slice(3 * index)),
      isLeaky: Math.abs(fogShare(pixels.slice(3 * index))) > amountTolerance,
    }));
    const best = measured[1]!.share > measured[0]!.share + amountTolerance ? measured[1]! : measured[0]!;
    if (best.share < leastShare && this.shaders.binding.spareInputs.some(({ kind }) => kind !== "matrix")) {
      review(unlit);
    }
    return best;
  });

  async read(spots: readonly Spot[], radii: Radii): Promise<Reading[]> {
    const clearest = await this.clearest();
    // Lighting differs from spot to spot, so each is measured against its own look without fog.
    const isLit = this.takesRadii && !clearest.isLeaky && this.shaders.binding.spareInputs.length > 0;
    const samplesAt = (spot: Spot): Sample<Name | "fogColour">[] =>
      isLit
        ? [...varied(this.style, spot, radii), ...varied(this.style, spot, clearest.radii).slice(0, 2)]
        : varied(this.style, spot, radii).slice(0, 2);
    const pixels = await this.shaders.sample(spots.flatMap(samplesAt));
    return spots.map((spot) => {
      const own = pixels.splice(0, isLit ? 5 : 2);
      const whole = isLit ? surfaceShare(own.slice(3)) : clearest.isLeaky ? 1 : clearest.share;
      // Where the light leaves the surface black, only the fog colour's share can tell.
      const isDark = isLit && whole < leastShare;
      if (isDark && !this.shaders.binding.has("fogColour")) review(unlit);
      return {
        spot,
        distance: spot.distance,
        amount: isDark ? fogShare(own) : 1 - surfaceShare(own) / (whole || 1),
        colour: own[0],
      };
    });
  }

  /** Runs from well inside the fog's start to far beyond its end. */
  readonly sweeps = once(async (): Promise<Sweep[]> => {
    if (!this.takesRadii) return [await this.sweepFixedFog()];
    const sweeps = await Promise.all(this.testRadii.map((radii) => this.sweep(spotsThrough(radii), radii)));
    return sweeps.every(isLinear) ? sweeps : ((await this.sweepsByOwnDistance()) ?? sweeps);
  });

  private async sweep(spots: readonly Spot[], sent: Radii, radii: Radii = sent): Promise<Sweep> {
    return { sent, radii, readings: await this.read(spots, sent) };
  }

  /** A wrong distance is one mistake, so the formula gets a second try on the distance that the shader does use. */
  private async sweepsByOwnDistance(): Promise<Sweep[] | undefined> {
    const spots = spotsThrough(this.testRadii[0]!);
    const ruler = { inner: 0, outer: 2000 };
    const own = (await this.read(spots, ruler)).map(({ amount }) => amount * ruler.outer);
    if (!own.every((distance, index) => distance > (own[index - 1] ?? 0) * 1.001)) return undefined;
    const after = (index: number): number => Number(((own[index]! + own[index + 1]!) / 2).toPrecision(3));
    const sweeps = await Promise.all(
      [
        { inner: after(1), outer: after(8) },
        { inner: after(3), outer: after(7) },
      ].map((radii) => this.sweep(spots, radii)),
    );
    for (const { readings } of sweeps) readings.forEach((reading, index) => (reading.distance = own[index]!));
    return sweeps.every(isLinear) ? sweeps : undefined;
  }

  /** Finds where a fog lies that does not take both distances from uniforms. */
  private async sweepFixedFog(): Promise<Sweep> {
    const takesInner = this.style.distanceRoles[0]!.some((role) => this.shaders.binding.has(role));
    const sent = takesInner ? { inner: 0.25, outer: 5000 } : { inner: 0, outer: 5000 };
    const survey = await this.read(
      Array.from({ length: 60 }, (_, step) => ({ distance: Number((0.05 * 1.25 ** step).toPrecision(4)) })),
      sent,
    );
    const [first, ...others] = survey.filter(({ amount }) => amount > 0.02 && amount < 0.98);
    const last = others.at(-1);
    if (!first || !last || Math.abs(last.amount - first.amount) < 0.05) {
      const step = survey.findIndex(({ amount }) => Math.abs(amount - survey[0]!.amount) > 0.5);
      const radii =
        step > 0 ? { inner: survey[step - 1]!.distance, outer: survey[step]!.distance } : this.testRadii[0]!;
      return this.sweep(spotsThrough(radii), sent, radii);
    }
    const length = (last.distance - first.distance) / (last.amount - first.amount);
    const ends = [0, 1].map((amount) =>
      Math.max(0, Number((first.distance + (amount - first.amount) * length).toPrecision(4))),
    );
    const radii = { inner: Math.min(...ends), outer: Math.max(...ends) };
    return this.sweep(spotsThrough(radii), sent, radii);
  }
}
