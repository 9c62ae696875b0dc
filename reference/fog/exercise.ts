import { defineExercise, item, unlessExcused, type View } from "fragmark";
import { openProject, projectNaming, type ProjectBrief } from "fragmark/gameloft";
import { expectClampWithoutBranch } from "./clamp.js";
import { expectWorldDistance } from "./distance.js";
import { fogWords, showsFog } from "./fog-flow.js";
import { FogGauge, seededRadii } from "./gauge.js";
import { expectFogAfterLighting } from "./lighting.js";
import { checkConfig } from "./project-checks.js";
import { roles, style, type FogRole } from "./roles.js";
import { courseProps, foggyFrame, type Outlook } from "./scenery.js";
import { expectLinearFog } from "./transition.js";
import { fogTrial } from "./trial.js";
import { expectFogUniforms } from "./uniforms.js";
import { expectClearZone, expectFogZone } from "./zones.js";

type Fog = FogGauge<FogRole>;

const tolerance = { colourDistance: 0.015, pixels: 60 };

const brief: ProjectBrief<FogRole> = {
  id: "fog",
  called: fogWords,
  everywhereBut: /terrain|teren|fire|foc|sky|water|reflec|line|debug|text(?!ur)/i,
  mayShow: (code) => /distance|length|sqrt|dot|clamp|mix|gl_FragCoord/.test(code),
  shows: showsFog,
  roles,
  trial: fogTrial(style),
};

const expectUniforms = (student: Fog): Promise<string> =>
  expectFogUniforms(student, [
    ["the inner radius", "innerRadius"],
    ["the outer radius", "outerRadius", "range"],
    ["the fog colour", "fogColour"],
    ["the camera's position", "camera"],
  ]);

/** Lighting that no uniform turns off changes the picture, and is no mistake in the fog. */
async function onlyExtrasDiffer(student: Fog): Promise<string | undefined> {
  const { binding } = student.shaders;
  const isUntextured = binding.inputsOf("surface")[0]?.type !== "sampler2D";
  if (!(binding.spareInputs.length > 0 || isUntextured) || !student.takesRadii || !binding.has("fogColour"))
    return undefined;
  const unshown = (): void => {};
  const checks = [
    expectClearZone(student),
    expectFogZone(student),
    expectLinearFog(student, unshown),
    expectWorldDistance(student, unshown),
  ];
  const allHold = (await Promise.allSettled(checks)).every(({ status }) => status === "fulfilled");
  return allHold
    ? "Your objects have shading of their own, so they look unlike the reference's. The fog on them measures right."
    : undefined;
}

export default defineExercise<Fog>({
  id: "fog",
  title: "Fog",
  recognises(files) {
    const { project, named } = projectNaming(files, brief);
    return named || project.liveScenes.some(({ path, fog }) => fog && /\.xml$/i.test(path));
  },
  open: (bench) => openProject(brief, bench, (shaders) => new FogGauge(shaders, style, bench.seeded(seededRadii))),

  items: [
    item("uniforms", 1, "The radii, the fog colour and the camera position are uniforms", async ({ student }) => {
      const found = await expectUniforms(student);
      student.shaders.expectFed("innerRadius", "outerRadius", "range", "fogColour", "camera");
      return found;
    }),

    item("clear-zone", 1, "Nearer than r, the object keeps its colour", ({ student }) => expectClearZone(student)),

    item(
      "fog-zone",
      1,
      "Beyond R, the pixel is the fog colour, also with lighting on",
      async ({ student }) => (await expectFogZone(student)) + (await expectFogAfterLighting(student)),
    ),

    item("transition", 2, "In between, the amount is (d - r) / (R - r)", ({ student, show }) =>
      expectLinearFog(student, show),
    ),

    item("distance", 2, "d is the world-space distance from the camera, per fragment", ({ student, show }) =>
      expectWorldDistance(student, show),
    ),

    item("clamp", 1, "The amount comes through clamp, with no branch on distance", ({ student }) =>
      expectClampWithoutBranch(student.shaders.binding),
    ),

    item("config", 1, "The scene gives r < R and a colour within 0..1", ({ student }) =>
      checkConfig(student.shaders.project),
    ),

    item(
      "picture",
      1,
      "A foggy scene looks like the reference",
      async ({ student, random, courseAssets, expectPictures, showPictures }) => {
        const outlooks: Record<string, Pick<Outlook, "fog" | "radii">> = {
          "Morning mist": {
            fog: [0.8, 0.85, 0.9, 1],
            radii: { inner: random.integer(5, 8), outer: random.integer(30, 38) },
          },
          "Dense fog at dusk": {
            fog: [0.55, 0.36, 0.42, 1],
            radii: { inner: random.integer(2, 4), outer: random.integer(18, 23) },
          },
        };
        const camera = { yaw: random.between(-14, 14), pitch: random.between(4, 12), distance: 1 };
        const views = Object.entries(outlooks).map(([caption, weather]): View<Fog> => ({
          caption,
          draw: ({ shaders }) => foggyFrame(shaders, { ...weather, ...camera }),
        }));
        const props = courseProps(courseAssets);
        const withProps: View<Fog>["draw"] = ({ shaders }) =>
          foggyFrame(shaders, { ...outlooks["Morning mist"]!, ...camera }, props);
        if (props)
          await showPictures([{ caption: "With the course's model", draw: withProps }], tolerance.colourDistance);
        return unlessExcused(expectPictures(views, tolerance), () => onlyExtrasDiffer(student));
      },
    ),
  ],

  preview: {
    sliders: [
      { name: "r", min: 0, max: 30, step: 0.5, value: 6 },
      { name: "R", min: 1, max: 80, step: 0.5, value: 34 },
      { name: "fog red", min: 0, max: 1, step: 0.05, value: 0.8 },
      { name: "fog green", min: 0, max: 1, step: 0.05, value: 0.85 },
      { name: "fog blue", min: 0, max: 1, step: 0.05, value: 0.9 },
    ],
    draw: ({ shaders }, { values, ...camera }) =>
      foggyFrame(shaders, {
        ...camera,
        radii: { inner: values.r!, outer: values.R! },
        fog: [values["fog red"]!, values["fog green"]!, values["fog blue"]!, 1],
        size: 384,
      }),
  },
});
