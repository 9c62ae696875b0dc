const commentOrLiteral =
  /\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)|\bR"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)|"(?:\\[^]|[^"\\\n])*"?|(?<![\da-fA-F])'(?:\\.|[^'\\\n]){1,4}'/g;

/** Every line keeps its number. */
export function withoutComments(text: string): string {
  return text.replace(commentOrLiteral, (found) => (found[0] === "/" ? ` ${found.replace(/[^\n]+/g, "")}` : found));
}

/** The replacement text of a macro that is defined outside the file at hand. */
export type Macros = (name: string) => string | undefined;

/** The courses build with Visual Studio. */
const predefined = new Set(["WIN32", "_WIN32", "_MSC_VER", "__cplusplus"]);

function holds(condition: string, valueOf: Macros): boolean {
  const term = (text: string): boolean => {
    const negations = /^[\s(!]*/.exec(text)![0].split("!").length - 1;
    const [first = "", second = ""] = text.match(/\w+/g) ?? [];
    const number = (word: string): number => parseInt(/^\d/.test(word) ? word : (valueOf(word) ?? word));
    let value: boolean;
    if (first === "defined") value = valueOf(second) !== undefined;
    else if (/[=!]=/.test(text)) value = ((number(first) || 0) === (number(second) || 0)) === text.includes("==");
    else value = first === "true" || valueOf(first) === "true" || Boolean(number(first));
    return value !== (negations % 2 === 1);
  };
  return condition.split("||").some((alternative) => alternative.split("&&").every(term));
}

/** The code that a compiler would see, without comments or directives, and with every line at its number. */
export function liveCode(text: string, outside: Macros): string {
  const lines = withoutComments(text).split("\n");
  const own = new Map<string, string | undefined>();
  const valueOf: Macros = (name) => (own.has(name) ? own.get(name) : predefined.has(name) ? "1" : outside(name));
  const open: { live: boolean; taken: boolean }[] = [];
  let continued = false;

  const live = lines.map((line, index) => {
    const isLive = open.at(-1)?.live ?? true;
    const [, directive, rest = ""] = /^\s*#\s*(\w*)(.*)/.exec(line) ?? [];
    if (directive === undefined && !continued) return isLive ? line : "";
    continued = line.trimEnd().endsWith("\\");
    const name = /\w+/.exec(rest)?.[0] ?? "";
    const top = open.at(-1);
    if (directive === "if" || directive === "ifdef" || directive === "ifndef") {
      const isGuard = lines.slice(index + 1, index + 4).some((next) => /define\s+(\w+)/.exec(next)?.[1] === name);
      const condition = { if: rest, ifdef: `defined ${name}`, ifndef: isGuard ? "1" : `!defined ${name}` }[directive];
      const taken = isLive && holds(condition, valueOf);
      open.push({ live: taken, taken: taken || !isLive });
    } else if (top && (directive === "elif" || directive === "else")) {
      top.live = !top.taken && (directive === "else" || holds(rest, valueOf));
      top.taken ||= top.live;
    } else if (directive === "endif") open.pop();
    else if (isLive && directive === "define") own.set(name, rest.trim().slice(name.length).trim());
    else if (isLive && directive === "undef") own.set(name, undefined);
    return "";
  });
  return live.join("\n");
}
