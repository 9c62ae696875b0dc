import { posix } from "node:path";
import { UnsupportedError } from "../../errors.js";
import type { Bench } from "../../grading/exercise.js";
import { nearlyEqual } from "../../spelling.js";

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** The candidates that carry the name or, if none does, come nearest to it. Their paths have no ending. */
export function byName<Candidate>(
  all: readonly Candidate[],
  name: string,
  pathOf: (candidate: Candidate) => string,
): Candidate[] {
  const wanted = lettersOf(name);
  const tests: ((path: string) => boolean)[] = [
    (path) => lettersOf(posix.basename(path)) === wanted,
    (path) => lettersOf(posix.basename(path)).includes(wanted) || nearlyEqual(lettersOf(posix.basename(path)), wanted),
    (path) => lettersOf(posix.basename(posix.dirname(path))) === wanted,
  ];
  return tests.map((test) => all.filter((each) => test(pathOf(each)))).find((found) => found.length > 0) ?? [];
}

export class SeveralCandidates extends UnsupportedError {
  constructor(readonly paths: string[]) {
    super(`There are ${paths.length} different candidates: ${paths.join(", ")}. Pin "files" to the one that counts.`);
  }
}

/** Searches with the pin for "files", and shows in the report what was pinned or could be. */
export function withFilesBinding<Found>({ pins, showBindings }: Bench, find: (pinned?: string) => Found): Found {
  try {
    const found = find(pins.files);
    if (found && pins.files) {
      showBindings([{ role: "files", name: pins.files, reason: "pinned", certainty: "pinned", candidates: [] }]);
    }
    return found;
  } catch (error) {
    if (error instanceof SeveralCandidates) {
      showBindings([
        { role: "files", reason: "several fit equally well", certainty: "unsure", candidates: error.paths },
      ]);
    }
    throw error;
  }
}
