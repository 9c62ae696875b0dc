import { fail, figure, skip, type Random } from "fragmark";
import type { RoleValue } from "fragmark/binding";
import { linearTexture } from "fragmark/scene";
import { coordinateTolerance, sensitivity, wrapped } from "./displacement.js";
import { coordinatesIn, grey, ruler, type Uv } from "./roles.js";
import type { Fire } from "./work.js";

// The map stays near its middle, so that even a large fixed dispMax keeps the flames within one repeat.
const level = (coordinate: number): number => 0.4 + 0.2 * coordinate;
const rampsInUAndV = [linearTexture((u) => grey(level(u))), linearTexture((_, v) => grey(level(v)))];

/** Where the map is read. It is told from the student's own offsets under flat maps, so their formula does not matter. */
async function mapReadAt(student: Fire, uv: Uv, time: number): Promise<Uv> {
  const maps: RoleValue[] = [grey(level(0)), grey(level(1)), ...rampsInUAndV];
  const pixels = await student.pixels(
    ...maps.map((displacementMap) => [{ flames: ruler, displacementMap, time, dispMax: 0.3 }, uv] as const),
  );
  const [from, ...others] = pixels.map(coordinatesIn);
  const [whole, inU, inV] = others.map((read) => read.map((value, axis) => wrapped(value - from![axis]!))) as [
    number[],
    number[],
    number[],
  ];
  const axis = Math.abs(whole[0]!) > Math.abs(whole[1]!) ? 0 : 1;
  return [inU[axis]! / whole[axis]!, inV[axis]! / whole[axis]!];
}

const slips: [(uv: Uv, time: number) => Uv, mistake: string, hint: string][] = [
  [([u, v], time) => [u, v - time], "The map scrolls the wrong way", "The time is subtracted from v. Add it."],
  [([u, v], time) => [u + time, v], "The map scrolls sideways", "The time is added to u. It belongs to v."],
  [([u, v], time) => [u + time, v + time], "The map scrolls diagonally", "The time is added to both u and v."],
  [([u, v], time) => [u, v * time], "The map is stretched by time", "v is multiplied by the time. Add it."],
];

export async function expectScroll(student: Fire, random: Random): Promise<string> {
  if ((await sensitivity(student)) === 0)
    skip("No texture changes where the flames are read, so there is no map whose scrolling could be seen.");
  if (!student.shaders.binding.has("time"))
    fail("No uniform moves the place at which the displacement map is read, so the fire stands still.", {
      mistake: "Time is not used",
    });

  // The last case passes the map's edge. None lands on it, where the ramps are not exact.
  const cases = [
    [0.1, 0.15],
    [0.4, 0.5],
    [0.8, 0.9],
  ].map(([early, late]) => ({
    uv: [random.decimal(0.25, 0.32, 2), random.decimal(0.36, 0.42, 2)] as const,
    time: random.decimal(early!, late!, 2),
  }));
  const reads = await Promise.all(cases.map(({ uv, time }) => mapReadAt(student, uv, time)));
  const agrees = (formula: (uv: Uv, time: number) => Uv): boolean[] =>
    cases.map(({ uv, time }, index) =>
      formula(uv, time).every(
        (value, axis) => Math.abs(wrapped(reads[index]![axis]! - value)) <= 2 * coordinateTolerance,
      ),
    );
  const wrong = agrees(([u, v], time) => [u, v + time]).indexOf(false);
  if (wrong < 0)
    return `The map is read at (u, v + ${student.shaders.nameOf("time")}) at the times ${cases.map(({ time }) => time).join(", ")}.`;

  const { uv, time } = cases[wrong]!;
  const speed = wrapped(reads[0]![1] - cases[0]!.uv[1]) / cases[0]!.time;
  const scaled: (typeof slips)[number] = [
    ([u, v], at) => [u, v + speed * at],
    "Time is scaled in the shader",
    `The map moves ${figure(speed)} for each unit of time. Set the speed in the C++.`,
  ];
  const [, mistake = "The map is read at the wrong place", hint] =
    [...slips, scaled].find(([formula]) => agrees(formula).filter(Boolean).length >= 2) ?? [];
  return fail(
    `At uv ${figure(uv)} and time ${time}, the map is read at ${figure(reads[wrong]!)}; expected ${figure([uv[0], (uv[1] + time) % 1])}.`,
    { mistake, hint },
  );
}

/** Under a flat map, time must not move the flames. */
export async function expectStillFlames(student: Fire): Promise<void> {
  const time = 0.25;
  const pixels = await student.pixels([{ flames: ruler, time: 0 }], [{ flames: ruler, time }]);
  const [early, late] = pixels.map(coordinatesIn) as [Uv, Uv];
  if (early.some((value, axis) => Math.abs(wrapped(late[axis]! - value)) > 2 * coordinateTolerance))
    fail(
      `Under a flat map, the flames are read at ${figure(early)} at time 0 and at ${figure(late)} at time ${time}; expected the same place.`,
      {
        mistake: "The flames themselves scroll",
        hint: "Only the displacement map is read at the scrolled uv. Add the offset to the mesh's own.",
      },
    );
}
