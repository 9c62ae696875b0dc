import { defineExercise, fail, figure, item, skip, type View } from "fragmark";
import { viewerShaders } from "fragmark/glarena";
import { cross, distance, dot, length, unit, type Vector3 } from "fragmark/scene";
import { orientationCause, positionCause, scaleCause } from "./hints.js";
import { meadows } from "./meadows.js";
import { expectMeshCopied } from "./mesh.js";
import { axesOf, column, isClose, lastRow, relativeTolerance } from "./placement.js";
import { isAlongZ, level, makeFields, mean } from "./plots.js";
import { placementsOf, projectionFault, unscaledAxes, usualAmong } from "./projection.js";
import { GrowGrass } from "./work.js";

const X: Vector3 = [1, 0, 0];
const Z: Vector3 = [0, 0, 1];

const handIn = viewerShaders({
  name: "growgrass",
  stages: ["vertex", "geometry", "fragment"],
  looksLike: (code) => /\bblade\s*\(/.test(code) && /\bEmitVertex\b/.test(code),
});

export default defineExercise<GrowGrass>({
  id: "growgrass",
  title: "Grow grass",
  recognises: handIn.recognises,
  open: (bench) => new GrowGrass(handIn.open(bench), bench, bench.seeded(makeFields)),

  items: [
    item("identifiers", 1, "The files and the bounding box have the required names", ({ student }) =>
      student.shaders.expectIdentifiers({ boundingBoxMin: "vec3", boundingBoxMax: "vec3" }),
    ),

    item("mesh", 1, "Each input triangle is emitted, in clip space", ({ student }) => expectMeshCopied(student)),

    item("blade-count", 1, "Each triangle gets one whole blade", async ({ student }) => {
      if (!(await student.growsBlades()))
        fail("No blade is drawn; expected one for each triangle.", { mistake: "No blade is drawn" });
      const growths = (await student.measured()).plain.filter((_, index) => !isAlongZ(student.fields.plots[index]!));
      const wrong = growths.filter(({ blades }) => blades.length !== 1);
      if (wrong[0]) {
        fail(`${wrong.length} of ${growths.length} triangles get ${wrong[0].blades.length} blades; expected 1.`, {
          mistake: "There is not one blade for each triangle",
        });
      }
      const { maxVertices } = student.geometry().geometry!;
      const emits = Math.max(...growths.map((growth) => growth.emits));
      const counted = `A triangle and its blade take ${emits} vertices, and max_vertices is ${maxVertices}.`;
      return emits <= maxVertices
        ? counted
        : fail(`${counted} The rest is dropped.`, { mistake: "max_vertices is too small" });
    }),

    item("scale", 1.5, "The blade is scaled uniformly by the bounding box's diagonal / 80", async ({ student }) => {
      const measured = await student.watched();
      const fields = (["plain", "reboxed", "turned"] as const).slice(0, (await projectionFault(student)) ? 2 : 3);
      const lines = fields.map((field) => {
        const { box } = student.fields[field];
        const placement = usualAmong(student.placementsOn(field, measured));
        const [sizes, diagonal] = [axesOf(placement.matrix).map(length), distance(box.min, box.max)];
        const line = `With a diagonal of ${figure(diagonal)}, the axes are scaled by ${figure(sizes, 4)}; expected ${figure(diagonal / 80, 4)}.`;
        return sizes.every((size) => Math.abs(size / (diagonal / 80) - 1) <= relativeTolerance)
          ? line
          : fail(line, scaleCause(sizes, box, placement));
      });
      return lines[0]!;
    }),

    item("orientation", 1.5, "The blade's axes are cx, N and cz", async ({ student }) => {
      const placements = (await placementsOf(student)).filter(({ plot }) => !isAlongZ(plot));
      if (placements.length === 0) skip("No blade is drawn on an ordinary triangle.");

      // The leaning plots come first, because they tell mistakes apart best.
      for (const placement of [...placements.slice(1), placements[level]!]) {
        const N = unit(mean(placement.plot.normals));
        const cx = unit(cross(N, Z));
        const expected = [cx, N, unit(cross(cx, N))];
        const axes = unscaledAxes(placement, placements);
        const wrong = [1, 0, 2].find((i) => !isClose(axes[i]!, expected[i]!));
        if (wrong === undefined) continue;
        fail(
          `Where the mean normal is ${figure(N)}, your ${["cx", "N", "cz"][wrong]} is ${figure(axes[wrong]!)} before scaling; expected ${figure(expected[wrong]!)}.`,
          orientationCause(placement, expected),
        );
      }
      const ends = lastRow(usualAmong(placements).matrix).slice(0, 3);
      if (ends.some((w) => Math.abs(w) > 1e-4)) {
        fail(`The columns cx, N and cz end in ${figure(ends)}; expected zeros.`, {
          mistake: "An axis has a w of 1",
          hint: "An axis is a direction, so its w is 0.",
        });
      }
      return `All three axes are right in ${placements.length} measurements.`;
    }),

    item("degenerate", 0.5, "A normal along z still gets a blade", async ({ student }) => {
      const placements = student.placementsOn("plain", await student.watched());
      const usual = usualAmong(placements);

      const mistake = "A normal along z is not handled";
      for (const plot of student.fields.plots.filter(isAlongZ)) {
        const N = plot.normals[0]!;
        const where = `Where the normal is ${figure(N, 0)}`;
        const placement =
          placements.find((each) => each.plot === plot) ?? fail(`${where}, there is no blade.`, { mistake });
        const { matrix } = placement;
        const [cx, up, cz] = unscaledAxes(placement, placements);
        const isSquare = [dot(cx, cx) - 1, dot(cz, cz) - 1, dot(cx, cz), dot(cx, N), dot(cz, N)].every(
          (off) => Math.abs(off) < 0.01,
        );
        if (!matrix.every(Number.isFinite) || !isClose(up, N) || !(isSquare || (isClose(cx, X) && isClose(cz, Z)))) {
          fail(
            `${where}, your cx, N and cz are ${[cx, up, cz].map((axis) => figure(axis)).join(", ")}; expected unit vectors, with N the normal.`,
            {
              mistake,
              hint:
                length(cx) > 0
                  ? undefined
                  : "The cross product with (0, 0, 1) is zero there, for both signs of z, and cannot be normalised.",
            },
          );
        }
        if (
          isClose(column(usual.matrix, 3), mean(usual.plot.corners)) &&
          !isClose(column(matrix, 3), mean(plot.corners))
        ) {
          fail(`${where}, the base is at ${figure(column(matrix, 3))}; expected ${figure(mean(plot.corners))}.`, {
            mistake,
          });
        }
      }
      return "The blade is finite and grows along the normal for both (0, 0, 1) and (0, 0, -1).";
    }),

    item("position", 1.5, "The blade's base is at the barycentre", async ({ student }) => {
      // An axis that is not a number spoils the whole matrix, and belongs to another item.
      const all = (await placementsOf(student)).filter(({ plot }) => !isAlongZ(plot));
      const finite = all.filter(({ matrix }) => matrix.every(Number.isFinite));
      const placements = finite.length > 0 ? finite : all;
      for (const placement of placements) {
        const [base, centre] = [column(placement.matrix, 3), mean(placement.plot.corners)];
        if (isClose(base, centre, 1)) {
          if (placement.matrix[15] === 1) continue;
          fail("The column C ends in 0; expected 1.", {
            mistake: "The barycentre has a w of 0",
            hint: "C is a point, so its w is 1.",
          });
        }
        fail(
          `Where the barycentre is ${figure(centre)}, the blade's base is at ${figure(base)}.`,
          positionCause(placement, base, placement.matrix),
        );
      }
      return placements.length > 0
        ? `The base is at the barycentre in ${placements.length} measurements.`
        : skip("No blade is drawn on an ordinary triangle.");
    }),

    item("projection", 1, "The blade reaches clip space", async ({ student }) => {
      const fault = await projectionFault(student);
      if (!fault) return "With a camera, the blade's matrix gains the view and the projection, on the left.";
      return fail("With a camera, the blade's matrix is not modelViewProjectionMatrix times what it is without one.", {
        mistake: "The blade is not in clip space",
        hint: fault.hint ?? "modelViewProjectionMatrix goes on the left of a matrix that is made in model space.",
      });
    }),

    item(
      "picture",
      1,
      "Models look like the reference, both drawn with the same blade",
      async ({ student, random, expectPictures }) => {
        if (await student.growsBlades()) await student.watched();
        const views = Object.entries(meadows()).map(([name, mesh]): View<GrowGrass> => {
          const camera = { yaw: random.between(-50, 50), pitch: random.between(20, 35), distance: 1.6 };
          return { caption: `The ${name}`, draw: (work) => work.frame({ meshes: [mesh], camera, size: [320, 240] }) };
        });
        return expectPictures(views, { colourDistance: 0.02, pixels: 40 });
      },
    ),
  ],

  preview: {
    sliders: [],
    draw: (work, { yaw, pitch, distance }) =>
      work.frame({ meshes: [meadows().hills], camera: { yaw, pitch, distance: 1.6 * distance }, size: [384, 384] }),
  },
});
