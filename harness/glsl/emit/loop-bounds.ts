import type { Expression, NumericType, Statement, StatementOf, UserFunction, Variable } from "../ast.js";
import { foldComponents } from "../check/arithmetic.js";
import { constantValue } from "../check/constants.js";
import { isScalar } from "../types.js";
import { expressionsIn, partsOf, rootOf, subexpressionsOf } from "../walk.js";

/** A shader whose loops provably take no more turns than this, all together, runs without a counter. */
const freeTurns = 1024;

function names(expression: Expression, variable: Variable): boolean {
  if (expression.kind === "convert") return names(expression.operand, variable);
  return expression.kind === "variable" && expression.variable === variable;
}

function mayChange(body: Statement, variable: Variable): boolean {
  return expressionsIn(body).some((node) => {
    if ("target" in node) return names(rootOf(node.target), variable);
    if (node.kind === "builtIn") return node.name === "modf" && names(rootOf(node.args[1]!), variable);
    if (node.kind !== "call") return false;
    return node.args.some((arg, i) => node.callee.parameters[i]!.direction !== "in" && names(rootOf(arg), variable));
  });
}

/** The turns of `for (int i = 0; i < 8; i++)` and its like, found by counting along. */
function turnsOf({ start: [start], condition, step, body }: StatementOf<"loop">): number {
  if (start?.kind !== "declare" || condition?.kind !== "binary" || !step || !("target" in step)) return Infinity;
  const { variable } = start;
  if (!isScalar(variable.type) || !names(condition.left, variable) || !names(step.target, variable)) return Infinity;
  const end = constantValue(condition.right)?.[0];
  const stride = step.kind === "increment" ? 1 : constantValue(step.value)?.[0];
  const direction = step.operator[0];
  let value = variable.initialiser && constantValue(variable.initialiser)?.[0];
  if (value === undefined || end === undefined || stride === undefined) return Infinity;
  // Rounding could make a float miss an end that it must hit exactly.
  if (!/^[<>]/.test(condition.operator) || (direction !== "+" && direction !== "-") || mayChange(body, variable)) {
    return Infinity;
  }
  for (let turns = 0; turns <= freeTurns; turns++) {
    if (!foldComponents(condition.operator, "bool", value, end)) return turns;
    value = foldComponents(direction, (variable.type as NumericType).scalar, value, stride);
  }
  return Infinity;
}

/** Whether running these statements might take so many turns of loops that they have to be counted. */
export function needsCounting(statements: readonly Statement[]): boolean {
  const known = new Map<UserFunction, number>();
  function turnsIn(statement: Statement): number {
    const { statements, expressions } = partsOf(statement);
    let total = statements.reduce((sum, inner) => sum + turnsIn(inner), 0);
    for (const node of expressions.flatMap((expression) => subexpressionsOf(expression))) {
      if (node.kind !== "call") continue;
      if (!known.has(node.callee)) known.set(node.callee, turnsIn(node.callee.body!));
      total += known.get(node.callee)!;
    }
    return statement.kind === "loop" ? (turnsOf(statement) + 1) * (total + 1) : total;
  }
  return statements.reduce((sum, statement) => sum + turnsIn(statement), 0) > freeTurns;
}
