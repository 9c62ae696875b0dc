import { join } from "node:path";
import { z } from "zod";
import { UsageError } from "../errors.js";
import { decisionKey } from "./apply-decisions.js";
import type { Decision, Decisions } from "./decisions.js";
import { knownKeys, readJson, validated } from "./settings-file.js";

const scoreError = "expected a number of points from 0 up";
const overrideShape = {
  score: z.number({ error: scoreError }).min(0, scoreError),
  outOf: z.number().min(0).optional(),
  comment: z.string().optional(),
  fingerprint: z.string().optional(),
};
const decisionShape = {
  student: z.string({ error: "expected the student's name, as in results.json" }),
  exercise: z.string({ error: "expected an exercise's id" }),
  overrides: z.record(z.string(), z.strictObject(overrideShape, knownKeys(overrideShape))).optional(),
  pins: z.record(z.string(), z.string()).optional(),
  daysLate: z.int({ error: "expected a whole number of days" }).min(0).optional(),
};
const fileShape = {
  formatVersion: z.literal(1, "expected 1, the only version that this fragmark reads"),
  decisions: z.array(z.strictObject(decisionShape, knownKeys(decisionShape)), { error: "expected a list" }),
};
const fileSchema: z.ZodType<Decisions> = z.strictObject(fileShape, knownKeys(fileShape));

export const defaultDecisionsFile = (outputFolder: string): string => join(outputFolder, "decisions.json");

export async function readDecisions(path: string): Promise<Decision[]> {
  const { decisions } = validated(fileSchema, await readJson(path, "the decisions file"), () => path);
  const seen = new Set<string>();
  for (const { student, exercise } of decisions) {
    const key = decisionKey(student, exercise);
    if (seen.has(key)) throw new UsageError(`${path}: ${student}'s ${exercise} has two entries. Join them into one.`);
    seen.add(key);
  }
  return decisions;
}
