import { defineExercise, fail, item, type View } from "fragmark";
import { orbitCamera, viewerShaders } from "fragmark/glarena";
import { boundingBox, cross, dot, scale, unit, type Vector3 } from "fragmark/scene";
import { expectAxes, expectBase, expectBladeAlongZ, expectScale } from "./matrix-checks.js";
import { meadows } from "./meadows.js";
import { expectMeshCopied } from "./mesh.js";
import { isClose } from "./placement.js";
import { isAlongZ, makeFields, mean } from "./plots.js";
import { projectionFault } from "./projection.js";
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
      if (!(await student.growsBlades())) {
        fail("No blade is drawn; expected one for each triangle.", { mistake: "No blade is drawn" });
      }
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

    item("scale", 1.5, "The blade is scaled uniformly by the bounding box's diagonal / 80", ({ student }) =>
      expectScale(student, (diagonal) => diagonal / 80),
    ),

    item("orientation", 1.5, "The blade's axes are cx, N and cz", ({ student }) =>
      expectAxes(student, ({ normals }) => {
        const N = unit(mean(normals));
        const cx = unit(cross(N, Z));
        return [cx, N, unit(cross(cx, N))];
      }),
    ),

    item("degenerate", 0.5, "A normal along z still gets a blade", ({ student }) =>
      expectBladeAlongZ(student, ([cx, N, cz]) => {
        const asInHandout = isClose(cx, X) && isClose(cz, Z);
        const departures = [dot(cx, cx) - 1, dot(cz, cz) - 1, dot(cx, cz), dot(cx, N), dot(cz, N)];
        return asInHandout || departures.every((departure) => Math.abs(departure) < 0.01);
      }),
    ),

    item("position", 1.5, "The blade's base is at the barycentre", ({ student }) =>
      expectBase(student, ({ corners }) => mean(corners)),
    ),

    item("projection", 1, "The blade reaches clip space", async ({ student }) => {
      const fault = await projectionFault(student);
      if (!fault) return "With a camera, the blade's matrix gains the view and the projection, on the left.";
      return fail("With a camera, the blade's matrix is not modelViewProjectionMatrix times what it is without one.", {
        mistake: "The blade is not in clip space",
        hint: fault.hint ?? "modelViewProjectionMatrix goes on the left of a matrix that is made in model space.",
      });
    }),

    item("picture", 1, "Models look like the reference", async ({ student, random, expectPictures }) => {
      // A blade that cannot be swapped for ours leaves the picture to review.
      if (await student.growsBlades()) await student.watched();
      const views = Object.entries(meadows()).map(([name, mesh]): View<GrowGrass> => {
        const camera = { yaw: random.between(-50, 50), pitch: random.between(20, 35), distance: 1.6 };
        return { caption: `The ${name}`, draw: (work) => work.frame({ meshes: [mesh], camera, size: [320, 240] }) };
      });
      return expectPictures(views, { colourDistance: 0.02, pixels: 40 });
    }),
  ],

  preview: {
    sliders: [{ name: "bounding box", min: 0.5, max: 3, step: 0.1, value: 1 }],
    draw(work, { yaw, pitch, distance, values }) {
      const { hills } = meadows();
      const { min, max } = boundingBox(hills);
      const camera = orbitCamera({ min, max }, { yaw, pitch, distance: 1.6 * distance }, 1);
      const box = { min: scale(min, values["bounding box"]!), max: scale(max, values["bounding box"]!) };
      return work.frame({ meshes: [hills], camera, box, size: [384, 384] });
    },
  },
});
