import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { HandInError, UnsupportedError } from "../errors.js";
import { drawOf, frameOf, programOf, shaderOf, useBrowser } from "../testing/shaders.js";
import { printShader } from "./print-source.js";

const withGpu = useBrowser();

/** Desktop expressions that mix ints and floats freely. ONE stands for a 1 that may or may not be a constant. */
const filled = (...forms: [string, ...fc.Arbitrary<string>[]][]) =>
  fc.oneof(
    ...forms.map(([form, ...parts]) => fc.tuple(...parts).map((texts) => form.replace(/\$(\d)/g, (_, i) => texts[i]))),
  );
const { float: expression } = fc.letrec((tie) => {
  const deep = (leaves: string[], branches) =>
    fc.oneof({ maxDepth: 4 }, fc.constantFrom(...leaves), { weight: 5, arbitrary: branches });
  const [int, float, vec, bool] = ["int", "float", "vec", "bool"].map(tie);
  const number = fc.oneof(int, float);
  const sign = fc.constantFrom("+", "-", "*");
  return {
    int: deep(
      ["ONE", "2", "0x3"],
      filled(
        ["$0 $1 $2", int, sign, int],
        ["($0) / 2", int],
        ["(abs($0) % 3)", int],
        ["- $0", int],
        ["int($0)", bool],
        ["min($0, $1)", int, int],
      ),
    ),
    float: deep(
      ["0.5", "2.f", "(ONE / 4.)"],
      filled(
        ["$0 $1 $2", number, sign, float],
        ["($0 ? $1 : $2)", bool, number, float],
        ["clamp($0, -2, 3.)", number],
        ["floor($0)", number],
        ["dot($0, $1)", vec, vec],
        ["($0).y", vec],
        ["float[]($0, $1)[ONE]", number, number],
      ),
    ),
    vec: deep(
      ["vec2(ONE, 2)"],
      filled(
        ["vec2($0, $1)", number, bool],
        ["($0) * $1", number, vec],
        ["mat2(1, 2, 0, $0) * $1", number, vec],
        ["($0) * transpose(mat2(ONE, 3, 2, 0))", vec],
        ["mix($0, ivec2($1), .5)", vec, int],
      ),
    ),
    bool: deep(
      ["true", "ONE > 1"],
      filled(
        ["$0 < $1", number, number],
        ["($0 == $1)", number, number],
        ["$0 && $1 || $2", bool, bool, bool],
        ["!($0)", bool],
      ),
    ),
  };
});

test("our constant folding and the browser, running our translation, agree on any expression", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(expression, { minLength: 24, maxLength: 24 }), async (texts) => {
      const all = (one: string) => `float[](${texts.join(", ").replaceAll("ONE", one)})`;
      const fragment = `uniform int k = 1; uniform float folded[] = ${all("1")}; out vec4 c;
        void main() { c = vec4(${all("k")}[int(gl_FragCoord.x)]); }`;
      const printed = printShader(shaderOf("fragment", fragment));
      expect(printShader(shaderOf("fragment", printed))).toBe(printed);
      const program = programOf({ fragment });
      const { data } = await withGpu((gpu) => gpu.read(frameOf(drawOf(program), texts.length)));
      program.uniforms
        .slice(1)
        .forEach(({ initial }, x) =>
          expect([texts[x], data[4 * x]]).toEqual([texts[x], expect.closeTo(initial[0], 3)]),
        );
    }),
    { seed: 1, numRuns: 5, endOnFailure: true },
  );
});

const sample =
  `#define SQUARE( x ) x * x \n struct S { vec2 v ; int n [ 2 ] ; } ; uniform S s ; uniform sampler2D maps [ 2 ] ;
  const int N = 2 ; out vec4 c ; float f ( inout float a , float b = 1. ) { return a += SQUARE ( b ) ; }
  void main ( ) { float w [ ] = float [ N ] ( 1 , .5 ) ; for ( int i = 0 ; i < w . length ( ) ; i ++ ) {
  switch ( s . n [ i ] % 2 ) { case 0 : c . xy = i > 0 ? s . v : - s . v ; break ; default : f ( c . z ) ; }
  if ( ! ( c . w < 1 ) ) discard ; else c *= texture ( maps [ i ] , s . v ) ; } }`.split(" ");
const others =
  "\n# \n#if \n#endif \n#define ## void in flat layout gl_FragCoord constructor __proto__ 1e99 0u mat3 /* \\ \0 é".split(
    " ",
  );

test("damaged source is accepted or refused with a place, and never breaks the translator", () => {
  const edit = fc.tuple(fc.nat(sample.length - 1), fc.nat(2), fc.subarray([...sample, ...others], { maxLength: 1 }));
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const tokens = edits.reduce((list, [at, removed, added]) => list.toSpliced(at, removed, ...added), sample);
      try {
        programOf({ fragment: `#version 400 core\n${tokens.join(" ")}` });
        outcomes.add("accepted");
      } catch (error) {
        if (!(error instanceof HandInError || error instanceof UnsupportedError)) throw error;
        expect(error.diagnostics[0].at.line).toBeGreaterThan(0);
        outcomes.add("refused");
      }
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 600) },
  );
  expect(outcomes.size).toBe(2);
});
