import { describe, expect, test } from "@jest/globals";
import { orbitCamera } from "../courses/glarena/camera.js";
import { HandInError, UnsupportedError } from "../errors.js";
import { once } from "../once.js";
import { inverse, lookAt, normalMatrixOf, product, rotation, scaling, translation } from "../scene/matrices.js";
import { paint, pluginWith } from "../testing/plugins.js";
import { traceTable } from "./trace-table.js";

const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => undefined,
    (error) => error,
  );

describe("a run that goes wrong", () => {
  const cases = [
    ["while (true) {}", HandInError, "still running after 50 million steps"],
    ['for (;;) printf("%999d", 1);', HandInError, "prints more than 1 MB"],
    ["for (;;) new char[1 << 20];", HandInError, "more than 128 MB of memory"],
    ["for (;;) drawPlugin()->drawScene();", HandInError, "more than 5000 draws"],
    ["for (;;) glFlush();", HandInError, "more than 100000 OpenGL calls"],
    ["for (;;) glBufferData(GL_ARRAY_BUFFER, 1 << 24, 0, GL_STATIC_DRAW);", HandInError, "more than 64 MB of data"],
    ["struct R { static int f(int n) { return f(n) + 1; } }; R::f(0);", HandInError, "overflows the stack"],
    [
      "struct R { static void f() { char big[1 << 20]; big[0] = 1; f(); } }; R::f();",
      HandInError,
      "overflows the stack",
    ],
    ["QOpenGLShaderProgram* none = nullptr; none->bind();", HandInError, "null or was never set"],
    ["int zero = 0; zero = 1 / zero;", HandInError, "divides an integer by zero"],
    ["vector<int>().at(3);", HandInError, "std::out_of_range"],
    ["exit(3);", HandInError, "exit(3)"],
    ["struct R { static bool f() {} }; R::f();", UnsupportedError, "ends without `return`"],
    ["glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, 0);", UnsupportedError, "uses glReadPixels"],
  ];
  const program = once(() =>
    pluginWith(
      [
        ...cases.map(([code], index) => `if (camera()->eulerAngles().x() == ${index + 1}) { ${code} }`),
        "if (camera()->eulerAngles().x() < 0) for (QMatrix4x4 m;;) m = m.inverted();",
      ].join("\n"),
    ),
  );

  test.each(cases.map((each, index) => [...each, index]))("%s", async (_code, kind, words, index) => {
    const error = await failureOf(paint(await program(), index + 1));
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toContain(words);
    expect(error.diagnostics[0].at).toEqual({ path: "work/Probe.cpp", line: 4 + index });
  });

  test("a loop in code whose steps are not counted is ended too, and the next run works", async () => {
    expect((await failureOf(paint(await program(), -1))).message).toContain("runs for too long");
    expect((await paint(await program())).traces).toHaveLength(3);
  });
});

describe("code that does not build", () => {
  const doubling = Array.from({ length: 40 }, (_, level) => `#define M${level + 1} M${level} M${level}`).join("\n");
  test.each([
    ["a syntax error", "int x = 1", "", HandInError, "Probe.cpp:4: expected ';'"],
    ["a misspelt GL function", "glPolygonOfset(1, 1);", "", HandInError, "glPolygonOfset"],
    ["too few arguments for GL", "glPolygonMode(GL_LINE);", "", HandInError, "Probe.cpp:4"],
    [
      "a double, which Qt refuses too",
      'QOpenGLShaderProgram().setUniformValue("a", 1.0);',
      "",
      HandInError,
      "ambiguous",
    ],
    ["a header of its own that is missing", "", '#include "mine.h"', HandInError, "'mine.h' file not found"],
    ["a function without a body", "later();", "void later();", HandInError, "later() is declared but never defined"],
    ["runaway macros", "M40", `#define M0\n${doubling}`, HandInError, "Does a macro"],
    ["a runaway template", "T<0> t;", "template <int N> struct T : T<N + 1> {};", HandInError, "maximum depth"],
    ["deep nesting", `int x = ${"!".repeat(200_000)}1;`, "", HandInError, "nested too deeply"],
    ["a real GL function", "glClipControl(0, 0);", "", UnsupportedError, "glClipControl"],
    ["a real GL constant", "glEnable(GL_SAMPLE_SHADING);", "", UnsupportedError, "GL_SAMPLE_SHADING"],
    ["a real Qt member", 'QString("a").simplified();', "", UnsupportedError, "simplified"],
    ["a real Qt base class", "", "#include <QDialog>\nstruct Ask : QDialog {};", UnsupportedError, "Probe.cpp:3"],
    ["a member that another year's viewer has", "camera()->setModelview();", "", UnsupportedError, "setModelview"],
    ["a system header", "", "#include <windows.h>", UnsupportedError, "windows.h"],
  ])("%s", async (_name, body, top, kind, words) => {
    const error = await failureOf(pluginWith(body, top));
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toContain(words);
  });
});

test("Qt's matrices and the viewer's camera agree with gl-matrix", async () => {
  const program = await pluginWith(`
    QMatrix4x4 moved, looking;
    moved.translate(1, 2, 3); moved.rotate(40, 1, 2, 0.5); moved.scale(2, 3, 0.5);
    looking.lookAt({1, 2, 3}, {0, 1, 0}, {0, 1, 0});
    for (const QMatrix4x4& m : {moved, moved.inverted(), looking, camera()->viewMatrix(), camera()->projectionMatrix()})
      for (int i = 0; i < 16; i++) printf("%f ", m.constData()[i]);
    for (int i = 0; i < 9; i++) printf("%f ", moved.normalMatrix().constData()[i]);
    puts("");`);
  const moved = product(translation([1, 2, 3]), rotation(40, [1, 2, 0.5]), scaling([2, 3, 0.5]));
  const { view, projection } = orbitCamera({ min: [-1, -1, 0], max: [1, 1, 0] }, { pitch: 25 }, 4 / 3);
  const expected = [moved, inverse(moved), lookAt([1, 2, 3], [0, 1, 0]), view, projection, normalMatrixOf(moved)];
  const printed = (await paint(program, 25)).output.trim().split(" ").map(Number);
  expect(printed).toEqual(expected.flat().map((value) => expect.closeTo(value, 3)));
});

test("it sees the hand-in's files under any spelling, and no others", async () => {
  const program = await pluginWith(
    `for (const char* name : {"C:\\\\course\\\\shaders\\\\A.vert", "/etc/passwd", "../../package.json"}) {
       ifstream file(name); string word; file >> word; cout << '[' << word << ']';
     }
     cout << ANSWER << endl;`,
    '#include "../Shared/answer.H"',
    { "shared/answer.h": "#define ANSWER 42", "shaders/a.vert": "inside" },
  );
  const { output, opened } = await paint(program);
  expect(output).toBe("[inside][][]42\n");
  expect(opened.map(({ path }) => path)).toEqual(["shaders/a.vert", undefined, undefined]);
});

test("the trace has the state at each draw, and OpenGL's refusals change none of it", async () => {
  const program = await pluginWith(`glClear(GL_DEPTH_BUFFER_BIT);
    glPolygonMode(GL_FRONT, GL_LINE); glPolygonOffset(1, 2); drawPlugin()->drawScene();
    glEnable(GL_POLYGON_OFFSET_FILL); glDepthMask(false); glwidget()->drawAxes(); drawPlugin()->drawObject(0);`);
  const { traces, refusals } = await paint(program);
  expect(traceTable(traces.slice(2), ["Program", "Polygon mode", "Offset", "Depth write"], () => "it").rows).toEqual([
    ["1", "clear depth", "4", "", "", "", "on"],
    ["1", "draw it", "5", "the default", "FILL", "off (1, 2)", "on"],
    ["1", "draw it", "6", "none", "FILL", "1, 2", "off"],
  ]);
  expect(refusals).toEqual([
    { message: expect.stringContaining("GL_FRONT there"), at: { path: "work/Probe.cpp", line: 5 } },
  ]);
});
