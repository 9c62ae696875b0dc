import { describe, expect, test } from "@jest/globals";
import { inventedResults, inventedSubmission, unsureEdge, wrongEdge } from "../testing/invented-results.js";
import { applyDecision, applyDecisions } from "./apply-decisions.js";
import { checkPoints, reweigh } from "./reweigh.js";
import { decisionWarnings } from "./warnings.js";

const onEdge = (override, student = "ana") => ({ student, exercise: "ramp", overrides: { edge: override } });
const unsure = inventedSubmission("ana", unsureEdge);

describe("an override", () => {
  test("settles a review, and keeps what was measured", () => {
    const decided = applyDecision(unsure, onEdge({ score: 4.5, comment: "Nearly.", fingerprint: "print of ana" }));
    expect(decided).toMatchObject({ status: "graded", score: 8.5 });
    const override = { comment: "Nearly.", stale: false, measured: { status: "review", score: 0 } };
    expect(decided.items[0]).toMatchObject({ status: "partial", score: 4.5, override });
  });

  test("can be changed and taken back", () => {
    const decided = applyDecision(unsure, onEdge({ score: 1 }));
    expect(applyDecision(decided, onEdge({ score: 6 }))).toEqual(applyDecision(unsure, onEdge({ score: 6 })));
    expect(applyDecision(decided)).toEqual(unsure);
  });

  test("goes back to review when the hand-in has changed", () => {
    const results = applyDecisions(inventedResults([unsure]), [onEdge({ score: 6, fingerprint: "older" })]);
    expect(results.submissions[0]).toMatchObject({ status: "review", score: 10 });
    expect(decisionWarnings(results)).toEqual([expect.stringContaining('has changed since "edge" was overridden')]);
  });

  test("keeps its share when the item is reweighed", () => {
    expect(applyDecision(reweigh(unsure, { ramp: { edge: 2 } }), onEdge({ score: 3, outOf: 6 })).score).toBe(5);
  });

  test("gives marks for missing work, but hides no error unless it covers every item", () => {
    const withStatus = (status) => inventedSubmission("ana", wrongEdge, { status });
    expect(applyDecision(withStatus("missing"), onEdge({ score: 6 })).status).toBe("graded");
    expect(applyDecision(withStatus("error"), onEdge({ score: 6 })).status).toBe("error");
    const overrides = { edge: { score: 6 }, picture: { score: 4 } };
    expect(applyDecision(withStatus("error"), { overrides }).status).toBe("graded");
  });

  test("that cannot be used as it stands is reported", () => {
    const overrides = { edge: { score: 60 }, egde: { score: 1 } };
    const results = applyDecisions(inventedResults([unsure]), [
      { ...onEdge({}), overrides },
      onEdge({ score: 1 }, "anna"),
    ]);
    expect(results.submissions[0].score).toBe(10);
    expect(decisionWarnings(results).join("\n")).toMatch(/above the item's points.*no such item.*no such student/s);
  });
});

describe("reweighing", () => {
  test("scales the share earned", () => {
    const half = inventedSubmission("ana", { status: "partial", score: 3 });
    expect(reweigh(half, { ramp: { edge: 16 } })).toMatchObject({ score: 12, maxScore: 20 });
  });

  test("drops an item that is off, and its review", () => {
    const items = [{ id: "picture" }];
    expect(reweigh(unsure, { ramp: { edge: 0 } })).toMatchObject({ status: "graded", score: 4, maxScore: 4, items });
  });

  test.each([
    [{ rmap: {} }, "no such exercise; there are ramp"],
    [{ ramp: { egde: 1 } }, 'no item "egde"; there are edge, picture'],
    [{ ramp: { edge: 0, picture: 0 } }, "every item is switched off"],
  ])("refuses %j", (points, message) => {
    expect(() => checkPoints(points, ["ramp"], [{ id: "ramp", items: unsure.items }])).toThrow(message);
  });
});

describe("the late penalty", () => {
  const rule = { percent: 10, perDay: true, deadline: "2026-03-01T23:59:59" };
  test.each([
    [{ late: true }, undefined, 9],
    [{ late: false }, undefined, 10],
    [{ late: true }, { daysLate: 0 }, 10],
    [{}, { daysLate: 3 }, 7],
    [{ submittedAt: "2026-03-01T23:59:59" }, undefined, 10],
    [{ submittedAt: "2026-03-02T00:00:00" }, undefined, 9],
    [{ submittedAt: "2026-03-03T08:00:00" }, undefined, 8],
    [{ submittedAt: "2026-05-01T08:00:00" }, undefined, 0],
  ])("%j with the decision %j leaves %d, however often it is applied", (lms, decision, score) => {
    const once = applyDecision(inventedSubmission("ana", {}, { lms }), decision, rule);
    expect([once.score, applyDecision(once, decision, rule).score]).toEqual([score, score]);
  });

  test("says when the download cannot tell who was late", () => {
    expect(decisionWarnings(inventedResults([unsure], { lateRule: rule })).join()).toContain("No late penalty");
  });
});
