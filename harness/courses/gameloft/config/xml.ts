import { Tokenizer } from "htmlparser2";
import { deepestEntry, type Document, type Entry, locator, newEntry } from "./entry.js";

type Token = { kind: "open"; entry: Entry; empty: boolean } | { kind: "close" | "text"; text: string; at: Entry["at"] };

function tokenise(path: string, text: string, complain: (message: string, at: Entry["at"]) => void): Token[] {
  const tokens: Token[] = [];
  const place = locator(path, text);
  let element: Entry;
  let attribute: Entry;
  const addText = (content: string, offset: number): void =>
    void tokens.push({ kind: "text", text: content, at: place(offset) });
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { xmlMode: true },
    {
      onopentagname: (start, end) => (element = newEntry(text.slice(start, end), place(start))),
      onattribname(start, end) {
        element.children.push((attribute = newEntry(text.slice(start, end), place(start))));
        if (/["']/.test(text[start - 1] ?? "")) complain("two attributes have no space between them", attribute.at);
      },
      onattribdata: (start, end) => (attribute.value += text.slice(start, end)),
      onattribentity: (code) => (attribute.value += String.fromCodePoint(code)),
      onopentagend: () => tokens.push({ kind: "open", entry: element, empty: false }),
      onselfclosingtag: () => tokens.push({ kind: "open", entry: element, empty: true }),
      onclosetag: (start, end) => tokens.push({ kind: "close", text: text.slice(start, end), at: place(start) }),
      ontext: (start, end) => addText(text.slice(Math.max(start, 0), end), start),
      ontextentity: (code, end) => addText(String.fromCodePoint(code), end),
      oncdata: (start, end, offset) => addText(text.slice(start, end - offset), start),
      oncomment(start, end) {
        if (text.slice(start, end).includes("<!--")) complain("a comment is opened inside another", place(start));
      },
      onattribend: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  return tokens;
}

export function readXml(path: string, text: string): Document {
  const document: Document = { root: newEntry("", { path, line: 1 }) };
  const complain = (message: string, at: Entry["at"]): void => void (document.flaw ??= { message, at });
  const tokens = tokenise(path, text, complain);
  // RapidXML, which the course uses, lets any closing tag end the open element. That reading is right if the counts agree.
  const balanced =
    tokens.reduce(
      (sum, token) => sum + (token.kind === "close" ? -1 : Number(token.kind === "open" && !token.empty)),
      0,
    ) === 0;
  const open = [document.root];

  for (const token of tokens) {
    if (token.kind === "open") {
      const top = open.at(-1)!;
      const isUnclosedValue = !balanced && open.length > 1 && /^\s*\S+\s*$/.test(top.value);
      if (isUnclosedValue) complain(`<${open.pop()!.name}> is never closed`, top.at);
      open.at(-1)!.children.push(token.entry);
      if (!token.empty && open.length < deepestEntry) open.push(token.entry);
      continue;
    }
    const top = open.at(-1)!;
    if (token.kind === "text") {
      top.value += token.text;
      continue;
    }
    if (top.name !== token.text)
      complain(top.name ? `<${top.name}> is closed by </${token.text}>` : `</${token.text}> closes nothing`, token.at);
    const match = open.findLastIndex(({ name }) => name === token.text);
    if (!balanced && match > 0) open.length = match;
    else if (open.length > 1 && (balanced || top.value.trim())) open.pop();
  }
  if (open.length > 1) complain(`<${open.at(-1)!.name}> is never closed`, open.at(-1)!.at);
  for (const token of tokens) if (token.kind === "open") token.entry.value = token.entry.value.trim();
  return document;
}
