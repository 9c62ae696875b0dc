import { UsageError } from "../../errors.js";
import { type GradeColumn, wordsOf } from "./roster.js";

/** A column, and the exercises whose total goes in it. */
export interface Target {
  column: GradeColumn;
  exercises: readonly string[];
}

function named(columns: readonly GradeColumn[], wanted: string): GradeColumn[] {
  const spelled = (text: string): string => wordsOf(text).join(" ");
  return columns.filter(({ title }) => {
    const [, name = title, id = title] = /^(.*)\((\d+)\)$/s.exec(title) ?? [];
    return [title, name, id].map(spelled).includes(spelled(wanted));
  });
}

/** The assignment that the user named, or the only one, or else those whose titles name the exercises. */
export function chooseColumns(
  columns: readonly GradeColumn[],
  exercises: readonly string[],
  wanted?: string,
): Target[] {
  const titles = columns.map(({ title }) => `  ${title}`).join("\n");
  const [column, ...others] = wanted === undefined ? columns : named(columns, wanted);
  if (column && others.length === 0) return [{ column, exercises }];
  if (wanted !== undefined) {
    const count = column ? "More than one assignment" : "No assignment";
    throw new UsageError(`${count} is called "${wanted}". Give --assignment the name or number of one of:\n${titles}`);
  }
  const targets = new Map<GradeColumn, string[]>();
  for (const exercise of exercises) {
    const mentions = ({ title }: GradeColumn): boolean =>
      ` ${wordsOf(title).join(" ")} `.includes(` ${wordsOf(exercise).join(" ")} `);
    const [own, ...rivals] = columns.filter(mentions);
    if (!own || rivals.length > 0) {
      throw new UsageError(
        `Which assignment is ${exercise} for? Give --assignment the name or number of one of:\n${titles}`,
      );
    }
    targets.set(own, [...(targets.get(own) ?? []), exercise]);
  }
  return [...targets].map(([column, exercises]) => ({ column, exercises }));
}
