import { defineExercise, fail, item, rgbFigure, sameColour, type View } from "fragmark";
import { openProject, projectNaming, type ProjectBrief } from "fragmark/gameloft";
import { expectOffset, sensitivity } from "./displacement.js";
import { expectMask } from "./mask.js";
import { checkBlending, checkConfig, timeNote } from "./project-checks.js";
import { orange, roles, showsFire, trial, type FireRole } from "./roles.js";
import { fireFrame, withCourseAssets, type FireAssets } from "./scenery.js";
import { expectScroll, expectStillFlames } from "./scroll.js";
import { Fire } from "./work.js";

const brief: ProjectBrief<FireRole> = {
  id: "fire",
  called: /(?<![a-z])(fire|flame|foc(?!us))|Fire|Flame/,
  mayShow: (code) => /sampler2D/.test(code),
  shows: showsFire,
  roles,
  trial,
};

const animationFrames = 8;

export default defineExercise<Fire>({
  id: "fire",
  title: "Fire",
  recognises: (files) => projectNaming(files, brief).named,
  open: (bench) => openProject(brief, bench, (shaders) => new Fire(shaders)),

  items: [
    item("scroll", 2, "The displacement map is read at (u, v + time)", async ({ student, random, note }) => {
      const time = student.shaders.nameOf("time");
      const remark = time && (await timeNote(student.shaders.project, time));
      if (remark) note(remark);
      const found = await expectScroll(student, random);
      student.shaders.expectFed("time");
      await student.shaders.expectUncrossed(roles, "time", "dispMax");
      return found;
    }),

    item("displacement", 2, "The offset is (2 rg - 1) times the dispMax uniform", async ({ student, random }) => {
      const found = await expectOffset(student, random);
      student.shaders.expectFed("dispMax");
      return found;
    }),

    item(
      "colour",
      1,
      "RGB is the fire texture at the displaced uv, untouched by the mask",
      async ({ student, random }) => {
        const share = random.decimal(0.7, 0.8, 2);
        const other = [
          random.decimal(0.1, 0.3, 2),
          random.decimal(0.7, 0.9, 2),
          random.decimal(0.4, 0.6, 2),
          0.8,
        ] as const;
        const [plain, masked, second] = await student.pixels(
          [{}],
          [{ mask: await student.maskOf(share) }],
          [{ flames: other }],
        );
        for (const [flames, pixel] of [
          [orange, plain],
          [other, second ?? other],
        ] as const) {
          if (!sameColour(pixel, flames))
            fail(`Where the flames are ${rgbFigure(flames)}, the pixel is ${rgbFigure(pixel)}.`, {
              mistake: "The flames change colour",
            });
        }
        if (masked && !sameColour(masked, orange)) {
          const commas = student.shaders.commaOperators();
          fail(
            `Where the flames are ${rgbFigure(orange)} and the mask is ${share}, the pixel is ${rgbFigure(masked)}; the mask must change only alpha.`,
            {
              mistake: "The mask darkens the colour",
              lines: commas,
              hint:
                commas.length > 0
                  ? "Without vec4 in front, (1.0, 1.0, 1.0, a) is a comma expression: it is just a, and scales all four channels."
                  : "Multiply only the alpha by the mask.",
            },
          );
        }
        if ((await sensitivity(student)) === 0)
          fail("The flames are not read at a displaced uv: no texture moves them.", {
            mistake: "The flames are not displaced",
          });
        await expectStillFlames(student);
        return "RGB is the flames' own, whatever the mask.";
      },
    ),

    item("mask", 2, "Alpha is the fire's alpha times the mask at the undisplaced uv", ({ student, random, note }) =>
      expectMask(student, random, note),
    ),

    item("blending", 1, "The C++ enables blending with SRC_ALPHA, ONE_MINUS_SRC_ALPHA", ({ student: { shaders } }) =>
      checkBlending(shaders.project, shaders.fragmentPath),
    ),

    item("config", 1, "The fire object has a dispMax, and the displacement map repeats", ({ student: { shaders } }) =>
      checkConfig(shaders.project, {
        fragmentPath: shaders.fragmentPath,
        displacementIndex: shaders.samplerIndexOf("displacementMap"),
        dispMaxUniform: shaders.nameOf("dispMax"),
      }),
    ),

    item(
      "picture",
      1,
      "The fire looks like the reference at several times",
      async ({ random, courseAssets, expectPictures, showAnimation }) => {
        const [start, dispMax] = [random.decimal(0.01, 0.12, 2), random.decimal(0.11, 0.14, 3)];
        const times = Array.from({ length: animationFrames }, (_, frame) =>
          Number((start + frame / animationFrames).toFixed(3)),
        );
        const views = (label: string, assets?: FireAssets): View<Fire>[] =>
          times.map((time) => ({
            caption: `${label} ${time}`,
            draw: (work) => fireFrame(work, { time, dispMax }, assets),
          }));
        const provided = withCourseAssets(courseAssets);
        await showAnimation(
          "The fire through one turn of the map",
          provided ? views("The course's fire at time", provided) : views("Time"),
        );
        return expectPictures(
          views("Time").filter((_, frame) => frame % 3 === 0),
          { colourDistance: 0.015, pixels: 40 },
        );
      },
    ),
  ],

  preview: {
    sliders: [
      { name: "time", min: 0, max: 1, step: 0.01, value: 0.2 },
      { name: "dispMax", min: 0, max: 0.4, step: 0.005, value: 0.12 },
    ],
    draw: (work, { values, ...camera }) =>
      fireFrame(work, { ...camera, time: values.time!, dispMax: values.dispMax!, size: 384 }),
  },
});
