import { fail, figure } from "fragmark";
import { product } from "fragmark/scene";
import { allClose, callOf, standardised, transform } from "./placement.js";
import type { GrowGrass } from "./work.js";

type Position = readonly number[];

const isAt = (found: Position, wanted: Position): boolean =>
  found[3]! > 0 && allClose(standardised(found), standardised(wanted));

/** Each input triangle is a strip of its own, in any order of its corners. */
export async function expectMeshCopied(student: GrowGrass): Promise<string> {
  const { output } = student.geometry().geometry!;
  if (output !== "triangle_strip") {
    fail(`The geometry shader's output is ${output}; expected triangle_strip.`, {
      mistake: "The output is not triangles",
    });
  }
  const { turned } = await student.measured();
  const {
    plots,
    turned: { camera },
  } = student.fields;
  const toClip = product(camera.projection, camera.view);
  for (const [index, { strips }] of turned.entries()) {
    const inModel = plots[index]!.corners.map((corner) => [...corner, 1]);
    const wanted = inModel.map((corner) => transform(toClip, corner));
    const own = strips.map((strip) => strip.filter((vertex) => !callOf(vertex)).map((vertex) => vertex.gl_Position!));
    const holds = (corners: Position[]): boolean =>
      own.some((strip) =>
        strip.some((_, i) => corners.every((corner) => strip.slice(i, i + 3).some((found) => isAt(found, corner)))),
      );
    const [first] = own.flat();
    if (!first) fail("The input triangles are not emitted.", { mistake: "The mesh is not emitted" });
    if (!holds(wanted)) {
      const misplaced = own.flat().find((found) => !wanted.some((corner) => isAt(found, corner)));
      if (!misplaced)
        fail("A triangle's three corners are not emitted together in one strip.", {
          mistake: "The mesh is not emitted",
        });
      fail(
        `The triangle with a corner at ${figure(inModel[0]!.slice(0, 3))} is emitted from ${figure(first)}; in clip space that corner is ${figure(wanted[0]!)}.`,
        {
          mistake: "The mesh is not in clip space",
          hint: holds(inModel)
            ? "Your triangles are still in model space."
            : holds(wanted.map((corner) => transform(toClip, corner)))
              ? "Your triangles are projected twice: in the vertex shader, and again here."
              : undefined,
        },
      );
    }
    if (strips.some((strip) => strip.some(callOf) && !strip.every(callOf))) {
      fail("The triangle and its blade are one strip, so further triangles join them.", {
        mistake: "EndPrimitive is missing",
        hint: "Call EndPrimitive() after the triangle's three vertices.",
      });
    }
  }
  return `All ${plots.length} triangles are emitted in clip space.`;
}
