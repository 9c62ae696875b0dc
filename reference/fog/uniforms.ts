import { colourGap, fail } from "fragmark";
import type { RoleValues } from "fragmark/binding";
import type { FogGauge } from "./gauge.js";
import { twoFogs, twoSurfaces } from "./setting.js";

/** Fails unless each of the roles is played by a uniform that holds numbers, and changing it changes a pixel. */
export async function expectFogUniforms<Name extends string>(
  gauge: FogGauge<Name>,
  wanted: readonly [what: string, ...roles: Name[]][],
): Promise<string> {
  const { shaders, style } = gauge;
  const { sent, readings } = (await gauge.sweeps())[0]!;
  const base = style.values({ surface: twoSurfaces[0], fog: twoFogs[0], radii: sent });
  const changed = {
    ...style.values({
      surface: twoSurfaces[0],
      fog: twoFogs[1],
      radii: { inner: sent.inner + 1, outer: 2 * sent.outer },
    }),
    camera: [1, 2, 3],
  } as RoleValues<string>;
  const spots = [readings[2]!, readings[5]!, readings.at(-2)!].map(({ spot }) => spot);
  const players = wanted.map(([what, ...roles]) => ({ what, role: roles.find((role) => shaders.binding.has(role)) }));
  const settings = [base, ...players.map(({ role }) => (role ? { ...base, [role]: changed[role] } : base))];
  const pixels = await shaders.sample(settings.flatMap((values) => spots.map((spot) => ({ spot, values }))));

  const faults = players.flatMap(({ what, role }, index) => {
    if (!role) return `No uniform acts as ${what}.`;
    const name = shaders.nameOf(role);
    if (shaders.binding.inputsOf(role)[0]!.kind === "sampler")
      return `A texture, ${name}, gives ${what}; expected a uniform that holds it.`;
    return spots.some((_, at) => colourGap(pixels[at], pixels[(index + 1) * spots.length + at]) > 1e-6)
      ? []
      : `Changing ${name}, ${what}, changes nothing.`;
  });
  if (faults.length > 0) fail(faults.join(" "), { mistake: "A fog setting is not a uniform" });
  return `Each takes effect: ${players.map(({ role }) => shaders.nameOf(role!)).join(", ")}.`;
}
