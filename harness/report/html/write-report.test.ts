import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "@jest/globals";
import fc from "fast-check";
import { inventedResults, inventedSubmission, writeInventedAssets, wrongEdge } from "../../testing/invented-results.js";
import { pageNames } from "./file-names.js";
import { highlight } from "./student/highlight.js";
import { writeHtmlReport } from "./write-report.js";

let folder;
beforeEach(() => writeInventedAssets((folder = mkdtempSync(join(tmpdir(), "fragmark-report-")))));
afterEach(() => rmSync(folder, { recursive: true }));

const write = (submissions, changes?) => writeHtmlReport(inventedResults(submissions, changes), folder);
const read = (path) => readFileSync(join(folder, path), "utf8");

test("a feedback file holds nothing of other students, nor the seed", async () => {
  writeInventedAssets(folder, { "other.txt": "float secretOfZed;" });
  const zed = inventedSubmission("Zedekiah", {}, { sources: [{ path: "zed.frag", asset: "other.txt" }] });
  await write([inventedSubmission("ann", wrongEdge), zed], {
    decisions: [{ student: "Zedekiah", exercise: "ramp", overrides: { edge: { score: 1, comment: "Copied?" } } }],
    strays: [{ path: "stray.pdf", cause: "unknown" }],
  });
  expect(read("feedback/Zedekiah.html")).toContain("secretOfZed");
  expect(read("feedback/ann.html")).toContain("The edge is at 0.40; expected 0.50.");
  expect(read("feedback/ann.html")).not.toMatch(/Zedekiah|secretOfZed|Copied|stray\.pdf|987654|index\.html/);
});

test("a regrade rewrites only the pages whose results changed", async () => {
  const inodes = () => ["ann", "bob"].map((name) => statSync(join(folder, `feedback/${name}.html`)).ino);
  await write([inventedSubmission("ann"), inventedSubmission("bob")]);
  const [ann, bob] = inodes();
  await write([inventedSubmission("ann"), inventedSubmission("bob", wrongEdge)]);
  expect(inodes()[0]).toBe(ann);
  expect(inodes()[1]).not.toBe(bob);
  expect(read("students/bob.html")).toContain("The edge is at 0.40");
});

test("a deleted page comes back, and so does a picture that was gone", async () => {
  const submissions = [inventedSubmission("ann", wrongEdge), inventedSubmission("bob")];
  rmSync(join(folder, "assets/c.png"));
  await write(submissions);
  expect(read("feedback/ann.html")).toContain("file is gone");
  rmSync(join(folder, "students/bob.html"));
  writeInventedAssets(folder);
  await write(submissions);
  expect(read("feedback/ann.html")).not.toContain("file is gone");
  expect(existsSync(join(folder, "students/bob.html"))).toBe(true);
});

test("pages of students who left are removed, and the instructor's own files are not", async () => {
  await write([inventedSubmission("ann"), inventedSubmission("bob")]);
  writeFileSync(join(folder, "feedback/letter.html"), "<p>Dear class</p>");
  await write([inventedSubmission("ann")]);
  expect(readdirSync(join(folder, "students"))).toEqual(["ann.html"]);
  expect(readdirSync(join(folder, "feedback")).sort()).toEqual(["ann.html", "letter.html"]);
});

test("a page says what the instructor decided, and what lateness cost", async () => {
  const override = { comment: "Fine by the lecture notes.", stale: false, measured: { status: "fail", score: 0 } };
  await write([
    inventedSubmission("ann", { override }, { score: 8, latePenalty: { days: 2, percent: 20, points: 2 } }),
  ]);
  expect(read("feedback/ann.html")).toMatch(
    /2 days late: 20%.*Marked by the instructor.*lecture notes.*fragmark gave 0/,
  );
});

test("page names are valid and distinct on every system", () => {
  const awkward = ["Ann", "ann", "a/b", "a\\b", "..", "CON", "nul.txt", "é", "e\u0301", "", "李".repeat(200), "ß", "ẞ"];
  const student = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(fc.uniqueArray(student, { maxLength: 20 }), (students) => {
      const names = [...pageNames(students).values()];
      expect(new Set(names.map((name) => name.normalize("NFD").toLowerCase())).size).toBe(students.length);
      for (const name of names) {
        expect(name).toMatch(/^(?!(con|nul)\.)[^\p{Cc}<>:"/\\|?*. ]+\.html$/iu);
        expect(Buffer.byteLength(name)).toBeLessThan(200);
      }
    }),
    { seed: 1 },
  );
  expect(pageNames(["Núria Puig"]).get("Núria Puig")).toBe("Núria-Puig.html");
});

test("highlighting gives back any text whole", () => {
  const piece = fc.oneof(fc.constantFrom("/*", "*/", "//", '"', "\\", "\n", "<!--", "#if", "vec3", "1.e"), fc.string());
  fc.assert(
    fc.property(fc.constantFrom("a.frag", "a.xml", "SM.txt"), fc.array(piece), (path, pieces) => {
      const lines = highlight(path, pieces.join("")).map((tokens) => tokens.map(({ text }) => text).join(""));
      expect(lines.join("\n")).toBe(pieces.join(""));
    }),
    { seed: 1 },
  );
  expect(highlight("a.frag", "/* if\nif */ if")[1].map(({ kind }) => kind)).toEqual(["comment", undefined, "keyword"]);
});
