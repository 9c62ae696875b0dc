import type { Field, Statement, StructType, Type, Variable } from "../ast.js";
import { invalid, unsupported } from "../problems.js";
import type { Declarator, TypeSyntax, VariablesSyntax } from "../read/syntax.js";
import { quoted, type Token } from "../read/tokens.js";
import { arrayOf, aType, contains, holdsSampler, isInteger } from "../types.js";
import { constantValue, isConstant } from "./constants.js";
import type { Context } from "./context.js";
import { checkInitialiser, requireModestSize, typeNamed, withSizes } from "./expressions.js";
import { hasWord, interpolationOf, qualitiesOf, type Qualities } from "./qualifiers.js";
import { suggestion } from "./suggest.js";

/** WebGL's limit. */
const maxStructNesting = 4;

function nestingOf(type: Type): number {
  if (type.kind === "array") return nestingOf(type.element);
  return type.kind === "struct" ? 1 + type.fields.reduce((most, field) => Math.max(most, nestingOf(field.type)), 0) : 0;
}

function structOf({ name, members = [] }: TypeSyntax, context: Context, allFlat: boolean = false): StructType {
  const fields = new Map<string, Field>();
  for (const member of members) {
    const base = checkType(member.type, context);
    for (const { name, sizes, initialiser } of member.declarators) {
      const type = withSizes(base, sizes, name, context);
      if (initialiser) invalid(name.at, "A member cannot have an initialiser.");
      if (fields.has(name.text)) invalid(name.at, `There is already a member ${quoted(name)}.`);
      if (context.isReserved(name.text))
        invalid(name.at, `${quoted(name)} is a reserved word, so it cannot be a name.`);
      if (type.kind === "void" || (type.kind === "array" && !type.length)) {
        invalid(name.at, `A member cannot be ${aType(type)}.`);
      }
      fields.set(name.text, { name: name.text, type, flat: allFlat || hasWord(member.qualifiers, "flat") });
    }
  }
  const type: StructType = { kind: "struct", name: name.text, fields: [...fields.values()] };
  if (fields.size === 0) invalid(name.at, `${quoted(name)} needs at least one member.`);
  requireModestSize(type, name);
  if (nestingOf(type) > maxStructNesting) unsupported(name.at, `structs nested more than ${maxStructNesting} deep`);
  return type;
}

export function checkType(syntax: TypeSyntax, context: Context): Type {
  const { name, members, sizes } = syntax;
  if (members) {
    const anonymous = name.text === "struct";
    const type = structOf(
      anonymous ? { ...syntax, name: { ...name, text: `Struct${name.at.line}_${name.at.column}` } } : syntax,
      context,
    );
    if (!anonymous) context.declare(name, { kind: "type", type });
    if (context.atTopLevel) context.structs.push(type);
    return withSizes(type, sizes, name, context);
  }
  const type = typeNamed(name, context);
  if (type) return withSizes(type, sizes, name, context);
  if (/^([iu]?image[123CB]\w+|atomic_uint)$/.test(name.text)) unsupported(name.at, `the type ${quoted(name)}`);
  const known = [...context.visibleNames("type"), "float", "uniform", "const", "sampler2D", "samplerCube"];
  return invalid(name.at, `${quoted(name)} is not a type.${suggestion(name.text, known)}`);
}

function checkInterfaceType({ type, storage, interpolation, block }: Variable, name: Token, context: Context): void {
  const { stage } = context;
  const refuse = (what: string): never => invalid(name.at, `${quoted(name)} ${what}.`);
  if (type.kind === "void") refuse("cannot be void");
  if (storage !== "uniform" && holdsSampler(type)) refuse("holds a sampler, so it must be a uniform");
  if (storage !== "in" && storage !== "out") return;
  const role = `${storage}put of a ${stage} shader`;
  if (contains(type, (part) => part.kind === "numeric" && part.scalar === "bool"))
    refuse(`is a bool, which cannot be an ${role}`);
  const atEdge = stage === (storage === "in" ? "vertex" : "fragment");
  const isMatrix = (part: Type): boolean => part.kind === "numeric" && part.columns > 1;
  if (atEdge && contains(type, (part) => part.kind === "struct" || (storage === "out" && isMatrix(part)))) {
    refuse(`is ${aType(type)}, which cannot be an ${role}`);
  }
  if (stage === "fragment" && storage === "in" && interpolation !== "flat") {
    const members = block?.role === "instance" && type.kind === "struct" ? type.fields : [{ type, flat: false }];
    if (members.some((each) => !each.flat && contains(each.type, isInteger))) {
      refuse("holds integers, which cannot be interpolated: declare it `flat`");
    }
  }
}

function sizeGeometryInput(type: Type, name: Token, { corners }: Context): Type {
  if (type.kind !== "array") invalid(name.at, `A geometry shader's inputs are arrays: write \`${name.text}[]\`.`);
  if (type.length && type.length !== corners) {
    invalid(name.at, `${quoted(name)} has ${type.length} elements, but the input primitive has ${corners} vertices.`);
  }
  return arrayOf(type.element, corners);
}

function initialise(variable: Variable, { name, initialiser }: Declarator, context: Context): void {
  const { storage, readOnly } = variable;
  if (!initialiser) return readOnly ? invalid(name.at, `The constant ${quoted(name)} needs a value.`) : undefined;
  if (storage === "in" || storage === "out") invalid(name.at, `An ${storage}put cannot have an initialiser.`);
  if (storage === "uniform") context.require("uniformInitialisers", name, "An initialiser on a uniform");
  const value = checkInitialiser(initialiser, variable.type, name, context);
  variable.initialiser = value;
  variable.type = requireModestSize(value.type, name);
  const { dialect } = context;
  const mayVary =
    storage === "local"
      ? !readOnly || dialect.has("pack420")
      : storage === "global" && (readOnly ? dialect.lenient : dialect.has("runtimeGlobalInitialisers"));
  if (!mayVary && !isConstant(value)) invalid(value.at, `The value of ${quoted(name)} must be a constant expression.`);
  if (readOnly || storage === "uniform") variable.value = constantValue(value);
  if (storage === "uniform" && !variable.value) unsupported(value.at, "this initialiser of a uniform");
}

function declare(
  base: Type,
  declarator: Declarator,
  qualities: Qualities & Pick<Variable, "block">,
  context: Context,
): Variable {
  const { name, sizes } = declarator;
  let type = withSizes(base, sizes, name, context);
  if (context.stage === "geometry" && qualities.storage === "in") type = sizeGeometryInput(type, name, context);
  const variable: Variable = { name: name.text, type, at: name.at, ...qualities };
  checkInterfaceType(variable, name, context);
  initialise(variable, declarator, context);
  if (variable.type.kind === "array" && variable.type.length === 0) {
    variable.type = { ...variable.type };
    context.impliedLengths.set(variable.type, 1);
  }
  context.declare(name, { kind: "variable", variable });
  if (context.atTopLevel) context.globals.push(variable);
  return variable;
}

export function declareVariables({ qualifiers, type, declarators }: VariablesSyntax, context: Context): Statement[] {
  const qualities = qualitiesOf(qualifiers, context);
  const base = checkType(type, context);
  const struct = base.kind === "array" ? base.element : base;
  const statements: Statement[] = [];
  if (type.members && struct.kind === "struct") statements.push({ kind: "struct", at: type.name.at, type: struct });
  for (const declarator of declarators) {
    const { name } = declarator;
    // Built-in inputs and outputs may be declared again, to give them a layout or a size.
    if (/^gl_(FragCoord|FragDepth|ClipDistance)$/.test(name.text) && context.atTopLevel && context.lookUp(name))
      continue;
    statements.push({ kind: "declare", at: name.at, variable: declare(base, declarator, qualities, context) });
  }
  return statements;
}

export function declareBlock({ qualifiers, type, declarators }: VariablesSyntax, context: Context): void {
  const { name, members = [] } = type;
  if (name.text === "gl_PerVertex") return;
  const qualities = qualitiesOf(qualifiers, context);
  if (!["in", "out", "uniform"].includes(qualities.storage) || declarators.length > 1) {
    invalid(name.at, "An interface block needs `in`, `out` or `uniform`, and has at most one instance name.");
  }
  const struct = structOf(type, context, qualities.interpolation === "flat");
  if (declarators[0]) {
    const bent = members.find((member) => hasWord(member.qualifiers, "noperspective"));
    if (bent) unsupported(bent.type.name.at, "`noperspective` in a block with an instance name");
    declare(struct, declarators[0], { ...qualities, block: { name: name.text, role: "instance" } }, context);
    return;
  }
  const block = { name: name.text, role: "member" } as const;
  for (const member of members) {
    const interpolation = interpolationOf(member.qualifiers) ?? qualities.interpolation;
    for (const declarator of member.declarators) {
      declare(
        checkType(member.type, context),
        declarator,
        { storage: qualities.storage, interpolation, block },
        context,
      );
    }
  }
}
