import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { tabulate, valueOf } from "./value-table.js";

const overTheWire = (entries) => JSON.parse(JSON.stringify(entries));

test("any plain value comes back as it was", () => {
  const numbers = fc.oneof(fc.integer({ min: 0, max: 4 }), fc.constantFrom(NaN, -Infinity, 0.1, 1e300));
  const words = fc.constantFrom("", "1", "1,2", "numbers", "kind");
  const anything = fc.anything({ key: words, values: [numbers, words, fc.constantFrom(true, null, undefined)] });
  fc.assert(
    fc.property(fc.array(anything), (value) => {
      expect(valueOf(overTheWire(tabulate(value, String)), String)).toEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("equal parts are written once, and arrays and programs by name", () => {
  const [program, indices] = [{ vertex: "long" }, new Uint32Array(3)];
  const draw = () => ({ kind: "draw", program, indices, uniforms: { colour: [1, 0.5, 0] } });
  const share = (value) => (value === program ? "the program" : "the indices");
  const [one, many] = [tabulate([draw()], share), tabulate(Array.from({ length: 50 }, draw), share)];
  expect(many).toHaveLength(one.length);
  expect(valueOf(many, (name) => name)[49]).toEqual({ ...draw(), program: "the program", indices: "the indices" });
});
