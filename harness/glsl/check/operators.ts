import type { AssignmentOperator, BinaryOperator, Expression, NumericType, Type, UnaryOperator } from "../ast.js";
import type { Dialect } from "../dialect.js";
import { invalid } from "../problems.js";
import { quoted, type Token } from "../read/tokens.js";
import { aType, bool, holdsSampler, isInteger, isScalar, numeric, sameType } from "../types.js";
import { balance, convertTo, requireWritable } from "./conversions.js";

function productType(a: NumericType, b: NumericType): Type | undefined {
  if (a.columns === 1) return a.rows === b.rows ? numeric("float", b.columns) : undefined;
  return a.columns === b.rows ? numeric("float", a.rows, b.columns) : undefined;
}

function resultType(operator: BinaryOperator, a: Type, b: Type): Type | undefined {
  if (operator === "==" || operator === "!=") {
    return sameType(a, b) && a.kind !== "void" && !holdsSampler(a) ? bool : undefined;
  }
  if (operator === "&&" || operator === "||" || operator === "^^") return a === bool && b === bool ? bool : undefined;
  if (a.kind !== "numeric" || b.kind !== "numeric" || a.scalar === "bool") return undefined;
  if (operator === "<<" || operator === ">>") {
    return isInteger(a) && isInteger(b) && (isScalar(b) || a.rows === b.rows) ? a : undefined;
  }
  if (a.scalar !== b.scalar || ("%&|^".includes(operator) && !isInteger(a))) return undefined;
  if (/^[<>]/.test(operator)) return isScalar(a) && isScalar(b) ? bool : undefined;
  if (isScalar(a) || isScalar(b)) return isScalar(a) ? b : a;
  if (operator === "*" && a.columns * b.columns > 1) return productType(a, b);
  return a === b ? a : undefined;
}

function operation(
  operator: BinaryOperator,
  token: Token,
  a: Expression,
  b: Expression,
  dialect: Dialect,
): Expression & { kind: "binary" } {
  const [left, right] = operator === "<<" || operator === ">>" ? [a, b] : balance(a, b, dialect);
  const type = resultType(operator, left.type, right.type);
  if (type) return { kind: "binary", type, at: token.at, operator, left, right };
  const hint = operator === "%" && !(isInteger(a.type) && isInteger(b.type)) ? " For floats, use mod()." : "";
  return invalid(token.at, `${quoted(token)} cannot be applied to ${aType(a.type)} and ${aType(b.type)}.${hint}`);
}

export function binary(token: Token, left: Expression, right: Expression, dialect: Dialect): Expression {
  return operation(token.text as BinaryOperator, token, left, right, dialect);
}

export function assignment(token: Token, target: Expression, given: Expression, dialect: Dialect): Expression {
  requireWritable(target);
  const operator = token.text as AssignmentOperator;
  const made = { kind: "assign", type: target.type, at: token.at, operator, target } as const;
  if (operator === "=") return { ...made, value: convertTo(target.type, given, dialect, "The assignment") };
  const { type, right } = operation(operator.slice(0, -1) as BinaryOperator, token, target, given, dialect);
  if (type !== target.type) {
    invalid(token.at, `${quoted(token)} gives ${aType(type)} here, which cannot be stored in ${aType(target.type)}.`);
  }
  return { ...made, value: right };
}

export function unary(token: Token, operand: Expression, prefix: boolean): Expression {
  const { text, at } = token;
  const { type } = operand;
  const isNumber = type.kind === "numeric" && type.scalar !== "bool";
  if (!(text === "!" ? type === bool : text === "~" ? isInteger(type) : isNumber)) {
    invalid(at, `${quoted(token)} cannot be applied to ${aType(type)}.`);
  }
  if (text !== "++" && text !== "--") return { kind: "unary", type, at, operator: text as UnaryOperator, operand };
  requireWritable(operand);
  return { kind: "increment", type, at, operator: text, prefix, target: operand };
}

export function conditional({ at }: Token, [test, a, b]: readonly Expression[], dialect: Dialect): Expression {
  const condition = convertTo(bool, test!, dialect, "A condition");
  const [whenTrue, whenFalse] = balance(a!, b!, dialect);
  if (!sameType(whenTrue.type, whenFalse.type) || holdsSampler(whenTrue.type)) {
    invalid(at, `\`?:\` cannot choose between ${aType(a!.type)} and ${aType(b!.type)}.`);
  }
  return { kind: "conditional", type: whenTrue.type, at, condition, whenTrue, whenFalse };
}
