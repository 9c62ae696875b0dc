import { fail, figure, partial, type Random } from "fragmark";
import type { FogGauge } from "../fog/gauge.js";
import { coordinatesIn, details, ground, ruler, type TerrainRole } from "./roles.js";

type Terrain = FogGauge<TerrainRole>;
type Uv = readonly [number, number];

/** Far below a texel of a large texture. */
const coordinateTolerance = 0.002;

const wrapped = (value: number): number => value - Math.round(value);

/** Where each detail texture is read. */
async function readAt(student: Terrain, uv: Uv, tiling: number): Promise<{ role: TerrainRole; read: Uv }[]> {
  const clear = await student.clearest();
  const bound = details.filter((role) => student.shaders.binding.has(role));
  const pixels = await student.shaders.sample(bound.map((role) => ground(clear, { [role]: ruler, tiling }, uv)));
  return bound.map((role, index) => ({ role, read: coordinatesIn(pixels[index]) }));
}

/** How fast the first texture's coordinate moves with u. Of three steps, at most one crosses the texture's edge. */
async function fixedFactor(student: Terrain): Promise<number> {
  const step = 0.0005;
  const reads = await Promise.all(
    [0.3137, 0.5519, 0.7043].flatMap((u) => [u, u + step]).map((u) => readAt(student, [u, u], 1)),
  );
  const slopes = [0, 2, 4].map((index) => wrapped(reads[index + 1]![0]!.read[0] - reads[index]![0]!.read[0]) / step);
  return slopes.sort((a, b) => a - b)[1]!;
}

export async function expectTiling(student: Terrain, random: Random): Promise<string> {
  const { shaders } = student;
  const { binding } = shaders;
  if (!details.some((role) => binding.has(role)))
    fail("No texture reaches the colour.", { mistake: "No detail textures" });
  if (!binding.has("tiling")) {
    const factor = await fixedFactor(student);
    if (Math.abs(factor - 1) < 0.05)
      fail("The textures are read at the mesh's own uv, with no tiling factor.", {
        mistake: "The textures are not tiled",
      });
    const found = Number.isFinite(factor)
      ? `The textures repeat ${figure(factor, 0)} times, and no uniform changes that.`
      : "No uniform changes how often the textures repeat.";
    fail(`${found} The factor must be a uniform.`, { mistake: "The tiling factor is not a uniform" });
  }

  const factors = [random.integer(3, 8), random.integer(12, 40)];
  for (const tiling of factors) {
    // Well inside a tile, where the ruler is exact.
    const inTile = (low: number): number => (random.integer(1, tiling - 1) + random.between(low, low + 0.25)) / tiling;
    const uv: Uv = [inTile(0.15), inTile(0.6)];
    const expected = uv.map((coordinate) => (coordinate * tiling) % 1);
    // A texture that has no weight here cannot be seen. That is the blend's mistake.
    const reads = (await readAt(student, uv, tiling)).filter(
      ({ read }, _, all) => Number.isFinite(read[0]) || !all.some((other) => Number.isFinite(other.read[0])),
    );
    const wrong = reads.find(
      ({ read }) => !read.every((value, axis) => Math.abs(value - expected[axis]!) <= coordinateTolerance),
    );
    if (wrong) {
      const isUntiled = wrong.read.every((value, axis) => Math.abs(value - uv[axis]!) <= coordinateTolerance);
      fail(
        `With a factor of ${tiling} at uv ${figure(uv)}, ${shaders.nameOf(wrong.role)} is read at ${figure(wrong.read)} of its tile; expected ${figure(expected)}.`,
        {
          mistake: isUntiled ? "A texture is not tiled" : "The tiled coordinates are wrong",
          hint: isUntiled ? "That texture is read at the untiled uv." : undefined,
        },
      );
    }
  }

  const [ofFactor, ofUv] = [
    binding.flow.downstream(binding.plays("tiling")),
    binding.flow.downstream(binding.plays("uv")),
  ];
  const ofBoth = new Set([...ofFactor].filter((node) => ofUv.has(node)));
  const perFragment = [...ofBoth].find(
    ({ stage, operands }) => stage === "fragment" && !operands.some((operand) => ofBoth.has(operand)),
  );
  const measured = `The textures are read at uv times ${shaders.nameOf("tiling")}, for factors ${factors.join(" and ")}`;
  shaders.expectFed("tiling");
  if (!perFragment) return `${measured}.`;
  return partial(1, `${measured}, but the product is made in the fragment shader; expected in the vertex shader.`, {
    mistake: "Tiling is multiplied in the fragment shader",
    lines: [perFragment.at],
  });
}
