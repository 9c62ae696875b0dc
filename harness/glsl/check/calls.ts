import type { Expression, UserFunction } from "../ast.js";
import type { Dialect } from "../dialect.js";
import { invalid, unsupported } from "../problems.js";
import { quoted, type Token } from "../read/tokens.js";
import { sameType } from "../types.js";
import {
  builtInFunctionNames,
  builtInSignatures,
  isUnsupportedFunction,
  modernName,
  stageOfBuiltIn,
  type Signature,
} from "./built-in-functions.js";
import { isConstant } from "./constants.js";
import type { Context } from "./context.js";
import { converts, convertTo, requireWritable } from "./conversions.js";
import { suggestion } from "./suggest.js";

function accepts({ parameters }: Signature, args: readonly Expression[], dialect: Dialect): boolean {
  if (args.length > parameters.length) return false;
  return parameters.every((parameter, index) => {
    const { type, direction = "in" } = parameter;
    const given = args[index]?.type;
    if (!given) return "initialiser" in parameter && Boolean(parameter.initialiser);
    return (
      (direction === "out" || converts(given, type, dialect)) && (direction === "in" || converts(type, given, dialect))
    );
  });
}

const exactAt = ({ parameters }: Signature, args: readonly Expression[]): boolean[] =>
  args.map((arg, index) => sameType(arg.type, parameters[index]!.type));

/** The overloads that fit, less those that another beats by converting only some of the same arguments. */
function bestOf<Overload extends Signature>(
  all: readonly Overload[],
  args: readonly Expression[],
  dialect: Dialect,
): Overload[] {
  const fitting = all.filter((overload) => accepts(overload, args, dialect));
  const exactness = fitting.map((overload) => exactAt(overload, args));
  const beats = (a: boolean[], b: boolean[]): boolean => a.some((x, i) => x && !b[i]) && a.every((x, i) => x || !b[i]);
  return fitting.filter((_, index) => !exactness.some((other) => beats(other, exactness[index]!)));
}

function passed({ parameters }: Signature, args: readonly Expression[], dialect: Dialect): Expression[] {
  return args.map((arg, index) => {
    const { type, direction = "in" } = parameters[index]!;
    if (direction === "in") return convertTo(type, arg, dialect, "The parameter");
    requireWritable(arg);
    return arg;
  });
}

const listed = (typed: Signature["parameters"]): string => `(${typed.map(({ type }) => type.name).join(", ")})`;

function refuse(name: Token, args: readonly Expression[], overloads: readonly Signature[], context: Context): never {
  const { text, at } = name;
  const exotic = args.find(({ type }) => type.kind === "sampler" && !/^sampler(2D|Cube)$/.test(type.name));
  if (exotic && /^(texture|texel|shadow)/.test(text)) unsupported(at, `this lookup in a ${exotic.type.name}`);
  if (overloads.length > 0) {
    const near = overloads.filter(({ parameters }) => parameters[0]?.type === args[0]?.type);
    const forms = (near.length > 0 ? near : overloads).slice(0, 4).map(({ parameters }) => listed(parameters));
    invalid(at, `${quoted(name)} cannot be called with ${listed(args)}. It takes ${forms.join(" or ")}.`);
  }
  if (isUnsupportedFunction(text, context.dialect)) unsupported(at, `the function ${quoted(name)}`);
  const stage = stageOfBuiltIn(text);
  if (stage) invalid(at, `${quoted(name)} exists only in ${stage} shaders.`);
  const hint = suggestion(text, [...context.visibleNames("functions"), ...builtInFunctionNames]);
  invalid(at, `No function ${quoted(name)} is declared above this line.${hint}`);
}

function userCall(callee: UserFunction, args: readonly Expression[], { at }: Token, dialect: Dialect): Expression {
  const defaults = callee.parameters.slice(args.length).map(({ initialiser }) => initialiser!);
  return { kind: "call", type: callee.returns, at, callee, args: [...passed(callee, args, dialect), ...defaults] };
}

export function call(name: Token, args: readonly Expression[], context: Context): Expression {
  const { dialect, stage } = context;
  const meaning = context.lookUp(name);
  if (meaning?.kind === "variable" && !dialect.lenient) {
    invalid(name.at, `${quoted(name)} is a variable here (line ${meaning.variable.at.line}), so it cannot be called.`);
  }
  const declared = meaning?.kind === "functions" ? meaning.overloads : [];
  const own = bestOf(declared, args, dialect);
  if (own.length > 1) invalid(name.at, `More than one ${quoted(name)} fits the arguments ${listed(args)}.`);
  if (own[0]) return userCall(own[0], args, name, dialect);

  const modern = modernName(name.text, dialect);
  const builtIns = builtInSignatures(modern.name, stage, dialect).filter(
    ({ parameters }) => !modern.sampler || parameters[0]!.type.name === modern.sampler,
  );
  const [builtIn] = bestOf(builtIns, args, dialect);
  if (builtIn) {
    if (modern.name.endsWith("Offset") && !isConstant(args.findLast(({ type }) => type.name === "ivec2")!)) {
      invalid(name.at, `The offset of ${quoted(name)} must be a constant.`);
    }
    return {
      kind: "builtIn",
      type: builtIn.returns,
      at: name.at,
      name: modern.name,
      args: passed(builtIn, args, dialect),
    };
  }
  return refuse(name, args, [...declared, ...builtIns], context);
}
