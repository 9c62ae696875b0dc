export const STUDENTS_FOLDER = "students";
export const FEEDBACK_FOLDER = "feedback";

/** The id of an exercise's section, or of one of its parts, on a student's page. */
export function anchor(...parts: readonly (string | number)[]): string {
  return parts.map((part) => String(part).replace(/[^\w-]/g, (letter) => `~${letter.charCodeAt(0)}`)).join(".");
}

/** From the class page to a student's page, and to an exercise or an item on it. */
export function studentLink(page: string, ...parts: readonly string[]): string {
  return `${STUDENTS_FOLDER}/${encodeURIComponent(page)}${parts.length > 0 ? `#${anchor(...parts)}` : ""}`;
}

/** From a student's page to the class page's form for one item, or for the bindings if no item is named. */
export function decisionLink(student: string, exercise: string, item?: string): string {
  return `../index.html#${new URLSearchParams({ student, exercise, ...(item === undefined ? {} : { item }) })}`;
}
