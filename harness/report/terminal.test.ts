import { expect, test } from "@jest/globals";
import { inventedSubmission, unsureEdge, wrongEdge } from "../testing/invented-results.js";
import { terminalVerdicts } from "./terminal.js";

const print = (edge, { line = "", terminal = { colour: false }, changes = {} } = {}) =>
  terminalVerdicts(inventedSubmission("ann", edge, changes), "A ramp", new Map([["ramp.frag", [line]]]), terminal);

const errorAt = (column) => ({
  status: "fail",
  score: 0,
  message: "ramp.frag does not compile.",
  diagnostics: [{ message: "'levle' is not declared", at: { path: "ramp.frag", line: 1, column } }],
});

/** What stands above the caret, and after it. */
function pointedAt(text) {
  const lines = text.split("\n");
  const caret = lines.findIndex((line) => line.endsWith("^"));
  return lines[caret - 1].slice(lines[caret].length - 1);
}

test("each item gets its score and measurement, and a lost one its hint", () => {
  expect(print({ ...wrongEdge, lines: [] })).toBe(`ramp: A ramp
  Files: ramp.frag
  Using: u_a as level

  ✗ edge     0/6  The edge is at 0.5
    The edge is at 0.40; expected 0.50.
    Hint: Look at the first argument of step.
  ✓ picture  4/4  The picture is right
    No pixel differs.

ramp: 4/10  1 item to fix.`);
});

test("an item in review is not called a mistake, and an unsure name comes with its pin", () => {
  expect(print(unsureEdge)).toContain('{"ramp":{"level":"u_a"}}');
  expect(print(unsureEdge)).toMatch(/4\/10 {2}1 item left to your instructor\.$/);
});

test.each([
  ["tabs", "\t\tx =\tlevle;"],
  ["a very long line", `${"x += 1.0; ".repeat(500)}y = levle; ${"z = 0.0; ".repeat(500)}`],
])("the caret is under the error, with %s", (_, line) => {
  const text = print(errorAt(line.indexOf("levle") + 1), { line, terminal: { colour: false, columns: 70 } });
  expect(text).toMatch(/ramp\.frag:1:\d+: 'levle' is not declared/);
  expect(pointedAt(text)).toMatch(/^levle;/);
  expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(70);
});

test("a line is quoted once", () => {
  const at = { path: "ramp.frag", line: 1 };
  expect(print({ ...wrongEdge, lines: [at, { ...at, column: 3 }] }, { line: "x = 1;" }).match(/x = 1;/g)).toHaveLength(
    1,
  );
});

test("control characters in a hand-in never reach the terminal", () => {
  const text = "a\x1b[2Jb\x07\r\x9b\u202e";
  const printed = print(
    { ...errorAt(2), message: text, hint: text, lines: [{ path: text, line: 1 }] },
    { line: text, changes: { notes: [text], sources: [{ path: text, asset: "" }] } },
  );
  expect(printed).toContain("[2Jb");
  expect(printed.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});
