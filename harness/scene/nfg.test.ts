import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { UsageError } from "../errors.js";
import { readNfg } from "./nfg.js";

const model = (rows, triangles) =>
  [
    `NrVertices: ${rows.length}`,
    ...rows.map((row, index) => `  ${index}. ${row}`),
    `NrIndices: ${3 * triangles.length}`,
    ...triangles.map((corners, index) => `  ${index}.  ${corners.join(",  ")}`),
  ].join("\r\n");
const triangle = ["pos:[0, 0, 0];", "pos:[1, 0, 0];", "pos:[0, 1, 0];"];

test("reads back any mesh, with or without f suffixes", () => {
  const number = fc.integer({ min: -800, max: 800 }).map((value) => value / 8);
  const vertices = fc.array(fc.tuple(number, number, number, number, number), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(
      vertices,
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat())),
      fc.constantFrom("", "f"),
      (all, picks, suffix) => {
        const list = (values) => values.map((value) => value.toFixed(4) + suffix).join(", ");
        const rows = all.map(
          (values) =>
            `pos:[${list(values.slice(0, 3))}]; binorm:[1, 0, 0]; norm:[0, 0, 1]; tgt:[0, 1, 0]; uv:[${list(values.slice(3))}];`,
        );
        const triangles = picks.map((corners) => corners.map((pick) => pick % all.length));
        const mesh = readNfg("a.nfg", model(rows, triangles));
        expect([...mesh.positions]).toEqual(all.flatMap((values) => values.slice(0, 3)));
        expect([...mesh.uvs]).toEqual(all.flatMap((values) => values.slice(3)));
        expect([...mesh.normals]).toEqual(all.flatMap(() => [0, 0, 1]));
        expect([...mesh.indices]).toEqual(triangles.flat());
      },
    ),
    { seed: 1 },
  );
});

test("a vertex may have only a position", () => {
  expect([...readNfg("a.nfg", model(triangle, [[0, 1, 2]])).normals.slice(0, 3)]).toEqual([0, 1, 0]);
});

test.each([
  [model(triangle, [[0, 1, 3]]), "a.nfg, line 6: an index is outside the 3 vertices"],
  [model(["pos:[0, 0];"], []), "line 2: a vertex needs a position"],
  [model(triangle, [[0, 1, 2]]).replace("NrIndices: 3", "NrIndices: 3000000000"), "ends before"],
  ["v 0 0 0", "not an NFG model"],
])("names what is wrong (%#)", (text, message) => {
  expect(() => readNfg("a.nfg", text)).toThrow(message);
});

test("a damaged file gives a usable mesh or a message", () => {
  const text = model(triangle, [[0, 1, 2]]);
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(8), fc.string({ maxLength: 4 }), (at, cut, added) => {
      try {
        const { indices, positions } = readNfg("a.nfg", text.slice(0, at) + added + text.slice(at + cut));
        return indices.every((index) => 3 * index < positions.length);
      } catch (error) {
        return error instanceof UsageError;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
