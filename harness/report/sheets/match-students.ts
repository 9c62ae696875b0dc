import type { StudentTotal } from "../../decisions/student-totals.js";
import { type Person, type Roster, wordsOf } from "./roster.js";

export interface Matching {
  matched: Map<Person, StudentTotal>;
  /** Each student's name, with the reason. */
  unmatched: string[];
}

/** "Pop, Ana" is also `ana-pop`, `pop_ana` and `popana`. */
function spellingsOf(name: string): string[] {
  const words = wordsOf(name);
  if (words.length === 0) return [];
  const isName = !/\d/.test(name);
  return isName ? [words.join(""), words.toSorted().join("")] : [words.join(" ")];
}

function indexOf(people: readonly Person[], keysOf: (person: Person) => string[]): Map<string, Person[]> {
  const index = new Map<string, Person[]>();
  for (const person of people) {
    for (const key of new Set(keysOf(person))) index.set(key, [...(index.get(key) ?? []), person]);
  }
  return index;
}

/** By the LMS's id when the download came from it, and otherwise by name. A match that is not the only one is none. */
export function matchStudents(students: readonly StudentTotal[], roster: Roster): Matching {
  const byId = indexOf(roster.people, ({ id }) => [id]);
  const byName = indexOf(roster.people, ({ name, aliases }) =>
    [
      name,
      name.split(",").reverse().join(" "),
      ...aliases,
      ...aliases.map((alias) => alias.replace(/@.*/, "")),
    ].flatMap(spellingsOf),
  );
  const rowsFor = ({ student, lms }: StudentTotal): Person[] => {
    if (lms?.system === roster.system) return byId.get(lms.id) ?? [];
    const names = lms?.system === "blackboard" ? [lms.id, student] : [lms?.name ?? student];
    return [...new Set(names.flatMap(spellingsOf).flatMap((spelling) => byName.get(spelling) ?? []))];
  };

  const claims = new Map<Person, StudentTotal[]>();
  const unmatched: string[] = [];
  for (const student of students) {
    const [person, ...others] = rowsFor(student);
    const id = student.lms?.system === roster.system ? `has id ${student.lms.id}` : "has that name";
    if (!person) unmatched.push(`${student.student} (no row ${id})`);
    else if (others.length > 0) unmatched.push(`${student.student} (${others.length + 1} rows fit)`);
    else claims.set(person, [...(claims.get(person) ?? []), student]);
  }
  const matched = new Map<Person, StudentTotal>();
  for (const [person, claimants] of claims) {
    if (claimants[0] && claimants.length === 1) matched.set(person, claimants[0]);
    else unmatched.push(...claimants.map(({ student }) => `${student} (another hand-in also fits ${person.name})`));
  }
  return { matched, unmatched };
}
