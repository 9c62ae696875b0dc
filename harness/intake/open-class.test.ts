import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { UsageError } from "../errors.js";
import { folderMaker, tarGzOf, under, zipOf } from "../testing/archives.js";
import { openClass } from "./open-class.js";

const folder = folderMaker();
const work = { "glow.frag": "f", "glow.vert": "v" };

async function opened(path) {
  const { students, strays, close } = await openClass(path, ["glow", "haze"]);
  const found = {};
  for (const { name, lms, read } of students) {
    const { files, problems } = await read();
    found[name] = { lms, problems, files: Object.fromEntries(files.map(({ path, text }) => [path, text])) };
  }
  await close();
  return { found, names: Object.keys(found), strays };
}
const asFolder = (files) => opened(folder(files));
const asZip = async (files) => opened(join(folder({ "lab.zip": await zipOf(files) }), "lab.zip"));

test("a plain class: nobody and nothing vanishes", async () => {
  const { found, names, strays } = await asFolder({
    ...under("ana/", { ...work, ".git/HEAD": "" }),
    "ana.zip": await zipOf(work),
    "bo.tar.gz": await tarGzOf(work),
    "cy.rar": "Rar!",
    "di/report.pdf": "",
    "loose.frag": "",
    ".DS_Store": "",
    "__MACOSX/ana/._glow.frag": "",
  });
  expect(names).toEqual(["ana", "ana.zip", "bo", "cy", "di"]);
  expect([found.ana.files, found.bo.files, found.di.files]).toEqual([work, work, {}]);
  expect(found.cy.problems).toEqual([expect.stringContaining("RAR")]);
  expect(strays).toEqual([{ path: "loose.frag", cause: "It belongs to no student." }]);
});

test("a download that cannot be opened whole stops the run", async () => {
  const cut = (await tarGzOf(under("ana/", work))).subarray(0, -12);
  await expect(opened(join(folder({ "a.tgz": cut }), "a.tgz"))).rejects.toThrow(UsageError);
  await expect(opened(join(folder(), "none"))).rejects.toThrow("There is no folder or file");
});

describe("wrapping folders", () => {
  const three = { ...under("ana/", work), ...under("bo/", work), ...under("cy/", work) };
  const two = { ...under("ana/", work), ...under("bo/", work) };

  test.each([
    ["one", under("CG 2026/", three), ["ana", "bo", "cy"]],
    ["two", under("x/y/", three), ["ana", "bo", "cy"]],
    ["with a list beside it", { ...under("x/", three), "list.csv": "" }, ["ana", "bo", "cy"]],
    ["with a stray shader in it", under("x/", { ...three, "a.frag": "" }), ["ana", "bo", "cy"]],
    ["around two students", under("Lab 3/", two), ["ana", "bo"]],
    ["around one student", under("submissions/ana/", work), ["ana"]],
    ["around work with free names", under("x/", { "ana/a.fs": "", "bo/b.fs": "", "cy/c.fs": "" }), ["ana", "bo", "cy"]],
    ["around an LMS's names", under("x/Ana_1_assignsubmission_file/", work), ["Ana"]],
  ])("%s", async (_, files, names) => {
    expect((await asFolder(files)).names).toEqual(names);
    expect((await asZip(files)).names).toEqual(names);
  });

  test("a zipped download inside a zip", async () => {
    expect((await asZip({ "inner.zip": await zipOf(two) })).names).toEqual(["ana", "bo"]);
  });

  test.each([
    ["loose files", work],
    ["a photo named like an upload to Canvas", { ...work, "IMG_20260301_120000_1.jpg": "" }],
    ["one folder", under("project/", work)],
    ["a folder called submission", under("submission/project/", work)],
    ["a folder for each exercise", { "glow/main.cpp": "", "haze/main.cpp": "" }],
    ["folders named after their files", { "ab/ab.frag": "", "cd/cd.frag": "", "ef/ef.frag": "" }],
    ["a project's folders", { "Game/stdafx.h": "", "Utilities/stdafx.h": "", "Resources/a.fs": "" }],
    ["a solution file", { "Game/stdafx.h": "", "Engine/stdafx.h": "", "Editor/stdafx.h": "", "Game.sln": "" }],
    ["versions", { ...under("v1/", work), ...under("v2/", work), ...under("final/", work) }],
  ])("a class of one, with %s", async (_, files) => {
    expect((await asFolder(under("ana/", files))).names).toEqual(["ana"]);
    expect((await asZip(under("ana/", files))).names).toEqual(["ana"]);
    expect((await asFolder({ "ana.zip": await zipOf(files) })).names).toEqual(["ana"]);
  });

  test("a class of one, with two tries", async () => {
    expect((await asFolder({ ...under("ana/mine/", work), ...under("ana/other/", work) })).names).toEqual(["ana"]);
  });
});

test("Moodle: folders, flat files, namesakes, blind marking and online text", async () => {
  const { found, strays } = await asZip({
    ...under("Ana Ruíz_11_assignsubmission_file/", work),
    "Ana Ruíz_12_assignsubmission_file_/work.zip": await zipOf(work),
    ...under("Bo Li_13_assignsubmission_file_", work),
    ...under("Participant_14_assignsubmission_file/", work),
    "Cy_15_assignsubmission_onlinetext/onlinetext.html": "",
  });
  expect(found).toEqual({
    "Ana Ruíz (11)": { files: work, problems: [], lms: { system: "moodle", id: "11", name: "Ana Ruíz" } },
    "Ana Ruíz (12)": { files: work, problems: [], lms: { system: "moodle", id: "12", name: "Ana Ruíz" } },
    "Bo Li": { files: work, problems: [], lms: { system: "moodle", id: "13", name: "Bo Li" } },
    "Participant 14": { files: work, problems: [], lms: { system: "moodle", id: "14" } },
    Cy: { files: {}, problems: [], lms: { system: "moodle", id: "15", name: "Cy" } },
  });
  expect(strays).toEqual([]);
});

test("Canvas: lateness, anonymity, and uploads made again", async () => {
  const { found, strays } = await asZip({
    "ruizana_LATE_11_99_glow.frag": "old",
    "ruizana_LATE_11_100_glow-1.frag": "f",
    "ruizana_LATE_11_101_glow-2.vert": "v",
    "libo_12_102_my_work.tar-1.gz": await tarGzOf(work),
    "LATE_anon_x7Kq2_103_glow.frag": "f",
    "cy_14_104_part-1.zip": await zipOf({ "glow.frag": "f" }),
    "cy_14_105_part-2.zip": await zipOf({ "haze.frag": "h" }),
    "di_15_text.html": "",
  });
  expect(found.ruizana).toMatchObject({ files: work, lms: { system: "canvas", id: "11", late: true } });
  expect(found.libo).toMatchObject({ files: work, lms: { id: "12", late: false } });
  expect(found["anon x7Kq2"].lms).toMatchObject({ id: "x7Kq2", late: true });
  expect(Object.keys(found.cy.files)).toEqual(["part-1.zip/glow.frag", "part-2.zip/haze.frag"]);
  expect(found.di.files).toEqual({});
  expect(strays).toEqual([{ path: "ruizana_LATE_11_99_glow.frag", cause: expect.stringContaining("newer upload") }]);
});

test("dated archives of a plain class are not taken for Canvas's", async () => {
  const zip = await zipOf(work);
  const { names } = await asFolder({ "ana_2026_03_lab.zip": zip, "bo_2026_03_lab.zip": zip });
  expect(names).toEqual(["ana_2026_03_lab", "bo_2026_03_lab"]);
});

test("Blackboard: the newest attempt, and names from the receipt", async () => {
  const [first, second] = ["Lab_3_a_ruiz_attempt_2026-03-01-09-00-00", "Lab_3_a_ruiz_attempt_2026-03-02-18-30-05"];
  const { found, strays } = await asZip({
    [`${first}_glow.frag`]: "old",
    [`${first}.txt`]: "Name: Ana Ruíz (a_ruiz)\n",
    [`${second}_glow(1).frag`]: "f",
    [`${second}_gl20ow.vert`]: "v",
    [`${second}.txt`]: `Name: Ana Ruíz (a_ruiz)\nFiles:\n\tOriginal filename: glow.vert\n\tFilename: ${second}_gl20ow.vert\n`,
    "Lab_3_bli_intento_2026-03-01-10-00-00_work.zip": await zipOf(work),
  });
  const lms = { system: "blackboard", id: "a_ruiz", name: "Ana Ruíz", submittedAt: "2026-03-02T18:30:05" };
  expect(found["Ana Ruíz"]).toEqual({ files: work, problems: [], lms });
  expect(found.bli.files).toEqual(work);
  expect(strays).toEqual([{ path: `${first}_glow.frag`, cause: expect.stringContaining("newer attempt") }]);
});
