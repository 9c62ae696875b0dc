import type { Expression, Statement, UserFunction } from "./ast.js";

/** An expression's direct parts, in the order in which they are evaluated. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "literal":
    case "variable":
      return [];
    case "unary":
    case "convert":
      return [expression.operand];
    case "increment":
      return [expression.target];
    case "binary":
      return [expression.left, expression.right];
    case "assign":
      return [expression.target, expression.value];
    case "conditional":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "sequence":
      return expression.expressions;
    case "index":
      return [expression.base, expression.index];
    case "field":
    case "swizzle":
      return [expression.base];
    case "call":
    case "builtIn":
    case "construct":
      return expression.args;
  }
}

/** The statements and expressions that stand directly in a statement. */
export function partsOf(statement: Statement): { statements: readonly Statement[]; expressions: Expression[] } {
  const present = <Part>(...parts: (Part | undefined)[]): Part[] => parts.filter((part) => part !== undefined);
  switch (statement.kind) {
    case "block":
      return { statements: statement.statements, expressions: [] };
    case "declare":
      return { statements: [], expressions: present(statement.variable.initialiser) };
    case "expression":
      return { statements: [], expressions: [statement.expression] };
    case "if":
      return { statements: present(statement.whenTrue, statement.whenFalse), expressions: [statement.condition] };
    case "loop":
      return {
        statements: [...statement.start, statement.body],
        expressions: present(statement.condition, statement.step),
      };
    case "switch":
      return { statements: [statement.body], expressions: [statement.selector] };
    case "case":
    case "return":
      return { statements: [], expressions: present(statement.value) };
    default:
      return { statements: [], expressions: [] };
  }
}

/** A statement and all those within it. */
export function statementsIn(root: Statement, found: Statement[] = []): Statement[] {
  found.push(root);
  for (const statement of partsOf(root).statements) statementsIn(statement, found);
  return found;
}

/** An expression and all those within it. */
export function subexpressionsOf(root: Expression, found: Expression[] = []): Expression[] {
  found.push(root);
  for (const operand of operandsOf(root)) subexpressionsOf(operand, found);
  return found;
}

/** Every expression in a statement, at any depth. Calls are not followed. */
export function expressionsIn(root: Statement): Expression[] {
  const found: Expression[] = [];
  for (const statement of statementsIn(root)) {
    for (const expression of partsOf(statement).expressions) subexpressionsOf(expression, found);
  }
  return found;
}

/** A function and all those that it can reach. */
export function functionsReachedFrom(root: UserFunction): Set<UserFunction> {
  const reached = new Set([root]);
  for (const { body } of reached) {
    for (const expression of body ? expressionsIn(body) : []) {
      if (expression.kind === "call") reached.add(expression.callee);
    }
  }
  return reached;
}

/** The expression that `a[i].b.xy` selects from: `a`. */
export function rootOf(expression: Expression): Expression {
  return "base" in expression ? rootOf(expression.base) : expression;
}
