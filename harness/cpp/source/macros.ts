/** A macro that stands for more than one plain value, and so has to be written out before the code is parsed. */
export interface CodeMacro {
  parameters?: string[];
  body: string;
}

const definition = /^[ \t]*#[ \t]*define[ \t]+(\w+)(\([^)\n]*\))?((?:\\\n|.)*)/gm;
const stringOrWord = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\w+/g;
const mostRounds = 8;
/** What expansions may add to one file. A macro that doubles itself is left as it stands from there on. */
const mostCharacters = 200_000;

/** The macros in code without comments. Of two definitions, the first counts. */
export function codeMacrosIn(texts: readonly string[]): Map<string, CodeMacro> {
  const macros = new Map<string, CodeMacro>();
  for (const [, name, list, rest] of texts.flatMap((text) => [...text.matchAll(definition)])) {
    const body = rest!.replaceAll("\\\n", " ").trim();
    const parameters = list && (list.replace("...", "__VA_ARGS__").match(/\w+/g) ?? []);
    const isValue = !parameters && !/[;,{]|\bgl[A-Z]/.test(body);
    if (!isValue && !macros.has(name!)) macros.set(name!, { parameters: parameters || undefined, body });
  }
  return macros;
}

/** The arguments of a use whose name ends at `start`, and where it ends. Nothing, if it is not called. */
function argumentsAt(code: string, start: number): { args: string[]; end: number } | undefined {
  const piece = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|[^"'(),]+|[^]/y;
  const opening = /\s*\(/y;
  opening.lastIndex = start;
  if (!opening.test(code)) return undefined;
  piece.lastIndex = opening.lastIndex;
  const args = [""];
  for (let depth = 0, found; (found = piece.exec(code)?.[0]);) {
    if (found === ")" && depth === 0) return { args: args.map((text) => text.trim()), end: piece.lastIndex };
    depth += Number(found === "(") - Number(found === ")");
    if (found === "," && depth === 0) args.push("");
    else args[args.length - 1] += found;
  }
  return undefined;
}

function substituted({ parameters = [], body }: CodeMacro, args: readonly string[]): string {
  const given = (name: string): string | undefined => {
    const index = parameters.indexOf(name);
    return index < 0 ? undefined : name === "__VA_ARGS__" ? args.slice(index).join(", ") : (args[index] ?? "");
  };
  return body
    .replace(/(?<!#)#\s*(\w+)/g, (whole, name: string) =>
      given(name) === undefined ? whole : JSON.stringify(given(name)),
    )
    .replace(stringOrWord, (word) => given(word) ?? word)
    .replace(/\s*##\s*/g, "");
}

const lineEndsIn = (text: string): number => text.split("\n").length - 1;

/** Writes macros out in code without comments or directives. Every line keeps its number. */
export function withMacrosExpanded(code: string, macros: ReadonlyMap<string, CodeMacro>): string {
  let room = mostCharacters;
  const expand = (text: string, active: readonly string[]): string => {
    let [result, copied] = ["", 0];
    for (const { 0: name, index } of text.matchAll(stringOrWord)) {
      const macro = index >= copied && !active.includes(name) ? macros.get(name) : undefined;
      if (!macro || room < 0 || active.length >= mostRounds) continue;
      const use = macro.parameters ? argumentsAt(text, index + name.length) : { args: [], end: index + name.length };
      // An unclosed use is searched to the end of the file, so it costs as much.
      room -= use ? macro.body.length + 1 : macro.parameters && text[index + name.length] === "(" ? text.length : 0;
      if (!use) continue;
      const args = use.args.map((argument) => expand(argument, [...active, ""]).replaceAll("\n", " "));
      const body = substituted(macro, args);
      room -= body.length;
      result += text.slice(copied, index) + expand(body, [...active, name]);
      result += "\n".repeat(lineEndsIn(text.slice(index, use.end)));
      copied = use.end;
    }
    return result + text.slice(copied);
  };
  return macros.size === 0 ? code : expand(code, []);
}
