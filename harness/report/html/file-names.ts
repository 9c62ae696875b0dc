import { hashOf } from "../../hash.js";

// Four bytes a letter still leave room for a suffix in the 255 bytes that file systems allow.
const MAX_LETTERS = 40;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)\p{N})$/iu;

function readableStem(name: string): string {
  const words = name.normalize("NFC").match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu) ?? [];
  return [...words.join("-")].slice(0, MAX_LETTERS).join("");
}

/** As the least discerning file system sees a name. */
const folded = (stem: string): string => stem.normalize("NFKD").toLowerCase().toUpperCase();

/** A page name for each student that is valid and distinct on Linux, macOS and Windows. */
export function pageNames(students: readonly string[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const key of students.map(readableStem).map(folded)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Map(
    students.map((student) => {
      const stem = readableStem(student);
      const usable = stem !== "" && !WINDOWS_DEVICE.test(stem) && uses.get(folded(stem)) === 1;
      // No stem holds "+", so a suffixed name cannot be another student's plain one.
      return [student, usable ? `${stem}.html` : `${stem}+${hashOf(student).slice(0, 12)}.html`];
    }),
  );
}
