import type { ArrayType, NumericType, Type, Variable } from "../ast.js";
import { Dialect } from "../dialect.js";
import { unlinkable } from "../problems.js";
import { suggestion } from "../check/suggest.js";
import { aType, signatureOf } from "../types.js";
import type { Translation } from "./translation.js";

/** One value that enters or leaves a stage: a variable, or a member of a block. */
interface Port {
  /** What it is matched by: its name, or `Block.member`. */
  key: string;
  variable: Variable;
  /** For one vertex. */
  type: Type;
  interpolation: Variable["interpolation"];
  selector: string;
}

/** A scalar, vector or matrix that passes from one stage to the next. */
export interface Wire {
  name: string;
  type: NumericType;
  /** Where the earlier stage leaves it. */
  from: string;
  /** Where the later stage wants it, if it does. A geometry shader has one place for each corner. */
  to?: (corner?: number) => string;
  interpolation?: Variable["interpolation"];
}

function portsOf({ shader, names }: Translation, storage: "in" | "out"): Port[] {
  return shader.globals.flatMap((variable): Port[] => {
    if (variable.storage !== storage) return [];
    const { name, block, interpolation } = variable;
    const type = shader.stage === "geometry" && storage === "in" ? (variable.type as ArrayType).element : variable.type;
    if (block?.role === "instance" && type.kind === "struct") {
      return type.fields.map((field) => ({
        key: `${block.name}.${field.name}`,
        variable,
        type: field.type,
        interpolation: field.flat ? "flat" : interpolation,
        selector: `.${names.field(type, field.name)}`,
      }));
    }
    const key = !block ? name : block.role === "member" ? `${block.name}.${name}` : block.name;
    return [{ key, variable, type, interpolation, selector: "" }];
  });
}

function sourceOf(input: Port, outputs: readonly Port[], earlier: Translation, later: Translation): Port | undefined {
  const { key, variable } = input;
  const { stage, version, es } = later.shader;
  const dialect = new Dialect(version, es ? "es" : "core");
  const location = variable.block ? undefined : variable.location;
  const output =
    outputs.find((each) => location !== undefined && each.variable.location === location) ??
    outputs.find((each) => each.key === key && (location === undefined || each.variable.location === undefined));
  if (!later.uses(variable) && (!output || dialect.lenient)) return undefined;
  const other = `the ${earlier.shader.stage} shader`;
  if (!output) {
    const hint = suggestion(
      key,
      outputs.map((each) => each.key),
    );
    unlinkable(variable.at, `The ${stage} shader reads \`${key}\`, but ${other} has no such output.${hint}`);
  }
  if (signatureOf(output.type) !== signatureOf(input.type)) {
    unlinkable(variable.at, `\`${key}\` is ${aType(input.type)} here, but ${aType(output.type)} in ${other}.`);
  }
  if (output.interpolation !== input.interpolation && !dialect.has("mixedInterpolation")) {
    const [here, there] = [input, output].map((port) => port.interpolation ?? "smooth");
    unlinkable(variable.at, `\`${key}\` is ${here} here, but ${there} in ${other}.`);
  }
  return later.uses(variable) ? output : undefined;
}

function wiresOf(output: Port, earlier: Translation, into?: { input: Port; later: Translation }): Wire[] {
  const index = (corner?: number): string => (corner === undefined ? "" : `[${corner}]`);
  return earlier.names.leaves(output.type).map(({ type, path, glPath }) => ({
    name: output.key + path,
    type: type as NumericType,
    from: earlier.name(output.variable) + output.selector + glPath,
    to: into && ((corner) => into.later.name(into.input.variable) + index(corner) + into.input.selector + glPath),
    interpolation: (type as NumericType).scalar === "float" ? into?.input.interpolation : "flat",
  }));
}

/** Matches two stages as a linker does. With `all`, outputs that nothing reads are included. */
export function connect(earlier: Translation, later: Translation, all: boolean = false): Wire[] {
  const outputs = portsOf(earlier, "out");
  const unread = new Set(all ? outputs.filter(({ variable }) => earlier.uses(variable)) : []);
  const wires = portsOf(later, "in").flatMap((input) => {
    const output = sourceOf(input, outputs, earlier, later);
    if (output) unread.delete(output);
    return output ? wiresOf(output, earlier, { input, later }) : [];
  });
  return [...wires, ...[...unread].flatMap((output) => wiresOf(output, earlier))];
}
