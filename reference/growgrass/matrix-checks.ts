import { fail, figure, skip } from "fragmark";
import { distance, length, type Vector3 } from "fragmark/scene";
import { orientationCause, positionCause, scaleCause } from "./hints.js";
import { axesOf, column, isClose, lastRow, relativeTolerance } from "./placement.js";
import { isAlongZ, mean, type Plot } from "./plots.js";
import { placementsOf, projectionFault, unscaledAxes, usualAmong } from "./projection.js";
import type { GrowGrass, Placement } from "./work.js";

export type Axes = readonly [cx: Vector3, N: Vector3, cz: Vector3];

async function ordinaryPlacements(student: GrowGrass): Promise<Placement[]> {
  const placements = (await placementsOf(student)).filter(({ plot }) => !isAlongZ(plot));
  return placements.length > 0 ? placements : skip("No blade is drawn on an ordinary triangle.");
}

export async function expectScale(student: GrowGrass, scaleFor: (diagonal: number) => number): Promise<string> {
  const measured = await student.watched();
  const fields = (["plain", "reboxed", "turned"] as const).slice(0, (await projectionFault(student)) ? 2 : 3);
  const [line] = fields.map((field) => {
    const { box } = student.fields[field];
    const placement = usualAmong(student.placementsOn(field, measured));
    const [sizes, diagonal] = [axesOf(placement.matrix).map(length), distance(box.min, box.max)];
    const expected = scaleFor(diagonal);
    const found = `With a diagonal of ${figure(diagonal)}, the axes are scaled by ${figure(sizes, 4)}; expected ${figure(expected, 4)}.`;
    const holds = sizes.every((size) => Math.abs(size / expected - 1) <= relativeTolerance);
    return holds ? found : fail(found, scaleCause(sizes, box, placement));
  });
  return line!;
}

export async function expectAxes(student: GrowGrass, axesFor: (plot: Plot) => Axes): Promise<string> {
  const placements = await ordinaryPlacements(student);
  // The level plot comes last, because the leaning ones tell mistakes apart best.
  for (const placement of [...placements.slice(1), placements[0]!]) {
    const [axes, expected] = [unscaledAxes(placement, placements), axesFor(placement.plot)];
    const wrong = ([1, 0, 2] as const).find((i) => !isClose(axes[i], expected[i]));
    if (wrong === undefined) continue;
    const yours = `your ${["cx", "N", "cz"][wrong]} is ${figure(axes[wrong])} before scaling`;
    fail(
      `Where the mean normal is ${figure(expected[1])}, ${yours}; expected ${figure(expected[wrong])}.`,
      orientationCause(placement, expected),
    );
  }
  const ends = lastRow(usualAmong(placements).matrix).slice(0, 3);
  if (ends.some((w) => Math.abs(w) > 1e-4)) {
    const hint = "An axis is a direction, so its w is 0.";
    fail(`The columns cx, N and cz end in ${figure(ends)}; expected zeros.`, { mistake: "An axis has a w of 1", hint });
  }
  return `All three axes are right in ${placements.length} measurements.`;
}

export async function expectBladeAlongZ(student: GrowGrass, accepts: (axes: Axes) => boolean): Promise<string> {
  const placements = student.placementsOn("plain", await student.watched());
  const isCentred = ({ matrix, plot }: Placement): boolean => isClose(column(matrix, 3), mean(plot.corners));
  const mistake = "A normal along z is not handled";
  for (const plot of student.fields.plots.filter(isAlongZ)) {
    const where = `Where the normal is ${figure(plot.normals[0]!, 0)}`;
    const placement =
      placements.find((each) => each.plot === plot) ?? fail(`${where}, there is no blade.`, { mistake });
    if (!placement.matrix.every(Number.isFinite)) {
      const hint = "The cross product with (0, 0, 1) is zero there, for both signs of z, and cannot be normalised.";
      fail(`${where}, the matrix holds values that are not numbers.`, { mistake, hint });
    }
    const axes = unscaledAxes(placement, placements);
    if (!isClose(axes[1], plot.normals[0]!) || !accepts(axes)) {
      const yours = axes.map((axis) => figure(axis)).join(", ");
      fail(`${where}, your cx, N and cz are ${yours}; expected unit vectors, with N the normal.`, { mistake });
    }
    // A base that is wrong everywhere has an item of its own.
    if (isCentred(usualAmong(placements)) && !isCentred(placement)) {
      fail(`${where}, the base is at ${figure(column(placement.matrix, 3))}; expected ${figure(mean(plot.corners))}.`, {
        mistake,
      });
    }
  }
  return "The blade is finite and grows along the normal for both (0, 0, 1) and (0, 0, -1).";
}

export async function expectBase(student: GrowGrass, baseFor: (plot: Plot) => Vector3): Promise<string> {
  const all = await ordinaryPlacements(student);
  // An axis that is not a number spoils the whole matrix, and belongs to another item.
  const finite = all.filter(({ matrix }) => matrix.every(Number.isFinite));
  for (const placement of finite.length > 0 ? finite : all) {
    const [base, expected] = [column(placement.matrix, 3), baseFor(placement.plot)];
    if (!isClose(base, expected, 1)) {
      fail(
        `Where the barycentre is ${figure(expected)}, the blade's base is at ${figure(base)}.`,
        positionCause(placement),
      );
    }
    if (placement.matrix[15] !== 1) {
      fail("The column C ends in 0; expected 1.", {
        mistake: "The barycentre has a w of 0",
        hint: "C is a point, so its w is 1.",
      });
    }
  }
  return `The base is at the barycentre in ${finite.length} measurements.`;
}
