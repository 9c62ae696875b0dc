import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { messageOf, UsageError } from "../errors.js";
import { decodeText } from "../intake/decode.js";
import type { LoadedExercise } from "./catalogue.js";
import type { Graded } from "./grade-hand-in.js";
import type { ItemStatus } from "./results.js";

const expectation = z.strictObject({
  about: z.string(),
  /** Exactly the items that are partial, failed or skipped. */
  loses: z.array(z.string()),
  review: z.array(z.string()).default([]),
  /** Text that an item's message or hint must hold. */
  says: z.record(z.string(), z.string()).default({}),
  /** For a fixture that earns partial credit. */
  score: z.number().optional(),
  /** For a fixture that only another seed than the public one catches. */
  seed: z.int().optional(),
});

export type Fixture = z.infer<typeof expectation> & { name: string; folder: string };

function readFixture(name: string, folder: string): Fixture {
  const path = join(folder, "fixture.json");
  try {
    return { name, folder, ...expectation.parse(JSON.parse(decodeText(readFileSync(path)))) };
  } catch (error) {
    throw new UsageError(`${path}: ${error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)}`);
  }
}

export function fixturesOf({ fixturesFolder }: LoadedExercise): Fixture[] {
  if (!existsSync(fixturesFolder)) return [];
  return readdirSync(fixturesFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => readFixture(name, join(fixturesFolder, name)))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** Where a result departs from what the fixture says of itself. */
export function departures(fixture: Fixture, result: Graded["result"]): string[] {
  const found = result.status === "error" ? [result.message!] : [];
  for (const id of [...fixture.loses, ...fixture.review, ...Object.keys(fixture.says)]) {
    if (!result.items.some((item) => item.id === id)) found.push(`The rubric has no item "${id}".`);
  }
  for (const { id, status, message, hint = "", diagnostics = [] } of result.items) {
    const lost: ItemStatus[] = ["fail", "partial", "skipped"];
    const wanted: ItemStatus[] = fixture.loses.includes(id) ? lost : [fixture.review.includes(id) ? "review" : "pass"];
    const told = [message, hint, ...diagnostics.map((diagnostic) => diagnostic.message)].join(" ").trim();
    if (!wanted.includes(status)) found.push(`${id} should be "${wanted[0]}" but is "${status}": ${told}`);
    else if (!told.includes(fixture.says[id] ?? ""))
      found.push(`${id} should say "${fixture.says[id]}" but says: ${told}`);
  }
  if (fixture.score !== undefined && fixture.score !== result.score) {
    found.push(`The score should be ${fixture.score} but is ${result.score}.`);
  }
  return found;
}
