import { isClutter } from "../file-kinds.js";
import type { Entry } from "../tree.js";
import { blackboard } from "./blackboard.js";
import { canvas } from "./canvas.js";
import type { Layout } from "./layout.js";
import { moodle } from "./moodle.js";

/** Canvas names are only words and numbers, as in `ana_2026_03_lab.zip`, so most entries must be such files. */
function isCanvas(entries: readonly Entry[]): boolean {
  const matching = entries.filter((entry) => entry.kind !== "folder" && canvas.ownerOf(entry.name) !== undefined);
  const namesById = new Map<string | undefined, Set<string>>();
  for (const { name } of matching) {
    const id = canvas.ownerOf(name);
    namesById.set(id, (namesById.get(id) ?? new Set<string>()).add(name.replace(/^LATE_/, "").split("_")[0] ?? ""));
  }
  const idsArePersonal = [...namesById.values()].every((names) => names.size === 1);
  return idsArePersonal && matching.length * 2 > entries.filter(({ name }) => !isClutter(name)).length;
}

/** The LMS that named these entries, if one did. */
export function layoutOf(entries: readonly Entry[]): Layout | undefined {
  const named = [moodle, blackboard].find((layout) => entries.some(({ name }) => layout.ownerOf(name) !== undefined));
  return named ?? (isCanvas(entries) ? canvas : undefined);
}
