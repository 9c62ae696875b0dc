import { UsageError } from "../../../errors.js";

/** Each command with its arguments: w is a word and n a number. */
const argumentsOf = {
  resize: "nn",
  clearScene: "",
  loadObject: "w",
  addObject: "w",
  wire: "",
  solid: "",
  axes: "",
  noaxes: "",
  clearColor: "nnn",
  resetCamera: "",
  dist: "n",
  pitch: "n",
  yaw: "n",
  roll: "n",
  preset1: "",
  preset2: "",
  preset3: "",
  preset4: "",
  preset5: "",
  unit0: "w",
  unit1: "w",
  unit2: "w",
  unit3: "w",
  lightAmbient: "nnn",
  lightDiffuse: "nnn",
  lightSpecular: "nnn",
  lightPositionEye: "nnnn",
  lightPositionWorld: "nnnn",
  resetLightPosition: "",
  matAmbient: "nnn",
  matDiffuse: "nnn",
  matSpecular: "nnn",
  matShininess: "n",
  int: "wn",
  float: "wn",
  bool: "ww",
  vec2: "wnn",
  time: "n",
  grab: "w",
  exit: "",
};

export interface Command {
  name: keyof typeof argumentsOf;
  words: string[];
  numbers: number[];
  /** `file:line`, for messages. */
  where: string;
}

const isCommand = (word: string): word is Command["name"] => Object.hasOwn(argumentsOf, word);

/** Reads a script up to its `exit`. Line ends count only as white space, as in the viewer. */
export function readCommands(text: string, path: string): { commands: Command[]; warnings: string[] } {
  const tokens = text
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line.match(/\S+/g) ?? []).map((word) => ({ word, where: `${path}:${index + 1}` })))
    .reverse();
  const commands: Command[] = [];
  const unknown = new Map<string, string[]>();
  for (let token = tokens.pop(); token && token.word !== "exit"; token = tokens.pop()) {
    const { word: name, where } = token;
    if (!isCommand(name)) {
      if (!unknown.get(where)?.push(name)) unknown.set(where, [name]);
      continue;
    }
    const command: Command = { name, words: [], numbers: [], where };
    for (const kind of argumentsOf[name]) {
      const word = tokens.pop()?.word;
      const number = Number(word?.replace(/(?<=[\d.])f$/, ""));
      if (word === undefined || (kind === "n" && !Number.isFinite(number))) {
        const found = word === undefined ? "the script ends" : `"${word}" follows`;
        throw new UsageError(`${where}: ${name} needs ${kind === "n" ? "a number" : "a word"}, but ${found}.`);
      }
      if (kind === "n") command.numbers.push(number);
      else command.words.push(word);
    }
    commands.push(command);
  }
  const warnings = [...unknown].map(
    ([where, words]) => `${where}: unknown command "${words.join(" ").slice(0, 120)}", ignored.`,
  );
  return { commands, warnings };
}
