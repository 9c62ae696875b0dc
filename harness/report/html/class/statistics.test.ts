import { expect, test } from "@jest/globals";
import { pictureDiffers } from "../../../grading/picture-checks.js";
import { inventedSubmission, unsureEdge, wrongEdge } from "../../../testing/invented-results.js";
import { median, statisticsOf } from "./statistics.js";

const nearly = { status: "partial", score: 5.9, mistake: "Slightly off" };
const statistics = statisticsOf([
  inventedSubmission("ann"),
  inventedSubmission("bob", nearly),
  inventedSubmission("cat", wrongEdge),
  inventedSubmission("dan", wrongEdge),
  inventedSubmission("eve", unsureEdge),
  inventedSubmission("fay", { status: "skipped", score: 0 }, { status: "missing", score: 0 }),
]);

test("only final marks are in the histogram, and full marks have a bar of their own", () => {
  expect(statistics.histogram).toEqual([0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 1]);
  expect(median(statistics.scores)).toBeCloseTo(6.95);
});

test("missing work does not lower a pass rate", () => {
  expect(statistics.items[0].counts).toEqual({ pass: 1, partial: 1, fail: 2, review: 1, skipped: 0 });
});

test("a wrong picture counts as a mistake only when nothing else explains it", () => {
  const withWrongPicture = ({ items: [edge, picture], ...rest }) => ({
    ...rest,
    items: [edge, { ...picture, status: "fail", score: 0, mistake: pictureDiffers }],
  });
  const { mistakes } = statisticsOf(
    [inventedSubmission("ann", wrongEdge), inventedSubmission("bob")].map(withWrongPicture),
  );
  expect([...mistakes.find(({ text }) => text === pictureDiffers).students.keys()]).toEqual(["bob"]);
});

test("mistakes are grouped, the most common first", () => {
  expect(statistics.mistakes.map(({ text, students }) => [text, ...students.keys()])).toEqual([
    ["Wrong threshold", "cat", "dan"],
    ["Slightly off", "bob"],
  ]);
});
