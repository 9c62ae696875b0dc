import type { Expression, ExpressionOf, NumericType, StructType, Variable } from "../ast.js";
import { sizeOf } from "../types.js";
import { operandsOf } from "../walk.js";
import { asScalar, foldComponents } from "./arithmetic.js";
import { foldBuiltIn } from "./built-in-values.js";

type Value = readonly number[];

const constantVariables = new WeakMap<Variable, boolean>();

function isConstantVariable(variable: Variable): boolean {
  const { readOnly, storage, initialiser, value } = variable;
  if (!readOnly || (storage !== "global" && storage !== "local")) return false;
  if (!constantVariables.has(variable)) {
    constantVariables.set(variable, Boolean(value ?? (initialiser && isConstant(initialiser))));
  }
  return constantVariables.get(variable)!;
}

/** Whether GLSL counts it as a constant expression. `constantValue` knows nearly all of those. */
export function isConstant(expression: Expression): boolean {
  if (expression.kind === "variable") return isConstantVariable(expression.variable);
  if (["call", "assign", "increment", "sequence"].includes(expression.kind)) return false;
  return expression.type.kind !== "void" && operandsOf(expression).every(isConstant);
}

function product(left: Value, right: Value, inner: number): Value {
  const rows = left.length / inner;
  return Array.from({ length: (rows * right.length) / inner }, (_, i) => {
    let sum = 0;
    for (let k = 0; k < inner; k++) sum += left[k * rows + (i % rows)]! * right[Math.floor(i / rows) * inner + k]!;
    return sum;
  });
}

function foldBinary({ operator, left, right, type }: ExpressionOf<"binary">, a: Value, b: Value): Value {
  if (operator === "==" || operator === "!=") return [Number(a.every((x, i) => x === b[i]) === (operator === "=="))];
  const [leftType, rightType] = [left.type as NumericType, right.type as NumericType];
  if (operator === "*" && a.length > 1 && b.length > 1 && leftType.columns * rightType.columns > 1) {
    return product(a, b, rightType.rows);
  }
  return Array.from({ length: sizeOf(type) }, (_, i) =>
    foldComponents(operator, (type as NumericType).scalar, a[i % a.length]!, b[i % b.length]!),
  );
}

function foldConstructor({ type, args }: ExpressionOf<"construct">, values: readonly Value[]): Value {
  const given = values.flat();
  if (type.kind !== "numeric") return given;
  const from = args[0]!.type as NumericType;
  return Array.from({ length: sizeOf(type) }, (_, i) => {
    const [column, row] = [Math.floor(i / type.rows), i % type.rows];
    if (given.length === 1) return type.columns === 1 || column === row ? given[0]! : 0;
    if (type.columns === 1 || from.columns === 1) return given[i]!;
    return column < from.columns && row < from.rows ? given[column * from.rows + row]! : Number(column === row);
  });
}

function fold(expression: Expression, values: readonly Value[]): Value | undefined {
  const [first = [], second = []] = values;
  const slice = (start: number): Value | undefined =>
    start >= 0 && start < first.length ? first.slice(start, start + sizeOf(expression.type)) : undefined;
  switch (expression.kind) {
    case "literal":
      return [expression.value];
    case "variable":
      return isConstantVariable(expression.variable) ? expression.variable.value : undefined;
    case "convert":
      return first;
    case "unary":
      return first.map((x) => ({ "+": x, "-": -x, "~": ~x, "!": Number(!x) })[expression.operator]);
    case "binary":
      return foldBinary(expression, first, second);
    case "conditional":
      return values[first[0] ? 1 : 2];
    case "index":
      return slice(second[0]! * sizeOf(expression.type));
    case "field": {
      const { fields } = expression.base.type as StructType;
      const before = fields.slice(
        0,
        fields.findIndex(({ name }) => name === expression.name),
      );
      return slice(before.reduce((sum, field) => sum + sizeOf(field.type), 0));
    }
    case "swizzle":
      return expression.components.map((component) => first[component]!);
    case "construct":
      return foldConstructor(expression, values);
    case "builtIn":
      return expression.type.kind === "numeric"
        ? foldBuiltIn(expression.name, values, expression.type.rows, expression.type.columns)
        : undefined;
    default:
      return undefined;
  }
}

/** The components of a constant expression, in the order of `Variable.value`. */
export function constantValue(expression: Expression): Value | undefined {
  const values: Value[] = [];
  for (const operand of operandsOf(expression)) {
    const value = constantValue(operand);
    if (!value) return undefined;
    values.push(value);
  }
  const { type } = expression;
  const value = fold(expression, values);
  return type.kind === "numeric" ? value?.map((component) => asScalar(type.scalar, component)) : value;
}
