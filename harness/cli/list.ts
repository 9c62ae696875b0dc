import { Catalogue } from "../grading/catalogue.js";

export async function list(options: { exercises?: string[] }): Promise<void> {
  const rubrics = (await new Catalogue(options.exercises).loadAll()).map(({ exercise: { id, title, items } }) => {
    const width = Math.max(...items.map((item) => item.id.length));
    const rows = items.map((item) => `  ${item.id.padEnd(width)} ${String(item.points).padStart(5)}  ${item.title}`);
    return [`${id}: ${title}`, ...rows].join("\n");
  });
  console.log(rubrics.join("\n\n"));
}
