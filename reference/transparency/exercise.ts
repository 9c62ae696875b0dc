import { defineExercise, item, review, type View } from "fragmark";
import { recognises } from "./find-work.js";
import { expectClearColour, expectFogModel } from "./fog-checks.js";
import { farToNear, opaqueFirst } from "./order-checks.js";
import { viewpoint } from "./scene.js";
import { blending, culling, depthMask, restored } from "./state-checks.js";
import { traceTable } from "./trace.js";
import { openWork, type Work } from "./work.js";

const views = ["The first frame", "The second frame, from the other end"].map((caption, frame): View<Work> => ({
  caption,
  draw: (work) => work.picture(frame),
}));

export default defineExercise<Work>({
  id: "transparency",
  title: "Transparency and fog",
  recognises,
  open: openWork,

  items: [
    item("opaque-first", 1, "Opaque objects are drawn before transparent ones", async ({ student, show }) => {
      show(traceTable(await student.trace(), student.how));
      return student.expect(opaqueFirst);
    }),

    item("sort", 2, "Transparent objects go from far to near, wherever the camera is", ({ student }) =>
      student.expect(farToNear),
    ),

    item("blend", 1, "Blending is on for transparent objects only, with the usual factors", ({ student }) =>
      student.expect(blending),
    ),

    item("depth-mask", 1, "Transparent objects test depth and do not write it", ({ student }) =>
      student.expect(depthMask),
    ),

    item("culling", 1, "Culling is off for transparent objects", ({ student }) => student.expect(culling)),

    item("restore", 1, "The next frame starts from the same state", ({ student }) => student.expect(restored)),

    item("fog", 1.5, "Fog grows with depth along one of the four models", async ({ student, ...context }) =>
      expectFogModel((await student.fog()).response, student.how === "run", context),
    ),

    item("clear-colour", 0.5, "The frame is cleared to the fog colour", async ({ student }) => {
      const fogColour = await student.fogColour();
      if (await student.isUndecided(restored)) review("The frame's clear could not be followed.");
      return expectClearColour(await student.trace(), fogColour);
    }),

    item("picture", 1, "The order and the state give the reference's picture", async ({ student, expectPictures }) => {
      for (const check of [opaqueFirst, farToNear, blending, depthMask, culling, restored])
        if (await student.isUndecided(check)) review("The picture rests on an item that is left to review.");
      return expectPictures(views, { colourDistance: 0.02, pixels: 100 });
    }),
  ],

  preview: {
    sliders: [
      { name: "fog red", min: 0, max: 1, step: 0.01, value: 0.69 },
      { name: "fog green", min: 0, max: 1, step: 0.01, value: 0.78 },
      { name: "fog blue", min: 0, max: 1, step: 0.01, value: 0.87 },
    ],
    draw: (work, { yaw, pitch, distance, values }) =>
      work.preview(viewpoint(work.scene, yaw, pitch, 13 * distance), [
        values["fog red"]!,
        values["fog green"]!,
        values["fog blue"]!,
      ]),
  },
});
