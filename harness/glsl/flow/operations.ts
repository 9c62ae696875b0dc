import type { Expression, ExpressionOf } from "../ast.js";
import type { FlowNode } from "./graph.js";
import { isMatrix, nodeCount, range } from "./layout.js";
import type { Tracer, Value } from "./tracer.js";

/** Built-ins whose every result component depends on every argument component. */
const mixing = new Set(["length", "distance", "dot", "cross", "normalize", "reflect", "refract", "faceforward"]);

export function componentwise(tracer: Tracer, op: string, { type, at }: Expression, args: readonly Value[]): Value {
  const count = nodeCount(type);
  if (mixing.has(op) || args.some(({ length }) => length !== 1 && length !== count)) {
    return tracer.filled(type, tracer.node(op, at, args.flat()));
  }
  return range(0, count).map((index) =>
    tracer.node(
      op,
      at,
      args.map((arg) => arg[index] ?? arg[0]!),
    ),
  );
}

/** `left operator right`, also for a compound assignment. */
export function arithmetic(
  tracer: Tracer,
  operator: string,
  whole: Expression,
  [left, right]: readonly [Expression, Expression],
  [first, second]: readonly [Value, Value],
): Value {
  const factors = (value: Value): NonNullable<FlowNode["matrices"]> => value[0]?.matrices ?? [];
  const operands = [...first, ...second];
  if (operator === "*" && isMatrix(whole.type)) {
    const matrices = [left, right].flatMap((side, index) =>
      isMatrix(side.type) ? factors([first, second][index]!) : [],
    );
    return [tracer.node("*", whole.at, operands, { matrices })];
  }
  if (operator === "*" && (isMatrix(left.type) || isMatrix(right.type))) {
    const rowVector = isMatrix(right.type);
    const matrices = rowVector ? factors(second) : factors(first).toReversed();
    return tracer.filled(whole.type, tracer.node("transform", whole.at, operands, { matrices, rowVector }));
  }
  return componentwise(tracer, operator, whole, [first, second]);
}

export function builtIn(tracer: Tracer, call: ExpressionOf<"builtIn">, args: readonly Value[]): Value {
  if (call.args[0]?.type.kind !== "sampler") return componentwise(tracer, call.name, call, args);
  return range(0, nodeCount(call.type)).map((component) => tracer.node("lookup", call.at, args.flat(), { component }));
}

export function construct(tracer: Tracer, { type, at }: Expression, args: readonly Value[]): Value {
  const parts = args.flat();
  if (parts.length === 1) return tracer.filled(type, parts[0]);
  if (isMatrix(type) || parts.length < nodeCount(type)) return tracer.filled(type, tracer.node("construct", at, parts));
  return parts.slice(0, nodeCount(type));
}
