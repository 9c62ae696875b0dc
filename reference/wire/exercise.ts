import { defineExercise, explained, fail, item, type View } from "fragmark";
import { traceTable, type RecordedDraw } from "fragmark/cpp";
import { viewerPlugin } from "fragmark/glarena-plugin";
import { changedUniforms, expectShadersBuilt, fillCause, linesOf, outlineCause, refusal, valueAt } from "./causes.js";
import { leadOfLines } from "./offset.js";
import { passesOf } from "./passes.js";
import { makeSession, meshes, Wire } from "./work.js";

const handIn = viewerPlugin({
  name: "Wire",
  looksLike: (code) => /\bpaintGL\b/.test(code) && /\bglPolygonOffset\b/.test(code) && /\bGL_LINE\b/.test(code),
});

const inBothFrames = (
  pass: string,
  draw: (work: Wire, frame: number) => ReturnType<View<Wire>["draw"]>,
): View<Wire>[] =>
  ["first", "second"].map((ordinal, frame) => ({
    caption: `${pass} of the ${ordinal} frame`,
    draw: (work) => draw(work, frame),
  }));

export default defineExercise<Wire>({
  id: "wire",
  title: "Wire",
  recognises: handIn.recognises,
  open: (bench) => new Wire(handIn.open(bench), bench.seeded(makeSession)),

  items: [
    item("identifiers", 0.5, "The files and the two functions have the required names", ({ student }) =>
      student.plugin.expectIdentifiers(["onPluginLoad", "paintGL"]),
    ),

    item("inline-shaders", 0.5, "The GLSL is in the .cpp file", async ({ student }) => {
      const mistake = "The shaders are not in the .cpp file";
      const [source] = student.plugin.filesWithGlsl();
      if (source && !student.plugin.files.sources.includes(source)) fail(`The GLSL is in ${source.path}.`, { mistake });
      // Why a plugin does not run is told by the items that need it to.
      const painted = await student.painted().catch(() => undefined);
      if (!painted) {
        if (!source) fail("No C++ file holds a shader's main function.", { mistake });
        if (student.plugin.mentions(/SourceFile\b|\b(fopen|QFile|ifstream)\b/))
          fail("The plugin's code reads a file.", { mistake });
        return `${source.path} holds GLSL, and reads no file.`;
      }
      const { opened, studentsShaders } = painted;
      const names = [...new Set(opened.map(({ name }) => name.split("/").at(-1)))];
      if (opened.length > 0)
        fail(`The plugin reads ${names.join(" and ")} while it runs.`, { mistake, lines: linesOf(...opened) });
      if (studentsShaders === 0) fail("The plugin compiles no shader.", { mistake: "The plugin has no shaders" });
      return `The plugin compiles ${studentsShaders} shaders from its own strings, and reads no file.`;
    }),

    item("fill", 5, "The filled pass shows the eye-space normal's z", async ({ student, expectPictures }) => {
      const painted = await student.painted();
      expectShadersBuilt(painted, passesOf(painted.frames[0]!).fill);
      const views = inBothFrames("The filled pass", (work, frame) => work.fillPicture(frame));
      return explained(expectPictures(views, { colourDistance: 0.02, pixels: 40 }), () => fillCause(painted));
    }),

    item("outline", 2, "A second pass draws the edges in black", async ({ student, expectPictures }) => {
      const painted = await student.painted();
      expectShadersBuilt(painted, passesOf(painted.frames[0]!).outline);
      const views = inBothFrames("The outlines", (work, frame) => work.outlinePicture(frame));
      return explained(expectPictures(views, { colourDistance: 0.02, pixels: 100 }), () => outlineCause(painted));
    }),

    item("same-program", 1, "Both passes use the same shaders, switched by a uniform", async ({ student }) => {
      const painted = await student.painted();
      const { fill, outline } = passesOf(painted.frames[0]!);
      const [first, second] = [fill.findLast(({ object }) => object === outline[0]?.object) ?? fill[0], outline[0]];
      if (!first || !second) {
        fail(`The scene is drawn ${first || second ? "once" : "0 times"} in a frame; expected twice.`, {
          mistake: "There are not two passes",
        });
      }
      expectShadersBuilt(painted, [first, second]);
      const lines = linesOf(first, second);
      const textOf = ({ program }: RecordedDraw): string => String(program?.shaders.map(({ text }) => text).sort());
      if (!first.program?.byStudent || textOf(first) !== textOf(second)) {
        const [one, other] = [first, second].map(({ program }) =>
          program?.byStudent ? `your program ${program.id}` : "no program of yours",
        );
        fail(`The filled pass uses ${one}, and the outline pass ${other}.`, {
          mistake: "The passes use different shaders",
          lines,
        });
      }
      const switches = changedUniforms(first, second).map(
        (name) => `${name} goes from ${valueAt(first, name)} to ${valueAt(second, name)}`,
      );
      if (switches.length > 0) return `Both passes use the same shaders, and ${switches.join(", and ")}.`;
      const cause = refusal(painted, /glUniform/) ?? { mistake: "No uniform tells the passes apart", lines };
      return fail("Both passes use the same shaders, but every uniform has the same value in both.", cause);
    }),

    item("offset", 1, "A polygon offset puts the edges in front of the fill", async ({ student, show, note }) => {
      const { frames, traces } = await student.painted();
      show(
        traceTable(
          frames,
          ["Program", "Uniforms", "Polygon mode", "Offset", "Depth test"],
          (object) => `object ${object}`,
        ),
      );
      const [atFirst, lead] = frames.map(leadOfLines);
      if (!lead) fail("There is no outline pass to bring forward.", { mistake: "There are not two passes" });
      if (lead.amount > 0) {
        if (!(atFirst && atFirst.amount > 0)) note("The polygon offset takes effect only from the second frame on.");
        return lead.measured;
      }
      const call = traces.flatMap(({ stateCalls }) => stateCalls).find(({ name }) => name === "glPolygonOffset");
      const [mistake, hint] = !call
        ? ["There is no polygon offset", "glPolygonOffset is never called."]
        : !lead.isEnabled
          ? [
              "The offset is not enabled",
              "Enable GL_POLYGON_OFFSET_LINE while drawing the lines, or GL_POLYGON_OFFSET_FILL while filling.",
            ]
          : [
              "The offset does not favour the lines",
              "A negative offset brings a pass forward, and a positive one pushes it back.",
            ];
      const measured =
        call && !lead.isEnabled
          ? "glPolygonOffset is called, but no offset is enabled for either pass."
          : lead.measured;
      return fail(`${measured} Expected the lines in front.`, { mistake, hint, lines: linesOf(call) });
    }),
  ],

  preview: {
    sliders: [],
    draw: ({ plugin }, { yaw, pitch, distance }) => {
      const camera = { yaw, pitch, distance: 1.5 * distance };
      return new Wire(plugin, { meshes: meshes(), size: [512, 384], cameras: [camera, camera] }).wholePicture();
    },
  },
});
