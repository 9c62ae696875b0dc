import { defineExercise, fail, figure, item, unlessExcused, type Random, type View } from "fragmark";
import { openProject, projectNaming, type ProjectBrief } from "fragmark/gameloft";
import { expectWorldDistance } from "../fog/distance.js";
import { FogGauge, seededRadii } from "../fog/gauge.js";
import { expectLinearFog } from "../fog/transition.js";
import { expectFogColour } from "../fog/zones.js";
import { expectFogUniforms } from "../fog/uniforms.js";
import { expectBlend } from "./blend.js";
import { checkConfig, checkSampling } from "./project-checks.js";
import { roles, showsTerrain, style, trial, type TerrainRole } from "./roles.js";
import { courseTextures, terrainFrame, type GroundTextures } from "./scenery.js";
import { expectTiling } from "./tiling.js";

type Terrain = FogGauge<TerrainRole>;

const tolerance = { colourDistance: 0.015, pixels: 60 };

const brief: ProjectBrief<TerrainRole> = {
  id: "terrain",
  called: /terr?ain|terren|teren/i,
  mayShow: (code) => /sampler2D/.test(code),
  shows: showsTerrain,
  roles,
  trial,
};

async function expectFogFactor(student: Terrain, show: Parameters<typeof expectLinearFog>[1]): Promise<string> {
  const curve = await expectLinearFog(student, show, true);
  await expectFogUniforms(student, [
    ["the fog's start", "fogStart"],
    ["its range", "fogRange"],
    ["its colour", "fogColour"],
  ]);
  await expectFogColour(student);
  return curve;
}

/** Lighting that no uniform turns off changes the picture, and is no mistake in the terrain. */
async function onlyExtrasDiffer(student: Terrain, random: Random): Promise<string | undefined> {
  if (student.shaders.binding.spareInputs.length === 0) return undefined;
  const unshown = (): void => {};
  const checks = [
    expectTiling(student, random),
    expectBlend(student, random),
    expectFogFactor(student, unshown),
    expectWorldDistance(student, unshown),
  ];
  const allHold = (await Promise.allSettled(checks)).every(({ status }) => status === "fulfilled");
  return allHold
    ? "Your terrain has shading of its own, so it looks unlike the reference's. Its tiling, blend and fog measure right."
    : undefined;
}

export default defineExercise<Terrain>({
  id: "terrain",
  title: "Terrain",
  recognises(files) {
    // Projects with an XML scene have a terrain too, from a statement that is not this one.
    const { project, named } = projectNaming(files, brief);
    return named && !project.liveScenes.some(({ path }) => /\.xml$/i.test(path));
  },
  open: (bench) => openProject(brief, bench, (shaders) => new FogGauge(shaders, style, bench.seeded(seededRadii))),

  items: [
    item("tiling", 1.5, "The three detail textures use uv times a uniform factor", ({ student, random }) =>
      expectTiling(student, random),
    ),

    item("blend-map", 2, "The map's channels weigh one texture each, divided by their sum", ({ student, random }) =>
      expectBlend(student, random),
    ),

    item(
      "fog-factor",
      1.5,
      "The fog is mixed in by clamp((d - start) / range, 0, 1), all from uniforms",
      async ({ student, show }) => {
        const curve = await expectFogFactor(student, show);
        student.shaders.expectFed("fogStart", "fogRange", "fogColour", "camera");
        await student.shaders.expectUncrossed(roles, "fogStart", "fogRange");
        return curve;
      },
    ),

    item("fog-distance", 1.5, "d is the world-space distance from the camera, per fragment", ({ student, show }) =>
      expectWorldDistance(student, show),
    ),

    item("opaque", 0.5, "Alpha is 1 whatever the textures and the fog colour hold", async ({ student }) => {
      const [textureAlpha, fogAlpha] = [0.7, 0.6];
      const { sent, readings } = (await student.sweeps())[0]!;
      const seeThrough = style.values({
        surface: [0.5, 0.6, 0.4, textureAlpha],
        fog: [0.7, 0.7, 0.8, fogAlpha],
        radii: sent,
      });
      const values = { ...seeThrough, blendMap: [0.5, 0.3, 0.2, textureAlpha] };
      const pixels = await student.shaders.sample(readings.map(({ spot }) => ({ spot, values })));
      const wrong = pixels.findIndex((pixel) => !(pixel && pixel[3] >= 0.999));
      if (wrong < 0) return `Alpha is 1 at ${readings.length} distances, with see-through textures and fog.`;
      const alpha = pixels[wrong] ? `alpha is ${figure(pixels[wrong][3])}` : "the fragment is discarded";
      return fail(
        `With an alpha of ${textureAlpha} in the textures and ${fogAlpha} in the fog colour, ${alpha} at distance ${figure(readings[wrong]!.spot.distance)}; expected 1.`,
        {
          mistake: "Alpha is not set to 1",
        },
      );
    }),

    item("sampling", 1, "The four textures repeat, with mipmaps and linear filters", ({ student: { shaders } }) =>
      checkSampling(shaders.project, shaders.fragmentPath),
    ),

    item("config", 1, "SM.txt has a #FOG section with colour, start and range", ({ student }) =>
      checkConfig(student.shaders.project),
    ),

    item(
      "picture",
      1,
      "The terrain looks like the reference",
      async ({ student, random, courseAssets, expectPictures, showPictures }) => {
        const view = (caption: string, pitch: number, textures?: Partial<GroundTextures>): View<Terrain> => {
          const fog = { fogStart: random.integer(9, 14), fogRange: random.integer(26, 34) };
          const outlook = { ...fog, pitch, yaw: random.between(-20, 20), distance: 1, tiling: random.integer(12, 20) };
          return { caption, draw: ({ shaders }) => terrainFrame(shaders, outlook, textures) };
        };
        const views = [view("Along the track", 20), view("From above", 55)];
        const textures = courseTextures(courseAssets);
        const withTextures = view("With the course's textures", 35, textures);
        if (Object.keys(textures).length > 0) await showPictures([withTextures], tolerance.colourDistance);
        return unlessExcused(expectPictures(views, tolerance), () => onlyExtrasDiffer(student, random));
      },
    ),
  ],

  preview: {
    sliders: [
      { name: "tiling", min: 1, max: 64, step: 1, value: 16 },
      { name: "fog start", min: 0, max: 40, step: 0.5, value: 12 },
      { name: "fog range", min: 1, max: 80, step: 0.5, value: 30 },
    ],
    draw: ({ shaders }, { values, ...camera }) =>
      terrainFrame(shaders, {
        ...camera,
        tiling: values.tiling!,
        fogStart: values["fog start"]!,
        fogRange: values["fog range"]!,
        size: 384,
      }),
  },
});
