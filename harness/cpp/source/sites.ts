import {
  type Assignment,
  type Call,
  type Expression,
  type FunctionDefinition,
  partsOf,
  type Statement,
} from "./syntax.js";

/** A condition that holds, or does not, wherever some code runs. */
export interface Guard {
  condition: Expression;
  holds: boolean;
}

type Deed = Call | Assignment | { kind: "return"; value: Expression };

/** A call, an assignment or a return, with the conditions under which it happens. */
export interface Site<Node extends Deed = Deed> {
  node: Node;
  inside: FunctionDefinition;
  guards: readonly Guard[];
  /** The assignment is a local variable's declaration. */
  declares?: boolean;
}

/** Whether one site is under no condition that another is not. */
export const runsWhenever = (one: Site, other: Site): boolean =>
  one.guards.every((guard) => other.guards.includes(guard));

const known = new WeakMap<FunctionDefinition, Site[]>();

/** In the order of the source. Code under a constant false, or after a return, is left out. */
export function sitesIn(inside: FunctionDefinition): Site[] {
  if (known.has(inside)) return known.get(inside)!;
  const sites: Site[] = [];

  function branch(
    condition: Expression,
    holds: boolean,
    guards: readonly Guard[],
    visit: (guards: readonly Guard[]) => void,
  ): void {
    if (condition.kind !== "number") visit([...guards, { condition, holds }]);
    else if (Boolean(condition.value) === holds) visit(guards);
  }

  function expression(node: Expression | undefined, guards: readonly Guard[]): void {
    if (!node) return;
    if (node.kind === "lambda") return statement(node.definition.body, guards);
    if (node.kind === "conditional") {
      expression(node.condition, guards);
      branch(node.condition, true, guards, (inner) => expression(node.then, inner));
      return branch(node.condition, false, guards, (inner) => expression(node.otherwise, inner));
    }
    for (const part of partsOf(node)) expression(part, guards);
    if (node.kind === "call" || node.kind === "assign") sites.push({ node, inside, guards });
    if (node.kind === "list" && node.type)
      sites.push({
        node: { kind: "call", callee: { kind: "name", name: node.type }, args: node.items, at: inside.at },
        inside,
        guards,
      });
  }

  function sequence(body: readonly Statement[], guards: readonly Guard[]): void {
    for (const next of body) {
      statement(next, guards);
      if (["return", "break", "continue", "throw"].includes(next.kind)) return;
    }
  }

  function statement(node: Statement | undefined, guards: readonly Guard[]): void {
    switch (node?.kind) {
      case "expression":
        return expression(node.expression, guards);
      case "declare": {
        const { name, value = { kind: "other", parts: [] }, at } = node.variable;
        expression(value, guards);
        sites.push({
          node: { kind: "assign", operator: "=", target: { kind: "name", name }, value, at },
          inside,
          guards,
          declares: true,
        });
        return;
      }
      case "block":
        return sequence(node.body, guards);
      case "if":
        expression(node.condition, guards);
        branch(node.condition, true, guards, (inner) => statement(node.then, inner));
        return branch(node.condition, false, guards, (inner) => statement(node.otherwise, inner));
      case "loop":
        sequence(node.start, guards);
        expression(node.condition, guards);
        if (node.condition?.kind !== "number" || node.condition.value) statement(node.body, guards);
        return expression(node.step, guards);
      case "forEach":
        statement({ kind: "declare", variable: { ...node.variable, value: node.range }, isStatic: false }, guards);
        return statement(node.body, guards);
      case "switch":
        expression(node.subject, guards);
        for (const { label = { kind: "other", parts: [] } as Expression, body } of node.cases)
          sequence(body, [
            ...guards,
            { condition: { kind: "binary", operator: "==", left: node.subject, right: label }, holds: true },
          ]);
        return;
      case "return":
        expression(node.value, guards);
        if (node.value) sites.push({ node: { kind: "return", value: node.value }, inside, guards });
    }
  }

  statement(inside.body, []);
  known.set(inside, sites);
  return sites;
}
