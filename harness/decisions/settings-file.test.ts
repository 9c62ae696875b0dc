import { join } from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { UsageError } from "../errors.js";
import { folderMaker } from "../testing/archives.js";
import { readCourseFile } from "./course-file.js";
import { readDecisions } from "./decisions-file.js";

const folder = folderMaker();
const course = (text) => readCourseFile(join(folder({ "c.yaml": text }), "c.yaml"));
const decisions = (text) => readDecisions(join(folder({ "d.json": text }), "d.json"));

const yaml = `exercises: [ramp]
seed: 4711
exerciseFolders: own
points:
  ramp: { edge: 2.5, picture: off }
latePenalty:
  percent: 10%
  deadline: 2026-03-01 23:59
`;

test("a course file in YAML, UTF-16 or JSON, with paths from its own folder", async () => {
  const expected = {
    exercises: ["ramp"],
    seed: 4711,
    points: { ramp: { edge: 2.5, picture: 0 } },
    latePenalty: { percent: 10, perDay: false, deadline: "2026-03-01T23:59:59" },
  };
  const json = JSON.stringify({ ...expected, exerciseFolders: ["own"] }, null, "\t");
  for (const text of [yaml, Buffer.from(`\ufeff${yaml.replaceAll("\n", "\r\n")}`, "utf16le"), json]) {
    const base = folder({ course: text, "own/note": "" });
    expect(await readCourseFile(join(base, "course"))).toEqual({ ...expected, exerciseFolders: [join(base, "own")] });
  }
});

test.each([
  ["seed: 1\nexcercises: [a]", /c\.yaml:2: there is no setting "excercises"; the settings are .*exercises/],
  ["points:\n  ramp:\n    edge: 1,5", /c\.yaml:3: points\.ramp\.edge: expected a number of points/],
  ["latePenalty:\n  percent: 110", /:2: latePenalty\.percent: expected a percentage/],
  ["latePenalty: { percent: 1, deadline: 01/03/2026 }", /deadline: expected a date and time/],
  ["latePenalty: { percent: 1, deadline: 2026-02-30 }", /deadline: expected a date and time/],
  ["assets: nowhere", /assets: there is no folder at .*nowhere/],
  ["seed: 1\nseed: 2", /:2: Map keys must be unique/],
  ["just words", /expected settings of the form/],
])("the course file %j is refused at its line", async (text, message) => {
  await expect(course(text)).rejects.toThrow(message);
});

test("no edit of a course file gives anything but a course or a usage error", async () => {
  const piece = fc.constantFrom(...":-[]{}&*!|>#'\"\n\t\0 /", "*a", "null", "__proto__", "c.yaml/x");
  const property = fc.asyncProperty(fc.array(fc.tuple(fc.nat(yaml.length), piece), { maxLength: 3 }), async (edits) => {
    const text = edits.reduce(
      (text, [at, piece]) => text.slice(0, at) + piece + text.slice(at),
      yaml.replace("own", "."),
    );
    await course(text).catch((error) => expect(error).toBeInstanceOf(UsageError));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

const entry = { student: "ana", exercise: "ramp" };
test.each([
  ['{\n"formatVersion": 1,\n}', /d\.json:3: the decisions file is not valid JSON/],
  [{ formatVersion: 2, decisions: [] }, /the only version that this fragmark reads/],
  [
    { formatVersion: 1, decisions: [{ ...entry, overrides: { edge: { score: "3" } } }] },
    /edge\.score: expected a number/,
  ],
  [{ formatVersion: 1, decisions: [entry, entry] }, /ana's ramp has two entries/],
])("the decisions file %j is refused", async (content, message) => {
  await expect(decisions(typeof content === "string" ? content : JSON.stringify(content))).rejects.toThrow(message);
});
