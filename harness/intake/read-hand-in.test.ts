import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { folderMaker, patched, tarGzOf, tarOf, under, zipOf } from "../testing/archives.js";
import { entryAt } from "./disk.js";
import { handInLimits } from "./limits.js";
import { gatherHandIn, readHandIn } from "./read-hand-in.js";

const folder = folderMaker();
const work = { "a.frag": "void main() {}\n", "src/main.cpp": "int main() {}\n" };
const pathsOf = ({ files }) => files.map(({ path }) => path);
const read = (files, limits = {}) => gatherHandIn(entryAt(folder(files)), { ...handInLimits, ...limits });

test("keeps what an exercise could read, and no clutter", async () => {
  const kept = ["A.VS", "RM.txt", "W.pro", "a.test", "fragmark-pins.json", "light.inc", "scene.xml"];
  const clutter = ["._a.frag", "__MACOSX/a.frag", ".git/a.txt", "moc_W.cpp", "a.frag~", "W.o", "a.png", "a.json"];
  const files = Object.fromEntries([...kept, ...clutter].map((path) => [path, "x"]));
  for (const handIn of [await read(files), await read({ "a.zip": await zipOf(files) })]) {
    expect(pathsOf(handIn)).toEqual(kept);
    expect(handIn.problems).toEqual([]);
  }
});

test.each([
  ["a.zip", zipOf],
  ["a.ZIP", (files) => zipOf(files, { compress: false, forceZip64Format: true })],
  ["a.tar", tarOf],
  ["a.tar.gz", tarGzOf],
  ["a-tar-in-disguise.zip", tarGzOf],
  ["twice.zip", async (files) => zipOf({ "inner.tgz": await tarGzOf(files) })],
])("%s reads like the folder", async (name, pack) => {
  const { files } = await readHandIn(join(folder({ [name]: await pack(work) }), name));
  expect(Object.fromEntries(files.map(({ path, text }) => [path, text]))).toEqual(work);
});

test("an archive among other files keeps its name in their paths", async () => {
  const handIn = await read({
    "a.frag": "x",
    "old/v1.zip": await zipOf({ "a.frag": "y" }),
    "b.vert.gz": gzipSync("z"),
  });
  expect(pathsOf(handIn)).toEqual(["a.frag", "b.vert.gz/b.vert", "old/v1.zip/a.frag"]);
});

test("takes backslashes and non-ASCII names", async () => {
  const zip = patched(await zipOf({ "d/Jos_.frag": "x" }), "d/Jos_", Buffer.from("d\\Jos\x82", "latin1"));
  expect(pathsOf(await read({ "a.zip": zip }))).toEqual(["d/José.frag"]);
  expect(pathsOf(await read({ "a.tar": await tarOf({ "cea\u0306/ț.frag": "x" }) }))).toEqual(["ceă/ț.frag"]);
});

describe("names the cause, and keeps the files beside it", () => {
  const flagged = async (offset, value) => {
    const zip = await zipOf({ "b.frag": "x".repeat(5000) });
    zip.writeUInt16LE(value, zip.indexOf("PK\x01\x02") + offset);
    return zip;
  };
  const sizelessTar = async () => {
    const tar = await tarOf({ "b.frag": "x" });
    tar[124] = 0xf7;
    const checksum = tar
      .fill(" ", 148, 156)
      .subarray(0, 512)
      .reduce((sum, byte) => sum + byte);
    tar.write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
    return tar;
  };
  const nested = async (depth) => (depth === 0 ? zipOf(work) : zipOf({ "n.zip": await nested(depth - 1) }));

  test.each([
    ["RAR archives are not supported", () => "Rar!\x1a\x07\x00"],
    ["7z archives are not supported", () => Buffer.from("7z\xbc\xaf\x27\x1c", "latin1")],
    ["the file is empty", () => ""],
    ["not a zip or tar archive", () => "<html>Please log in</html>"],
    ["damaged or was cut short", async () => (await zipOf(work)).subarray(0, 100)],
    ["protected by a password", () => flagged(8, 1)],
    ["zip method 14", () => flagged(10, 14)],
    ["does not unpack to the size", () => flagged(24, 10)],
    ["checksum is wrong", async () => patched(await zipOf({ "b.frag": "0.25" }, { compress: false }), "0.25", "0.35")],
    ["points outside", async () => patched(await zipOf({ "xx/b.frag": "x" }), "xx/", "../")],
    ["points outside", () => tarOf({ "/etc/b.frag": "x" })],
    ["links are never followed", () => zipOf({ "b.frag": "../a.frag" }, { mode: 0o120777 })],
    ["links are never followed", () => tarOf({}, { "b.frag": "../a.frag" })],
    [
      "megabytes that belong to no file",
      async () => gzipSync(Buffer.concat([await tarOf({ "a.png": "" }), Buffer.alloc(5 * 2 ** 20)])),
    ],
    ["no valid size", sizelessTar],
    ["nested more than 5 deep", () => nested(5)],
    ["more than 40 folders deep", () => zipOf(under("d/".repeat(50), work))],
  ])("%s", async (cause, make) => {
    const handIn = await read({ "a.frag": "x", "bad.zip": await make() });
    expect(pathsOf(handIn)).toEqual(["a.frag"]);
    expect(handIn.problems.join()).toContain(cause);
  });

  test("a link on disk", async () => {
    const own = folder({ "a.frag": "x" });
    symlinkSync(folder(work), join(own, "other"), "junction");
    expect(await readHandIn(own)).toMatchObject({
      files: [{ path: "a.frag" }],
      problems: [expect.stringContaining("links are never followed")],
    });
  });

  const padding = Buffer.alloc(3 * 2 ** 20, " ");
  const many = (ending, content) => Object.fromEntries([...Array(30).keys()].map((n) => [`${n}.${ending}`, content]));
  test.each([
    ["unpack to more than 1 MB", { unpackedBytes: 2 ** 20 }, () => tarGzOf({ "a.bin": padding })],
    ["unpack to more than 1 MB", { unpackedBytes: 2 ** 20 }, () => zipOf({ "inner.zip": padding })],
    ["more than 1 MB of source", { keptBytes: 2 ** 20 }, () => zipOf({ "a.txt": padding })],
    ["more than 20 files", { entries: 20 }, () => zipOf(many("png", "x"))],
    ["more than 10 archives", { archives: 10 }, async () => zipOf(many("zip", await zipOf({})))],
  ])("%s", async (cause, limits, make) => {
    const handIn = await read({ "a.zip": await make(), "z.frag": "x" }, limits);
    expect(pathsOf(handIn)).toEqual(["z.frag"]);
    expect(handIn.problems.join()).toContain(cause);
  });
});

test("a file that is too large is listed, but never unpacked", async () => {
  const { files } = await read({ "a.zip": await zipOf({ "a.frag": Buffer.alloc(9 * 2 ** 20) }) }, { keptBytes: 1 });
  expect(files[0].readable).toBe(false);
  expect(() => files[0].text).toThrow("a.frag is too large: 9 MB, and the limit is 8 MB.");
});

test("no damage to an archive makes reading throw, or costs the file beside it", async () => {
  const archives = [await zipOf({ ...work, "in.zip": await zipOf(work) }), await tarOf(work), await tarGzOf(work)];
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
  const property = fc.asyncProperty(fc.constantFrom(...archives), changes, fc.nat(), async (archive, changes, cut) => {
    const damaged = Buffer.from(archive.subarray(0, cut % 3 === 0 ? cut % archive.length : undefined));
    for (const [at, byte] of changes) damaged[at % archive.length] = byte;
    expect(pathsOf(await read({ "a.frag": "x", "b.tar.gz": damaged }))).toContain("a.frag");
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
