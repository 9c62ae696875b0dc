import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import iconv from "iconv-lite";
import { packageRoot } from "../installation.js";
import { folderMaker, tarGzOf, under, zipOf } from "../testing/archives.js";
import { fragmark, marksOf } from "../testing/command.js";

const folder = folderMaker();

function workOf(path) {
  const text = (name) => readFileSync(join(packageRoot, path, name), "utf8");
  return { "dither.vert": text("dither.vert"), "dither.frag": `${text("dither.frag")}// Cámara, posición\n` };
}
const right = workOf("reference/dither/solution");
const wrong = workOf("fixtures/dither/one-offset-off");
const undecided = { ...under("a/", right), ...under("b/", wrong) };

const savedAs = (work, encoding, lineEnd) =>
  Object.fromEntries(
    Object.entries(work).map(([name, text]) => [
      name,
      iconv.encode(text.replaceAll("\n", lineEnd), encoding, { addBOM: true }),
    ]),
  );

const plain = {
  ...under("Ana Ruíz/", right),
  ...under("Bo Li/", wrong),
  ...under("Cy Oh/", undecided),
  "Di Wu/a.pdf": "",
};
const attempt = (user, day) => `Lab 3_${user}_attempt_2026-03-0${day}-10-00-00`;
const downloads = {
  moodle: {
    ...under("Ana Ruíz_11_assignsubmission_file/", savedAs(right, "utf-16le", "\r\n")),
    ...under("Bo Li_12_assignsubmission_file_", savedAs(wrong, "windows-1252", "\r")),
    "Cy Oh_13_assignsubmission_file_/lab.zip": await zipOf({ ...undecided, "__MACOSX/a/._dither.frag": "\0" }),
    "Di Wu_14_assignsubmission_file/a.pdf": "",
  },
  canvas: {
    "anaruiz_11_501_dither-1.frag": right["dither.frag"],
    "anaruiz_11_502_dither-2.vert": right["dither.vert"],
    "boli_LATE_12_503_lab.tar.gz": await tarGzOf(savedAs(wrong, "utf-8", "\r\n")),
    "cyoh_13_504_lab.zip": await zipOf(undecided),
    "diwu_14_505_a.pdf": "",
  },
  blackboard: {
    ...under(`${attempt("aruiz", 1)}_`, wrong),
    ...under(`${attempt("aruiz", 2)}_`, savedAs(right, "utf-16be", "\n")),
    ...under(`${attempt("bli", 1)}_`, wrong),
    [`${attempt("coh", 1)}_lab.zip`]: await zipOf(undecided),
    [`${attempt("dwu", 1)}_a.pdf`]: "",
  },
};

async function graded(cwd, ...args) {
  const { code, stdout, stderr } = await fragmark(cwd, "grade", ...args, "--jobs", "1");
  expect([code, stderr]).toEqual([0, ""]);
  return { stdout, ...JSON.parse(readFileSync(join(cwd, "reports/results.json"), "utf8")) };
}

test("a class gets the same marks from Moodle, Canvas and Blackboard as from plain folders", async () => {
  // The second run meets the first one's output among the students.
  const cwd = folder(plain);
  await graded(cwd, ".");
  const expected = (await graded(cwd, ".")).submissions.map(marksOf);
  expect(expected.map(({ status }) => status)).toEqual(["graded", "graded", "review", "missing"]);
  expect(expected.map(({ score }) => score === 10)).toEqual([true, false, false, false]);

  for (const [system, files] of Object.entries(downloads)) {
    const { submissions } = await graded(folder({ "download.zip": await zipOf(files) }), "download.zip");
    expect(submissions.map(marksOf)).toEqual(expected);
    expect(submissions[0].lms.system).toBe(system);
  }
});

test("the course file and later decisions reach the sheet, and survive regrading", async () => {
  const gradebook = (grades) =>
    `Student,ID,Section,Lab (7)\nPoints Possible,,,100.00\n${grades.map((grade, n) => `x,${11 + n},A,${grade}\n`).join("")}`;
  const cwd = folder({
    ...under("class/", downloads.canvas),
    "course.yaml":
      "exercises: [dither]\nseed: 7\npoints:\n  dither: { picture: off, pattern: 4 }\nlatePenalty: { percent: 10 }",
    "roster.csv": gradebook(["", "", "", ""]),
  });
  const exported = async () => {
    await fragmark(cwd, "export", "reports", "--to", "canvas", "--roster", "roster.csv", "--out", "upload.csv");
    return readFileSync(join(cwd, "upload.csv"), "utf8");
  };
  const grade = () => graded(cwd, "class", "--course", "course.yaml");

  const { seed, submissions } = await grade();
  expect(seed).toBe(7);
  // Bo loses one of four cells of the pattern, and then a tenth.
  expect(await exported()).toBe(gradebook(["100.00", "81.00", "", "0.00"]));

  const { student, items, fingerprint } = submissions[2];
  const overrides = Object.fromEntries(items.map(({ id, maxScore }) => [id, { score: maxScore / 2, fingerprint }]));
  const decisions = [
    { student, exercise: "dither", overrides },
    { student: "boli", exercise: "dither", daysLate: 0 },
  ];
  writeFileSync(join(cwd, "reports/decisions.json"), JSON.stringify({ formatVersion: 1, decisions }));
  expect(await exported()).toBe(gradebook(["100.00", "90.00", "50.00", "0.00"]));

  expect((await grade()).submissions.map(({ score }) => score)).toEqual([10, 9, 5, 0]);
  expect(readFileSync(join(cwd, "reports/grades.csv"), "utf8")).toContain("cyoh,13,,5,5,10,dither: overridden");

  writeFileSync(join(cwd, "class/cyoh_13_504_lab.zip"), await zipOf(wrong));
  expect((await grade()).stdout).toContain('cyoh\'s dither has changed since "pattern" was overridden');
  expect(await exported()).toBe(gradebook(["100.00", "90.00", "", "0.00"]));
});
