import type { LoadedExercise } from "../grading/catalogue.js";
import { gradeHandIn } from "../grading/grade-hand-in.js";
import { Grader } from "../grading/grader.js";
import { readHandIn } from "../intake/read-hand-in.js";
import type { Draw, DrawList } from "../render/draw-list.js";
import type { Gpu } from "../render/gpu.js";
import { RenderPool } from "../render/pool.js";

export type Drawn = (DrawList | Draw)[];

/** A frame that is drawn again for the report is not noted twice. */
function recording(gpu: Gpu, drawn: Drawn): Gpu {
  const noted = <Step extends DrawList | Draw>(step: Step): Step => (drawn.push(step), step);
  return {
    ...gpu,
    read: (list) => gpu.read(noted(list)),
    readAll: (lists) => gpu.readAll(lists.map(noted)),
    emitted: (draw) => gpu.emitted(noted(draw)),
    compare: (list, ...rest) => gpu.compare(noted(list), ...rest),
  };
}

/** All that grading draws for each hand-in. */
export async function recordDraws(loaded: LoadedExercise, folders: readonly string[]): Promise<Drawn[]> {
  const grader = new Grader();
  const { seed, courseAssets } = grader;
  const job = { exercise: loaded.exercise, seed, courseAssets, pins: {}, expectations: grader.expectations(loaded) };
  try {
    const records: Drawn[] = [];
    for (const folder of folders) {
      const [handIn, drawn] = [await readHandIn(folder), [] as Drawn];
      await grader.pool.use((gpu) => gradeHandIn({ ...job, handIn, gpu: recording(gpu, drawn) }));
      records.push(drawn);
    }
    return records;
  } finally {
    await grader.close();
  }
}

/** The mean milliseconds that a hand-in's programs and draws take in one warm context, timed inside the page. */
export async function floorOf(records: readonly Drawn[], warmUps: number): Promise<number> {
  const pool = new RenderPool();
  try {
    const page = await pool.firstPage();
    let total = 0;
    for (const [index, drawn] of records.entries()) {
      const milliseconds = await page.send("rehearse", drawn);
      if (index >= warmUps) total += milliseconds;
      page.shared.endHandIn();
    }
    return total / (records.length - warmUps);
  } finally {
    await pool.close();
  }
}
