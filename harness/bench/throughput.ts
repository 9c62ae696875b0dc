import { join } from "node:path";
import type { LoadedExercise } from "../grading/catalogue.js";
import { floorOf, recordDraws } from "./floor.js";
import { generateClass } from "./generated-class.js";
import { timeCommand } from "./run-command.js";
import { scriptCostOf } from "./screenshot-script.js";

/** Enough for every browser to have started, and to have drawn the expected pictures. */
const warmUps = 6;
const scriptRuns = 8;

/** The cost of one more hand-in: the difference between a small class and a larger one, each graded from a cold process. */
export async function throughput(
  loaded: LoadedExercise,
  scratch: string,
  students: number,
): Promise<Record<string, string>> {
  const { id } = loaded.exercise;
  const gradeClassOf = (name: string, size: number): { folders: string[]; time(): Promise<number> } => ({
    folders: generateClass(loaded, join(scratch, id, name), size),
    time: () =>
      timeCommand([
        "grade",
        join(scratch, id, name),
        "--exercise",
        id,
        "--no-cache",
        "--out",
        join(scratch, id, `${name}-report`),
      ]),
  });
  const [small, large] = [gradeClassOf("small", warmUps), gradeClassOf("large", warmUps + students)];
  const records = await recordDraws(loaded, large.folders);
  const cost = ((await large.time()) - (await small.time())) / students;
  const floor = await floorOf(records, warmUps);
  const programs = records.flatMap(
    (drawn) =>
      drawn.flatMap((step) => ("steps" in step ? step.steps : step)).find((step) => step.kind === "draw")?.program ??
      [],
  );
  const script = await scriptCostOf(programs.slice(0, scriptRuns));
  return {
    exercise: id,
    "ms a hand-in": cost.toFixed(0),
    "script, ms": script.toFixed(0),
    "times faster": (script / cost).toFixed(1),
    "floor, ms": floor.toFixed(0),
    "times the floor": (cost / floor).toFixed(1),
  };
}
