import { type CourseOptions, courseSetup } from "./course-setup.js";

export async function list(options: CourseOptions): Promise<void> {
  const { course, catalogue } = await courseSetup(options);
  const rubrics = (await catalogue.loadAll(course.exercises)).map(({ exercise: { id, title, items: all } }) => {
    const points = new Map(Object.entries(course.points[id] ?? {}));
    const items = all
      .filter((item) => points.get(item.id) !== 0)
      .map((item) => ({ ...item, points: points.get(item.id) ?? item.points }));
    const width = Math.max(...items.map((item) => item.id.length));
    const rows = items.map((item) => `  ${item.id.padEnd(width)} ${String(item.points).padStart(5)}  ${item.title}`);
    return [`${id}: ${title}`, ...rows].join("\n");
  });
  console.log(rubrics.join("\n\n"));
}
