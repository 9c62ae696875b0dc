import type { Explanation } from "fragmark";
import { add, cross, distance, length, scale, subtract, unit, type Box, type Vector3 } from "fragmark/scene";
import { axesOf, column, isClose, relativeTolerance } from "./placement.js";
import { mean } from "./plots.js";
import type { Placement } from "./work.js";

type Cause = [fits: boolean, mistake: string, hint: string];

function explain(fallback: string, causes: readonly Cause[]): Explanation {
  const [, mistake = fallback, hint] = causes.find(([fits]) => fits) ?? [];
  return { mistake, hint };
}

export function scaleCause(sizes: readonly number[], { min, max }: Box, { byCamera }: Placement): Explanation {
  const are = (size: number): boolean => sizes.every((each) => Math.abs(each / size - 1) <= relativeTolerance);
  const diagonal = distance(min, max);
  return explain("The scale is wrong", [
    [
      byCamera,
      "The scale depends on the camera",
      "It is right until the camera moves. Measure the box in model space.",
    ],
    [sizes.every((size) => size === 0), "The scale is zero", "Is there a division of whole numbers? 1 / 80 is 0."],
    [!are(sizes[0]!), "The scale is not uniform", "All three axes take the same factor."],
    [are(1), "The blade is not scaled", "Your blade keeps its size. Note that mat4(s) scales w too, which undoes it."],
    [are(diagonal / 160), "The radius is used for the diagonal", "You use half the diagonal."],
    [are(diagonal), "The scale is not divided by 80", "You scale by the whole diagonal."],
    [are(length(max) / 80), "The diagonal is wrong", "The diagonal is boundingBoxMax minus boundingBoxMin."],
  ]);
}

export function orientationCause({ plot, matrix, byCamera }: Placement, expected: readonly Vector3[]): Explanation {
  const axes = axesOf(matrix).map(unit);
  const are = (wanted: readonly Vector3[]): boolean => axes.every((axis, i) => isClose(axis, wanted[i]!));
  const [a, b, c] = plot.corners as [Vector3, Vector3, Vector3];
  const rows = [0, 1, 2].map((i): Vector3 => [expected[0]![i]!, expected[1]![i]!, expected[2]![i]!]);
  const [cx, N, cz] = expected as [Vector3, Vector3, Vector3];
  const [x, z] = [scale(cx, -1), scale(cz, -1)];
  return explain("The orientation is wrong", [
    [byCamera, "The normal is not in model space", "It is right until the camera turns. N must stay in model space."],
    [are(expected), "A column is not a unit vector", "The directions are right. Normalise N, cx and cz."],
    [are(rows), "The rotation is transposed", "cx, N and cz are your rows. A mat4 constructor takes columns."],
    [
      are([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]),
      "The blade is not rotated",
      "Your blades all grow along y.",
    ],
    [
      are([x, N, z]) || are([cx, N, z]) || are([x, N, cz]),
      "A cross product is reversed",
      "The order in a cross product sets its sign.",
    ],
    [
      plot.normals.some((each) => isClose(axes[1]!, each)) && !isClose(axes[1]!, N),
      "One vertex's normal is used",
      "N is the mean of all three normals.",
    ],
    [
      isClose(axes[1]!, unit(cross(subtract(b, a), subtract(c, a)))),
      "The normal comes from the corners",
      "N is the mean of the three vertex normals.",
    ],
  ]);
}

export function positionCause({ plot, matrix, byCamera }: Placement): Explanation {
  const base = column(matrix, 3);
  const centre = mean(plot.corners);
  const moved = axesOf(matrix)
    .map((axis, i) => scale(axis, centre[i]!))
    .reduce(add);
  return explain("The blade is not at the barycentre", [
    [byCamera, "The barycentre is not in model space", "It is right until the camera moves. C must be in model space."],
    [
      plot.corners.some((corner) => isClose(base, corner)),
      "The blade stands on a corner",
      "The barycentre is the mean of all three corners.",
    ],
    [isClose(base, scale(centre, 3)), "The corners' sum is not divided by 3", "Divide the sum of the corners by 3."],
    [
      isClose(base, moved) || isClose(base, scale(centre, length(axesOf(matrix)[1]!))),
      "The matrices are in the wrong order",
      "Your barycentre is scaled too. The matrix on the right acts first.",
    ],
  ]);
}
