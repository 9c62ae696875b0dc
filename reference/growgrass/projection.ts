import { inverse, product, type Matrix } from "fragmark/scene";
import { allClose } from "./placement.js";
import { isAlongZ } from "./plots.js";
import type { GrowGrass, Placement } from "./work.js";

const lastRow = (matrix: Matrix): number[] => [3, 7, 11, 15].map((index) => matrix[index]!);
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
