import type { Expression, ExpressionOf } from "../ast.js";
import { constantValue } from "../check/constants.js";
import { rootOf } from "../walk.js";
import { isMatrix, nodeCount, range } from "./layout.js";
import { arithmetic, builtIn, componentwise, construct } from "./operations.js";
import { traceCall } from "./statements.js";
import type { Tracer, Value } from "./tracer.js";

type Selection = ExpressionOf<"index" | "field" | "swizzle">;

/** Which nodes of its base a selection takes: one list, or one for each element if the index is not constant. */
function selected(selection: Selection): number[][] {
  const { base, type } = selection;
  const count = nodeCount(type);
  if (selection.kind === "swizzle") return [[...selection.components]];
  if (selection.kind === "field") {
    const fields = base.type.kind === "struct" ? base.type.fields : [];
    const before = fields.slice(
      0,
      fields.findIndex(({ name }) => name === selection.name),
    );
    return [
      range(
        before.reduce((sum, field) => sum + nodeCount(field.type), 0),
        count,
      ),
    ];
  }
  if (isMatrix(base.type)) return [Array<number>(count).fill(0)];
  const all = range(0, nodeCount(base.type) / count).map((element) => range(element * count, count));
  const only = all[constantValue(selection.index)?.[0] ?? -1];
  return only ? [only] : all;
}

function select(tracer: Tracer, selection: Selection): Value {
  const base = trace(tracer, selection.base);
  const [places, ...others] = selected(selection);
  tracer.spend(others.length);
  if (!places) return tracer.filled(selection.type);
  if (others.length > 0 && selection.kind === "index") {
    const index = trace(tracer, selection.index);
    return places.map((_, part) =>
      tracer.node("select", selection.at, [...[places, ...others].map((list) => base[list[part]!]!), ...index]),
    );
  }
  const value = places.map((place) => base[place]!);
  const input = value[0]?.input;
  if (input && value.length === 1 && input.size > 1) input.pickedApart = true;
  return value;
}

/** The nodes of its variable that an expression stands for: one list for each way that its indices may go. */
function placesOf(target: Expression): number[][] {
  if (!("base" in target)) return [range(0, nodeCount(target.type))];
  return placesOf(target.base).flatMap((outer) => selected(target).map((inner) => inner.map((place) => outer[place]!)));
}

export function assign(tracer: Tracer, target: Expression, value: Value): Value {
  const root = rootOf(target);
  if (root.kind !== "variable") return value;
  const options = placesOf(target);
  const isPartOfMatrix = (part: Expression): boolean =>
    "base" in part && (isMatrix(part.base.type) || isPartOfMatrix(part.base));
  const keepsOld = options.length > 1 || isPartOfMatrix(target);
  const indicesIn = (part: Expression): Value =>
    "base" in part ? [...indicesIn(part.base), ...(part.kind === "index" ? trace(tracer, part.index) : [])] : [];
  const sources = keepsOld ? [...value, ...indicesIn(target)] : value;
  for (const places of options) {
    const old = tracer.read(root.variable);
    const merged = (place: number): Value => [tracer.node("select", target.at, [...sources, old[place]!])];
    tracer.write(root.variable, places, keepsOld ? places.flatMap(merged) : value);
  }
  return value;
}

export function trace(tracer: Tracer, expression: Expression): Value {
  const all = (parts: readonly Expression[]): Value[] => parts.map((part) => trace(tracer, part));
  tracer.spend(1);
  switch (expression.kind) {
    case "literal":
      return tracer.filled(expression.type);
    case "variable":
      return tracer.read(expression.variable);
    case "convert":
      return trace(tracer, expression.operand);
    case "unary":
      return componentwise(tracer, expression.operator, expression, all([expression.operand]));
    case "increment":
      return assign(tracer, expression.target, componentwise(tracer, "+", expression, all([expression.target])));
    case "binary": {
      const sides = [expression.left, expression.right] as const;
      return arithmetic(tracer, expression.operator, expression, sides, all(sides) as [Value, Value]);
    }
    case "assign": {
      const { target, value, operator } = expression;
      if (operator === "=") return assign(tracer, target, trace(tracer, value));
      const operands = all([target, value]) as [Value, Value];
      return assign(tracer, target, arithmetic(tracer, operator.slice(0, -1), expression, [target, value], operands));
    }
    case "conditional":
      return componentwise(
        tracer,
        "branch",
        expression,
        all([expression.condition, expression.whenTrue, expression.whenFalse]),
      );
    case "sequence":
      return all(expression.expressions).at(-1)!;
    case "index":
    case "field":
    case "swizzle":
      return select(tracer, expression);
    case "builtIn":
      return builtIn(tracer, expression, all(expression.args));
    case "construct":
      return construct(tracer, expression, all(expression.args));
    case "call":
      return traceCall(tracer, expression.callee, expression.args);
  }
}
