import { isArchive } from "../file-kinds.js";
import { type Entry, renamed } from "../tree.js";
import type { Layout } from "./layout.js";

// `popana_LATE_4711_90210_main.cpp`, or `LATE_anon_x7Kq2_90210_main.cpp`. Text and link entries have no attachment.
const upload = String.raw`(?:(?<attachment>\d+)_(?<file>.+)|(?:text|link)\.html)$`;
const anonymous = new RegExp(String.raw`^(?<late>LATE_)?anon_(?<id>[A-Za-z0-9]+)_${upload}`, "s");
const named = new RegExp(String.raw`^(?<name>.*?)(?<late>_LATE|_late)?_(?<id>\d+)_${upload}`, "s");

const partsOf = (name: string): Partial<Record<string, string>> =>
  (anonymous.exec(name) ?? named.exec(name))?.groups ?? {};

/** Canvas tells a second upload of a name from the first by `-1` before one of its dots. */
const withoutCounter = (file: string): string =>
  file.replace(/(?<=.)(-\d{1,2}|-[0-9a-f]{8}-[0-9a-f-]{27})+(?=\.)/g, "");

export const canvas: Layout = {
  ownerOf: (name) => partsOf(name).id,

  async upload(id, entries, leaveOut) {
    const newestFirst = entries
      .map((entry) => ({ entry, parts: partsOf(entry.name) }))
      .sort((a, b) => Number(b.parts.attachment ?? 0) - Number(a.parts.attachment ?? 0));
    const byName = new Map<string, Entry>();
    for (const { entry, parts } of newestFirst) {
      const uploaded = parts.file ?? entry.name;
      const plain = withoutCounter(uploaded);
      // `part-1.zip` and `part-2.zip` may hold different exercises, and an archive's name costs nothing.
      const file = isArchive(plain) && !newestFirst.some(({ parts }) => parts.file === plain) ? uploaded : plain;
      const newer = byName.get(file);
      if (newer) leaveOut({ path: entry.name, cause: `A newer upload replaces it: ${newer.name}.` });
      else byName.set(file, entry);
    }
    const { name, late } = newestFirst[0]?.parts ?? {};
    return {
      name: name || `anon ${id}`,
      lms: { system: "canvas", id, ...(name ? { name } : {}), late: late !== undefined },
      entries: () => [...byName].map(([file, entry]) => renamed(entry, file)),
    };
  },
};
