import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Course } from "../decisions/course-file.js";
import { checkPoints } from "../decisions/reweigh.js";
import { Catalogue } from "../grading/catalogue.js";
import type { GraderOptions } from "../grading/grader.js";
import { packageRoot } from "../installation.js";

export interface CourseOptions {
  course?: string;
  exercises?: string[];
  seed?: number;
  browser?: string;
}

export interface CourseSetup {
  course: Course;
  catalogue: Catalogue;
  graderOptions: GraderOptions;
}

async function courseOf(named: string | undefined): Promise<Course> {
  // A student kit carries the part of its course's file that decides marks.
  const path = named ?? [join(packageRoot, "course.json")].find((own) => existsSync(own));
  if (path === undefined) return { points: {}, exerciseFolders: [] };
  return (await import("../decisions/course-file.js")).readCourseFile(path);
}

/** The course file under the command line, which wins where both speak. */
export async function courseSetup(options: CourseOptions): Promise<CourseSetup> {
  const course = await courseOf(options.course);
  const catalogue = new Catalogue([...course.exerciseFolders, ...(options.exercises ?? [])]);
  const reweighed = await catalogue.loadAll(Object.keys(course.points).filter((id) => catalogue.ids.includes(id)));
  checkPoints(
    course.points,
    catalogue.ids,
    reweighed.map(({ exercise }) => exercise),
  );
  const { seed = course.seed, browser } = options;
  return { course, catalogue, graderOptions: { seed, browser, courseAssets: course.assets } };
}
