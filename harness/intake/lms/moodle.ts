import { type Entry, renamed } from "../tree.js";
import type { Layout } from "./layout.js";

// `Ana Pop_4711_assignsubmission_file`, as a folder or in front of a file's name. A group's name may come first.
const pattern = /^(?<name>.*?)_(?<id>\d+)_assignsubmission_[a-z]+(?:_(?<file>.*))?$/s;

const partsOf = (name: string): Partial<Record<string, string>> => pattern.exec(name)?.groups ?? {};

function unwrapped(entry: Entry): Entry[] {
  const { file } = partsOf(entry.name);
  if (file) return [renamed(entry, file)];
  return entry.kind === "folder" ? entry.list() : [entry];
}

export const moodle: Layout = {
  ownerOf: (name) => partsOf(name).id,

  async upload(id, entries) {
    const name = partsOf(entries[0]?.name ?? "").name || "Participant";
    const isBlind = name === "Participant";
    return {
      name: isBlind ? `${name} ${id}` : name,
      lms: { system: "moodle", id, ...(isBlind ? {} : { name }) },
      entries: () => entries.flatMap(unwrapped),
    };
  },
};
