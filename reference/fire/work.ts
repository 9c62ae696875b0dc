import { once, type Colour, type Texture } from "fragmark";
import type { Probed, RoleValues } from "fragmark/binding";
import type { ProjectShaders } from "fragmark/gameloft";
import { linearTexture } from "fragmark/scene";
import { alphaOf, flame, grey, type FireRole, type Uv } from "./roles.js";

/** The statement's "the mask must be inverted" can be read three ways, and each is right. */
export interface MaskReading {
  /** 1 - mask. */
  negated: boolean;
  /** Upside down. */
  flipped: boolean;
}

export const slope = (u: number, v: number): number => 0.6 + 0.1 * u + 0.3 * v;
export const slopedMasks: Record<"plain" | "negated", Texture> = {
  plain: linearTexture((u, v) => grey(slope(u, v))),
  negated: linearTexture((u, v) => grey(1 - slope(u, v))),
};

export class Fire {
  constructor(readonly shaders: ProjectShaders<FireRole>) {}

  readonly maskReading = once(async (): Promise<MaskReading> => {
    const [white, black] = await this.shaders.sample([flame({ mask: grey(1) }), flame({ mask: grey(0) })]);
    const negated = alphaOf(black) > alphaOf(white);
    const mask = slopedMasks[negated ? "negated" : "plain"];
    const [low, high] = await this.shaders.sample([flame({ mask }, [0.5, 0.2]), flame({ mask }, [0.5, 0.8])]);
    return { negated, flipped: alphaOf(low) > alphaOf(high) };
  });

  /** The flat mask that lets a share of the flames through. */
  async maskOf(share: number): Promise<Colour> {
    return grey((await this.maskReading()).negated ? 1 - share : share);
  }

  /** Pixels under a mask that hides nothing, unless the values give another. */
  async pixels(...settings: readonly (readonly [values: RoleValues<FireRole>, uv?: Uv])[]): Promise<Probed[]> {
    const mask = await this.maskOf(1);
    return this.shaders.sample(settings.map(([values, uv]) => flame({ mask, ...values }, uv)));
  }
}
