import { defineExercise, fail, figure, item, once, partial, type View } from "fragmark";
import { viewerShaders, type ViewerScene } from "fragmark/glarena";
import { knot, torus, vase } from "fragmark/scene";
import { background, coloursOf, makeCharts } from "./chart.js";
import { expectEyeSpaceLight } from "./lighting.js";
import { cells, colourName, describe, isBlackOrWhite, isPure, lightFigure, turnsAt } from "./response.js";
import { Dither } from "./work.js";

const threshold = 0.5;
const pattern = [
  { name: "x even, y even", offset: -0.5 },
  { name: "x even, y odd", offset: 0.25 },
  { name: "x odd, y even", offset: 0 },
  { name: "x odd, y odd", offset: -0.25 },
];

/** Fine enough that renormalising the normal per fragment moves only a few dozen pixels. */
const models = once(() => ({ knot: knot(96, 26), vase: vase(36, 36), torus: torus(40, 32) }));

const handIn = viewerShaders({
  name: "dither",
  stages: ["vertex", "fragment"],
  looksLike: (code) => /gl_FragCoord/.test(code) && /\bmode\b/i.test(code) && /0?\.25/.test(code),
});

export default defineExercise<Dither>({
  id: "dither",
  title: "Dither",
  recognises: handIn.recognises,
  open: (bench) => new Dither(handIn.open(bench), bench, bench.seeded(makeCharts)),

  items: [
    item("identifiers", 1, "The files and the mode uniform have the required names", ({ student }) =>
      student.shaders.expectIdentifiers({ mode: "int" }),
    ),

    item("default-mode", 1, "The mode starts at 1", ({ student }) => {
      const mode = student.mode().find(({ value }) => value) ?? student.mode()[0];
      if (!mode) fail("There is no uniform for the mode.", { mistake: "There is no mode uniform" });
      // A boolean that says whether to dither is mode 1 when it is false.
      const initial = mode.value && mode.value[0]! + Number(mode.type.name === "bool");
      if (initial === 1) return `${mode.name} is initialised to mode 1.`;
      const found = initial === undefined ? "has no initialiser, so it starts at 0" : `is initialised to ${initial}`;
      return fail(`${mode.name} ${found}; expected 1.`, { mistake: "The default mode is not 1", lines: [mode.at] });
    }),

    item("lighting", 2, "Vertices are projected, and the light is the eye-space normal's z", ({ student, gpu }) =>
      expectEyeSpaceLight(student, gpu),
    ),

    item("threshold", 2, "Mode 1 is black below a light of 0.5 and white above", async ({ student, gpu, show }) => {
      const { mode1, byStandIn } = await student.measured();
      const wrong = mode1.find((cell) => !isPure(cell) || !turnsAt(cell, threshold));
      if (wrong) {
        const samples = wrong.samples.filter((_, index) => index % 4 === 0);
        show({
          kind: "curve",
          caption: "Mode 1",
          xLabel: "light",
          yLabel: "brightness",
          expected: [
            [0, 0],
            [threshold, 0],
            [threshold, 1],
            [1, 1],
          ],
          actual: samples.map(({ light, colour }) => [Number(figure(light, 3)), Number(figure(colour[1], 3))]),
        });
        const isInverted = turnsAt(wrong, threshold, true);
        const isDithered = new Set(mode1.map(describe)).size > 1;
        fail(
          `In mode 1, ${isDithered ? "some " : ""}pixels ${describe(wrong)}; expected black below ${figure(threshold)} and white above.`,
          {
            mistake: isInverted
              ? "Black and white are swapped"
              : isPure(wrong)
                ? "Mode 1 has the wrong threshold"
                : "Mode 1 is not black and white",
            hint: isDithered ? "Neighbouring pixels differ. The offsets belong to mode 2 only." : undefined,
          },
        );
      }
      if (!byStandIn) {
        const grey = coloursOf(await gpu.read(student.frame(student.charts.smooth, 1)), cells[0]!).find(
          (colour) => !isBlackOrWhite(colour),
        );
        if (grey) {
          fail(
            `Where the light varies across a face, mode 1 gives ${colourName(grey)}; expected only black and white.`,
            {
              mistake: "The threshold is applied per vertex",
              hint: "Apply the threshold in the fragment shader, after the light is interpolated.",
            },
          );
        }
      }
      return `In mode 1, pixels ${describe(mode1[0]!)}.`;
    }),

    item("pattern", 3, "Mode 2 adds the right offset at each of the four pixel parities", async ({ student, show }) => {
      const { mode1, mode2 } = await student.measured();
      // What is wrong in mode 1 too has been charged there, so offsets may count from the student's own threshold.
      const own = mode1[0]!;
      const judged = (from: number, inverted: boolean, offsets = pattern.map(({ offset }) => offset)): boolean[] =>
        mode2.map((cell, index) => turnsAt(cell, from - offsets[index]!, inverted) && (isPure(cell) || !isPure(own)));
      const count = (holds: boolean[]): number => holds.filter(Boolean).length;
      const isOwnBetter =
        own.turns.length === 1 && count(judged(own.turns[0]!, own.startsBright)) > count(judged(threshold, false));
      const [from, inverted] = isOwnBetter ? [own.turns[0]!, own.startsBright] : [threshold, false];
      const holds = judged(from, inverted);

      const expected = (offset: number): string =>
        from - offset > 0.998 ? "no change below light 1" : `a change at ${lightFigure(from - offset)}`;
      const rows = pattern.map(({ name, offset }, index) => [
        name,
        String(offset),
        expected(offset),
        describe(mode2[index]!),
      ]);
      show({ kind: "table", caption: "Mode 2", columns: ["Parity", "Offset", "Expected", "Your pixels"], rows });
      if (count(holds) === pattern.length) return "All four offsets hold, to within 0.002.";

      const fits = (...offsets: number[]): boolean => count(judged(from, inverted, offsets)) === pattern.length;
      const causes: [fits: boolean, mistake: string, hint: string][] = [
        [
          fits(-0.5, 0, 0.25, -0.25),
          "x and y are swapped in the pattern",
          "Your pattern is the right one with x and y swapped.",
        ],
        [
          fits(0.25, -0.5, -0.25, 0),
          "The pattern is upside down",
          "Your rows are swapped. y is 0, and so even, at the bottom.",
        ],
        [
          fits(-0.25, 0, 0.25, -0.5),
          "Even and odd are swapped",
          "Your even and odd are swapped. gl_FragCoord ends in .5: take its whole part.",
        ],
        [fits(0.5, -0.25, 0, 0.25), "The offsets have the wrong sign", "Your offsets have the opposite sign."],
        [fits(0, 0, 0, 0), "Mode 2 adds no offsets", "Mode 2 gives the same as a plain threshold."],
      ];
      const [, mistake = "An offset of the pattern is wrong", hint] = causes.find(([applies]) => applies) ?? [];
      const wrong = rows
        .filter((_, index) => !holds[index])
        .map(([name, offset, wanted, yours]) => `At ${name}, pixels ${yours}; an offset of ${offset} gives ${wanted}.`);
      // A shader that ignores the light is black in the first cell by accident.
      const earned = mode2.some(({ turns }) => turns.length > 0) ? 0.75 * count(holds) : 0;
      return partial(earned, wrong.join(" "), { mistake, hint });
    }),

    item("picture", 1, "Models look like the reference in both modes", ({ random, expectPictures }) => {
      const views = (
        [
          ["knot", 2],
          ["torus", 1],
          ["vase", 2],
          ["vase", 1],
        ] as const
      ).map(([name, mode]): View<Dither> => {
        const camera = { yaw: random.between(-40, 40), pitch: random.between(15, 50), distance: 1.7 };
        const scene: ViewerScene = { meshes: [models()[name]], camera, background };
        return { caption: `The ${name} in mode ${mode}`, draw: (work) => work.frame(scene, mode) };
      });
      return expectPictures(views, { colourDistance: 0.02, pixels: 100 });
    }),
  ],

  preview: {
    sliders: [{ name: "mode", min: 1, max: 2, step: 1, value: 2 }],
    draw: (work, { yaw, pitch, distance, values }) =>
      work.frame(
        { meshes: [models().knot], camera: { yaw, pitch, distance: 1.7 * distance }, background, size: [384, 384] },
        values.mode ?? 2,
      ),
  },
});
