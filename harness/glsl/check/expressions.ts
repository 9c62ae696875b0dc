import type { Expression, Type } from "../ast.js";
import { invalid, limits, unsupported } from "../problems.js";
import type { ExpressionSyntax, Sizes } from "../read/syntax.js";
import { integerValue, quoted, type Token } from "../read/tokens.js";
import { arrayOf, bool, builtInType, elementOf, float, isInteger, isScalar, numeric, sizeOf } from "../types.js";
import { asScalar } from "./arithmetic.js";
import { stageOfVariable } from "./built-in-variables.js";
import { call } from "./calls.js";
import { constantValue } from "./constants.js";
import { construct } from "./constructors.js";
import type { Context } from "./context.js";
import { convertTo } from "./conversions.js";
import { assignment, binary, conditional, unary } from "./operators.js";
import { indexed, member } from "./selections.js";
import { suggestion } from "./suggest.js";

export function typeNamed(name: Token, context: Context): Type | undefined {
  const meaning = builtInType(name.text) ? undefined : context.lookUp(name);
  if (meaning) return meaning.kind === "type" ? meaning.type : undefined;
  if (!/^(double|dvec[234]|dmat[234](x[234])?)$/.test(name.text)) return builtInType(name.text);
  context.require("doubles", name, `The type ${quoted(name)}`);
  return name.text === "double" ? float : builtInType(name.text.slice(1));
}

/** `what` starts the sentence of the message. */
export function constantInteger(syntax: ExpressionSyntax, context: Context, what: string): number {
  const expression = checkExpression(syntax, context);
  const value = isInteger(expression.type) && isScalar(expression.type) ? constantValue(expression) : undefined;
  return value?.[0] ?? invalid(syntax.token.at, `${what} must be a constant integer.`);
}

export function requireModestSize(type: Type, name: Token): Type {
  if (sizeOf(type) <= limits.variableSize) return type;
  return invalid(name.at, `${type.name} is too large: a variable may hold up to ${limits.variableSize} numbers.`);
}

export function withSizes(element: Type, sizes: Sizes, name: Token, context: Context): Type {
  return sizes.reduceRight<Type>((inner, size) => {
    if (inner.kind === "void") invalid(name.at, "There are no arrays of void.");
    if (inner.kind === "array") {
      context.require("arraysOfArrays", name, "An array of arrays");
      unsupported(name.at, "arrays of arrays");
    }
    const length = size ? constantInteger(size, context, "The size of an array") : 0;
    if (size && length <= 0) invalid(size.token.at, `The size of an array must be 1 or more, not ${length}.`);
    return requireModestSize(arrayOf(inner, length), name);
  }, element);
}

function literal(token: Token, context: Context): Expression {
  const { text, at } = token;
  const whole = integerValue(text);
  if (whole !== undefined) {
    if (whole >= 2 ** 32) invalid(at, `${quoted(token)} is too large for an integer.`);
    const type = numeric(/u$/i.test(text) ? "uint" : "int");
    return { kind: "literal", type, at, value: asScalar(type.scalar, whole) };
  }
  const isFloat = /^((\d+\.\d*|\.\d+)(e[+-]?\d+)?|\d+e[+-]?\d+)(l?f)?$/i.test(text);
  if (!isFloat && !(context.dialect.lenient && /^\d+f$/i.test(text))) invalid(at, `${quoted(token)} is not a number.`);
  return { kind: "literal", type: float, at, value: parseFloat(text) };
}

function atom(token: Token, context: Context): Expression {
  const { kind, text, at } = token;
  if (kind === "number") return literal(token, context);
  if (text === "true" || text === "false") return { kind: "literal", type: bool, at, value: Number(text === "true") };
  const meaning = context.lookUp(token);
  if (meaning?.kind === "variable")
    return { kind: "variable", type: meaning.variable.type, at, variable: meaning.variable };
  if (meaning || context.isReserved(text)) invalid(at, `Expected a value, but ${quoted(token)} is not a variable.`);
  const stage = stageOfVariable(text);
  if (stage && stage !== context.stage) invalid(at, `${quoted(token)} does not exist in a ${context.stage} shader.`);
  const known = [...context.visibleNames("variable"), "gl_Position", "gl_FragCoord"];
  return invalid(at, `${quoted(token)} is not declared.${suggestion(text, known)}`);
}

function callOrConstructor({ token, parts }: ExpressionSyntax, context: Context): Expression {
  const sizes = parts.filter(({ kind }) => kind === "size").map((size) => size.parts[0]);
  const type = typeNamed(token, context);
  if (!type && sizes.length > 0) invalid(token.at, `${quoted(token)} is not a type.`);
  const args = parts.slice(sizes.length).map((part) => checkExpression(part, context));
  if (!type) return call(token, args, context);
  const made = construct(withSizes(type, sizes, token, context), args, token.at, context.dialect);
  requireModestSize(made.type, token);
  return made;
}

export function checkExpression(syntax: ExpressionSyntax, context: Context): Expression {
  const { kind, token } = syntax;
  if (kind === "atom") return atom(token, context);
  if (kind === "call") return callOrConstructor(syntax, context);
  const parts = syntax.parts.map((part) => checkExpression(part, context));
  const [first, second] = parts as [Expression, Expression];
  if (kind === "index") return indexed(first, second, token.at, context);
  if (kind === "member") return member(first, token, context);
  const unsized = parts.find(({ type }) => context.impliedLengths.has(type));
  if (unsized) invalid(unsized.at, "An array that is used as a whole must be declared with its size.");
  switch (kind) {
    case "binary":
      return binary(token, first, second, context.dialect);
    case "assign":
      return assignment(token, first, second, context.dialect);
    case "conditional":
      return conditional(token, parts, context.dialect);
    case "sequence": {
      const expressions = [...(first.kind === "sequence" ? first.expressions : [first]), second];
      return { kind, type: second.type, at: first.at, expressions };
    }
    default:
      return unary(token, first, kind === "prefix");
  }
}

/** Checks a value for a variable of `type`. An array without a size takes the value's. */
export function checkInitialiser(syntax: ExpressionSyntax, type: Type, name: Token, context: Context): Expression {
  const { kind, token, parts } = syntax;
  if (kind !== "list") {
    const value = checkExpression(syntax, context);
    const length = type.kind === "array" && (type.length || elementOf(value.type)?.count || 1);
    return convertTo(length ? arrayOf(type.element, length) : type, value, context.dialect, quoted(name));
  }
  context.require("pack420", token, "An initialiser in braces");
  const element = elementOf(type);
  const count = type.kind === "struct" ? type.fields.length : element ? element.count || parts.length : 0;
  if (parts.length !== count) {
    invalid(
      token.at,
      count ? `${type.name} needs ${count} value(s), but gets ${parts.length}.` : `${type.name} takes no braces.`,
    );
  }
  const args = parts.map((part, index) =>
    checkInitialiser(part, type.kind === "struct" ? type.fields[index]!.type : element!.type, name, context),
  );
  return construct(type, args, token.at, context.dialect);
}
