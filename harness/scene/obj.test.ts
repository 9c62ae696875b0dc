import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { UsageError } from "../errors.js";
import { readObj } from "./obj.js";

const corners = (mesh, values, size) =>
  [...mesh.indices].map((index) => [...values.subarray(size * index, size * (index + 1))].map((value) => value + 0));

test("a polygon becomes a fan, with its own normals and uvs, and indices may count from the end", () => {
  const mesh = readObj(
    "v 0 0 0\r\nv 1 0 0\r\nv 1 1 0\r\nv 0 1 0 # top\r\nvt 0.5 0.25\r\nvn 0 1 0\r\nf 1/1/1 2/1/1 -2/1/1 -1/1/1",
  );
  expect(corners(mesh, mesh.positions, 3).map((point) => point.join(""))).toEqual([
    "000",
    "100",
    "110",
    "000",
    "110",
    "010",
  ]);
  expect([corners(mesh, mesh.normals, 3)[0], corners(mesh, mesh.uvs, 2)[5]]).toEqual([
    [0, 1, 0],
    [0.5, 0.25],
  ]);
});

test.each([
  [60, 4],
  [90, 6],
])("faces that meet at %i degrees have %i vertices", (degrees, count) => {
  const angle = (degrees * Math.PI) / 180;
  const mesh = readObj(`v 0 0 0\nv 0 1 0\nv -1 0 0\nv ${Math.cos(angle)} 0 ${-Math.sin(angle)}\nf 1 2 3\nf 2 1 4`);
  expect(mesh.positions.length / 3).toBe(count);
});

test("without vt, s is (x + z) / r and t is y / r", () => {
  const mesh = readObj("v 0 0 0\nv 2 0 0\nv 2 4 4\nf 1 2 3");
  expect(corners(mesh, mesh.uvs, 2)[2].map((value) => value.toFixed(3))).toEqual(["2.000", "1.333"]);
});

test("a bad line is named", () => {
  expect(() => readObj("v 0 0 0\nf 1 1 7", "cow.obj")).toThrow("cow.obj:2: the face refers to number 7");
  expect(() => readObj("v 0 x 0", "cow.obj")).toThrow("cow.obj:1:");
});

test("any text gives a whole mesh or a message", () => {
  const word = fc.constantFrom("1", "2", "3", "-1", "0", "1/1", "2//1", "1/2/3", "/", "0.5", "1e40", "nan", "#");
  const line = fc.tuple(fc.constantFrom("v", "v", "vn", "vt", "f", "g"), fc.array(word, { maxLength: 5 }));
  const property = fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
    try {
      const mesh = readObj(
        `v 0 0 0\nv 1 0 0\nv 0 1 0\n${lines.map(([keyword, words]) => [keyword, ...words].join(" ")).join("\n")}`,
      );
      return mesh.indices.length % 3 === 0 && mesh.indices.every((index) => 3 * index < mesh.normals.length);
    } catch (error) {
      return error instanceof UsageError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
