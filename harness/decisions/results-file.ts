import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { z } from "zod";
import type { Results } from "../grading/results.js";
import { readJson, validated } from "./settings-file.js";

const scored = { status: z.string(), score: z.number(), maxScore: z.number() };

/** Only what exporting relies on. */
const schema = z.object({
  formatVersion: z.literal(1, "expected 1, the only version that this fragmark reads"),
  exercises: z.array(z.object({ id: z.string() })).optional(),
  submissions: z.array(
    z.object({
      student: z.string(),
      exercise: z.string(),
      ...scored,
      items: z.array(z.object({ id: z.string(), ...scored })),
    }),
  ),
});

/** Takes an output folder or the results.json in it. */
export async function readResults(path: string): Promise<{ results: Results; folder: string }> {
  const file = statSync(path, { throwIfNoEntry: false })?.isFile() ? path : join(path, "results.json");
  const content = await readJson(file, "the results file");
  const { submissions } = validated(schema, content, () => file);
  const exercises = [...new Set(submissions.map(({ exercise }) => exercise))].map((id) => ({ id, title: id }));
  return { results: { exercises, ...(content as Omit<Results, "exercises">) }, folder: dirname(file) };
}
