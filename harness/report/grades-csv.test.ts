import { expect, test } from "@jest/globals";
import { parse } from "csv-parse/sync";
import { inventedResults, inventedSubmission, unsureEdge, wrongEdge } from "../testing/invented-results.js";
import { gradesCsv } from "./grades-csv.js";

test("has a byte-order mark, a row for each student, and no mark that awaits review", () => {
  const submissions = [inventedSubmission('Ruíz, "Ana"', wrongEdge), inventedSubmission("bo", unsureEdge)];
  expect(gradesCsv(inventedResults(submissions))).toBe(
    '\ufeffstudent,ramp,total,out of,remarks\r\n"Ruíz, ""Ana""",4,4,10,\r\nbo,,,10,ramp: review\r\n',
  );
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "a;=1+1"])("the name %j starts no formula", (name) => {
  const csv = gradesCsv(inventedResults([inventedSubmission(name)]));
  expect(parse(csv, { bom: true })[1][0].replace("'", "")).toBe(name);
  expect(csv).not.toMatch(/(^|[,;])"?\s*[=+\-@]/m);
});
