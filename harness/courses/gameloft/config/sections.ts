import { type Document, newEntry } from "./entry.js";

/** Reads the RM.txt and SM.txt format: `#Section: n`, then `ID n` and `KEY value` lines. */
export function readSections(path: string, text: string): Document {
  const root = newEntry("", { path, line: 1 });
  let section = root;
  let record = root;
  text.split("\n").forEach((whole, index) => {
    const at = { path, line: index + 1 };
    const line = whole.replace(/(^|\s)\/\/.*/, "").trim();
    const header = /^(?:#+|\[)\s*(\w[\w ]*)/.exec(line);
    const [, name, value = ""] = /^([a-z_][\w/]*)[\s:=]*(.*)/i.exec(line) ?? [];
    if (header) {
      root.children.push((record = section = newEntry(header[1]!.replace(/[ \d]+$/, ""), at)));
    } else if (
      name &&
      /^(\w+_)?id$/i.test(name) &&
      (name.length === 2 || record === section || name === record.children[0]?.name)
    ) {
      const [, id = "", label] = /^(\S*)\s*(.*)/.exec(value)!;
      section.children.push((record = newEntry("record", at)));
      record.children.push(
        newEntry(name, at, id),
        ...(name.length > 2 ? [newEntry("id", at, id)] : []),
        ...(label ? [newEntry("name", at, label)] : []),
      );
    } else if (name) {
      // A key of two words: `FOG START 2.0`, `MIN FILTER LINEAR`.
      const [, second, rest] = /^(fog|min|mag|wrap|disp)$/i.test(name)
        ? (/^(colou?r|start|range|length|end|filter|max|[st])\b[\s:=]*(.+)/i.exec(value) ?? [])
        : [];
      record.children.push(second ? newEntry(`${name}_${second}`, at, rest) : newEntry(name, at, value));
    }
  });
  return { root };
}
