import { nearlyEqual } from "../../spelling.js";

/** A sentence to append to a message about an unknown name, or nothing. */
export function suggestion(name: string, known: Iterable<string>): string {
  // Among short names, everything is one letter from something.
  const isNear = (a: string, b: string): boolean => a === b || (a.length >= 4 && nearlyEqual(a, b));
  const near = [...known].find((other) => other !== name && isNear(name.toLowerCase(), other.toLowerCase()));
  return near ? ` Did you mean \`${near}\`?` : "";
}
