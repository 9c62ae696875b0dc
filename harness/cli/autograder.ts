// What a Gradescope autograder runs: autograder.js <submission folder> <results file>
import { reweigh } from "../decisions/reweigh.js";
import { messageOf } from "../errors.js";
import { Grader } from "../grading/grader.js";
import type { SubmissionResult } from "../grading/results.js";
import { readHandIn } from "../intake/read-hand-in.js";
import { gradescopeResults } from "../report/gradescope.js";
import { writeWhole } from "../write-whole.js";
import { courseSetup } from "./course-setup.js";

const [submissionFolder = "", resultsFile = ""] = process.argv.slice(2);
const submissions: SubmissionResult[] = [];
const save = (failure?: string): Promise<void> =>
  writeWhole(resultsFile, JSON.stringify(gradescopeResults(submissions, failure), null, 2));

let grader: Grader | undefined;
try {
  const { course, catalogue, graderOptions } = await courseSetup({});
  grader = new Grader(graderOptions);
  const handIn = await readHandIn(submissionFolder);
  for (const loaded of await catalogue.loadAll(course.exercises)) {
    // Should the container run out of memory or time, this is what the student sees.
    await save(`it was stopped while grading ${loaded.exercise.id}, probably for lack of memory or time.`);
    const { result } = await grader.grade(loaded, handIn);
    submissions.push(reweigh({ student: "", ...result }, course.points));
  }
  await save();
} catch (error) {
  console.error(error);
  await save(messageOf(error));
  process.exitCode = 2;
} finally {
  await grader?.close();
}
