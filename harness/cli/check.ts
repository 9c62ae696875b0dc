import { Grader } from "../grading/grader.js";
import { type CourseOptions, courseSetup } from "./course-setup.js";
import { hasFullMarks, selfCheck, type SelfCheck, targetOf } from "./self-check/self-check.js";
import { defaultReportFile, printJson, printVerdicts, writeOwnReport } from "./self-check/tell.js";

export interface CheckOptions extends CourseOptions {
  json?: boolean;
  watch?: boolean;
  open?: boolean;
  report?: string;
}

export async function check(
  first: string | undefined,
  second: string | undefined,
  options: CheckOptions,
): Promise<void> {
  const { course, catalogue, graderOptions } = await courseSetup(options);
  const grader = new Grader(graderOptions);
  // The browser starts while the rubric loads. If it cannot, grading says so.
  void grader.pool.firstPage().catch(() => {});
  try {
    const target = { ...(await targetOf(catalogue, first, second)), points: course.points };
    const watching = options.watch || options.open;
    const reportFile = options.report ?? (options.json ? undefined : defaultReportFile(target.path));

    const tell = async (checked: SelfCheck): Promise<void> => {
      if (options.json) printJson(checked, watching ? undefined : 2);
      else printVerdicts(checked);
      const address = reportFile && (await writeOwnReport(checked, reportFile));
      if (address && !options.json) console.log(`Pictures and details: ${address}`);
      process.exitCode = hasFullMarks(checked.results) ? 0 : 1;
    };
    if (watching) await (await import("./self-check/watch.js")).watch(grader, target, options, tell);
    else await tell(await selfCheck(grader, target));
  } finally {
    await grader.close();
  }
}
