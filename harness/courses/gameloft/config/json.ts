import { deepestEntry, type Document, locator, newEntry } from "./entry.js";

/** Reads JSON with its lines, whatever commas it lacks. The values of an array join into one, as in SM.txt. */
export function readJson(path: string, text: string): Document {
  const root = newEntry("", { path, line: 1 });
  const place = locator(path, text);
  const open = [root];
  let key: string | undefined;
  for (const match of text.matchAll(/\/\/.*|"((?:\\.|[^"\\\n])*)"(\s*:)?|[{}[\]]|[^\s,:"{}[\]]+/g)) {
    const [token, quoted, colon] = match;
    const top = open.at(-1)!;
    if (token.startsWith("//")) continue;
    if (colon) {
      key = quoted;
      continue;
    }
    if (token === "}" || token === "]") {
      if (open.length > 1) open.pop();
    } else if (token === "{" || token === "[") {
      const entry = newEntry(key ?? "record", place(match.index));
      top.children.push(entry);
      if (open.length < deepestEntry) open.push(entry);
    } else if (key === undefined) top.value += `${top.value && " "}${quoted ?? token}`;
    else top.children.push(newEntry(key, place(match.index), quoted ?? token));
    key = undefined;
  }
  return { root };
}
