import type { AssignmentOperator, BinaryOperator, Expression, Shader, Statement } from "../glsl/ast.js";
import { expressionsIn, statementsIn, subexpressionsOf } from "../glsl/walk.js";

export type MutationKind = "constants" | "operators" | "arguments" | "statements";

/** One small mistake: a node of the syntax tree, and what takes its place. */
export interface Mutation {
  kind: MutationKind;
  original: Expression | Statement;
  replacement: Expression | Statement;
}

const otherOperators: Partial<Record<BinaryOperator, readonly BinaryOperator[]>> = {
  ...{ "+": ["-", "*"], "-": ["+"], "*": ["/", "+"], "/": ["*"], "%": ["/"], "&": ["|"], "|": ["&"] },
  ...{ "<": [">", "<="], ">": ["<", ">="], "<=": [">", "<"], ">=": ["<", ">"], "==": ["!="], "!=": ["=="] },
  ...{ "&&": ["||"], "||": ["&&"], "^^": ["||"], "<<": [">>"], ">>": ["<<"] },
} as const;
const otherAssignments: Partial<Record<AssignmentOperator, readonly AssignmentOperator[]>> = {
  "+=": ["-=", "="],
  "-=": ["+=", "="],
  "*=": ["/=", "="],
  "/=": ["*=", "="],
};
const otherBuiltIns: Partial<Record<string, string>> = {
  ...{ min: "max", max: "min", sin: "cos", cos: "sin", floor: "ceil", ceil: "floor" },
  ...{ distance: "dot", exp: "exp2", dFdx: "dFdy", dFdy: "dFdx" },
};

/** A tenth, so that a float's mutant is a near miss and not nonsense. */
function otherValues(value: number, type: string): number[] {
  if (type === "bool") return [1 - value];
  const step = type === "float" ? Math.max(0.1, Math.abs(value) / 10) : 1;
  return [value + step, value - step].filter((other) => other >= 0).map((other) => Number(other.toPrecision(6)));
}

function withOtherOperator(node: Expression): Expression[] {
  switch (node.kind) {
    case "binary":
      return (otherOperators[node.operator] ?? []).map((operator) => ({ ...node, operator }));
    case "assign":
      return (otherAssignments[node.operator] ?? []).map((operator) => ({ ...node, operator }));
    case "unary":
      return [node.operand];
    case "builtIn": {
      const name = otherBuiltIns[node.name];
      const unwrapped = node.args.filter(({ type }) => type === node.type).slice(0, 1);
      return name ? [...unwrapped, { ...node, name }] : unwrapped;
    }
    default:
      return [];
  }
}

function withSwappedArguments(node: Expression): Expression[] {
  if (node.kind === "conditional") return [{ ...node, whenTrue: node.whenFalse, whenFalse: node.whenTrue }];
  if (node.kind === "binary") {
    const hasMatrix = [node.left, node.right].some(({ type }) => type.name.startsWith("mat"));
    const isOrdered = /^[-/%]$/.test(node.operator) || (node.operator === "*" && hasMatrix);
    return isOrdered ? [{ ...node, left: node.right, right: node.left }] : [];
  }
  if (node.kind === "swizzle") {
    const { base, components } = node;
    const size = base.type.kind === "numeric" ? base.type.rows : 1;
    return [{ ...node, components: components.length > 1 ? components.toReversed() : [(components[0]! + 1) % size] }];
  }
  if (!("args" in node)) return [];
  const { args } = node;
  return args.slice(1).map((second, index) => ({ ...node, args: args.toSpliced(index, 2, second, args[index]!) }));
}

function mutationsOfExpression(original: Expression): Mutation[] {
  const constants =
    original.kind === "literal"
      ? otherValues(original.value, original.type.name).map((value) => ({ ...original, value }))
      : [];
  const byKind = { constants, operators: withOtherOperator(original), arguments: withSwappedArguments(original) };
  return Object.entries(byKind).flatMap(([kind, replacements]) =>
    replacements.map((replacement) => ({ kind: kind as MutationKind, original, replacement })),
  );
}

const isDroppable = ({ kind }: Statement): boolean => !["block", "declare", "struct", "case"].includes(kind);

/** Every mutation of a shader. Some give code that is invalid, or no different. */
export function mutationsOf({ globals, functions }: Shader): Mutation[] {
  const bodies = functions.flatMap(({ body }) => body ?? []);
  const expressions = [
    ...globals.flatMap(({ initialiser }) => (initialiser ? subexpressionsOf(initialiser) : [])),
    ...bodies.flatMap((body) => expressionsIn(body)),
  ];
  const dropped = bodies
    .flatMap((body) => statementsIn(body))
    .filter(isDroppable)
    .map((original): Mutation => ({
      kind: "statements",
      original,
      replacement: { kind: "block", at: original.at, statements: [] },
    }));
  return [...expressions.flatMap(mutationsOfExpression), ...dropped].sort(
    (a, b) => a.original.at.line - b.original.at.line,
  );
}
