import { review, skip } from "fragmark";
import { inverse, length, product, scale, type Matrix, type Vector3 } from "fragmark/scene";
import { allClose, axesOf, lastRow } from "./placement.js";
import { isAlongZ, isUpright } from "./plots.js";
import type { GrowGrass, Placement } from "./work.js";

const multiples = (matrix: Matrix): Matrix => matrix.map((value) => value / Math.hypot(...matrix));

/**
 * Compares the student's own matrices with and without a camera. A camera that is applied wrongly changes them all in
 * one way, or bends space. Any other change is a normal or a position in the wrong space, which its own item finds.
 */
export async function projectionFault(student: GrowGrass): Promise<{ hint?: string } | undefined> {
  const measured = await student.watched();
  const [plain, turned] = [student.placementsOn("plain", measured), student.placementsOn("turned", measured)];
  const pairs = plain
    .map(({ plot, matrix }) => ({
      plot,
      without: matrix,
      through: turned.find((other) => other.plot === plot)?.matrix ?? [],
    }))
    .filter(({ plot, without, through }) => !isAlongZ(plot) && through.length > 0 && without.every(Number.isFinite));
  const differBy = (extra: Matrix): boolean =>
    pairs.every(({ without, through }) =>
      [1, -1].some((sign) =>
        allClose(
          multiples(product(extra, without)).map((x) => sign * x),
          multiples(through),
        ),
      ),
    );
  if (pairs.length === 0) return turned.length === 0 ? {} : undefined;
  if (pairs.every(({ without, through }) => allClose(without, through))) return undefined;

  const { view, projection } = student.fields.turned.camera;
  const toClip = product(projection, view);
  const causes: [extra: Matrix, hint: string][] = [
    [inverse(toClip), "Your matrix ends in model space. Multiply by modelViewProjectionMatrix, on the left."],
    [product(inverse(toClip), view), "Your matrix ends in eye space. The projection is missing."],
    [inverse(view), "Your matrix has the projection, but not the view."],
    [view, "The view is applied twice."],
    [toClip, "modelViewProjectionMatrix is applied twice."],
  ];
  const [, hint] = causes.find(([extra]) => differBy(extra)) ?? [];
  const bends = pairs.some(({ without, through }) => !allClose(lastRow(without), lastRow(through)));
  return hint || bends || differBy(product(pairs[0]!.through, inverse(pairs[0]!.without))) ? { hint } : undefined;
}

/** The matrices to judge: without a camera and, if the projection is sound, through one too. */
export async function placementsOf(student: GrowGrass): Promise<Placement[]> {
  const measured = await student.watched();
  const turned = (await projectionFault(student)) ? [] : student.placementsOn("turned", measured);
  return [...student.placementsOn("plain", measured), ...turned];
}

/** Where the student's scale is read: on the level plot, unless a wrong cross product fails just there. */
export function usualAmong(placements: readonly Placement[]): Placement {
  const sound = placements.find(({ plot, matrix }) => isUpright(plot) && matrix.every(Number.isFinite));
  return sound ?? placements[0] ?? skip("No blade is drawn in one of the scenes.");
}

/** cx, N and cz. The scale has its own item, so lengths count from the student's own. */
export function unscaledAxes({ matrix, byCamera }: Placement, all: readonly Placement[]): [Vector3, Vector3, Vector3] {
  const sizes = axesOf(usualAmong(all.filter((other) => other.byCamera === byCamera)).matrix).map(length);
  if (sizes.every((size) => size === 0)) review("The blade is scaled to nothing, so its axes cannot be measured.");
  return axesOf(matrix).map((axis, i) => scale(axis, 1 / (sizes[i] || 1))) as [Vector3, Vector3, Vector3];
}
