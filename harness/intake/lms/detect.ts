import { type Entry, isPart } from "../tree.js";
import { blackboard } from "./blackboard.js";
import { canvas } from "./canvas.js";
import type { Layout } from "./layout.js";
import { moodle } from "./moodle.js";

/** Canvas names are only words and numbers, as in `ana_2026_03_lab.zip`, so they must be files, and the rule. */
function isCanvas(entries: readonly Entry[]): boolean {
  const isUpload = (entry: Entry): boolean => entry.kind !== "folder" && canvas.ownerOf(entry.name) !== undefined;
  const matching = entries.filter(isUpload);
  const others = entries.filter((entry) => isPart(entry) && !isUpload(entry));
  const namesById = new Map<string | undefined, Set<string>>();
  for (const { name } of matching) {
    const id = canvas.ownerOf(name);
    namesById.set(id, (namesById.get(id) ?? new Set<string>()).add(name.replace(/^LATE_/, "").split("_")[0] ?? ""));
  }
  const idsArePersonal = [...namesById.values()].every((names) => names.size === 1);
  return idsArePersonal && matching.length > 0 && matching.length >= others.length;
}

/** The LMS that named these entries, if one did. */
export function layoutOf(entries: readonly Entry[]): Layout | undefined {
  const named = [moodle, blackboard].find((layout) => entries.some(({ name }) => layout.ownerOf(name) !== undefined));
  return named ?? (isCanvas(entries) ? canvas : undefined);
}
