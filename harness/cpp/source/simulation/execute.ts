import { type Expression, lastName, type Statement, type Variable } from "../syntax.js";
import { choose, leaves } from "./branches.js";
import { evaluate, locate } from "./evaluate.js";
import { invoke } from "./invoke.js";
import { runForEach, runLoop } from "./loops.js";
import type { Machine } from "./machine.js";
import { type Cell, pointee, type Scope, unknownFrom, type Value } from "./values.js";
import { declaredValue, initialised } from "./variables.js";

/** How a statement ends, when it does not run on to the next. */
export type Ending = { kind: "return" | "break" | "continue"; value?: Value } | undefined;

export const innerScope = (parent: Scope): Scope => ({ ...parent, variables: new Map(), parent });

/** Declares a parameter, a loop variable or a reference. */
export function bind(machine: Machine, scope: Scope, variable: Variable, cell: Cell): void {
  const { value } = cell;
  if (variable.parts) {
    const whole = pointee(value);
    const fields = whole.kind === "instance" ? [...whole.fields.values()] : [];
    variable.parts.forEach((name, index) =>
      scope.variables.set(name, fields[index] ?? { value: whole.kind === "part" ? whole : unknownFrom(whole) }),
    );
  } else {
    const isAlias = variable.indirect && value.kind !== "unknown" && value.kind !== "part";
    scope.variables.set(variable.name, isAlias ? cell : { value: initialised(machine, variable, value) });
  }
}

function declare(machine: Machine, scope: Scope, variable: Variable, isStatic: boolean): void {
  machine.at = variable.at;
  if (variable.value && (variable.parts || (variable.indirect && variable.value.kind !== "list")))
    return bind(machine, scope, variable, locate(machine, scope, variable.value));
  const cell = (isStatic && machine.statics.get(variable)) || { value: declaredValue(machine, scope, variable, false) };
  if (isStatic) machine.statics.set(variable, cell);
  scope.variables.set(variable.name, cell);
}

function destroy(machine: Machine, value: Value | undefined): void {
  const [destructor] = value?.kind === "instance" ? machine.app.classes.methods(value.type, `~${value.type}`) : [];
  if (destructor) invoke(machine, destructor, [], value);
}

function runExpression(machine: Machine, scope: Scope, expression: Expression): void {
  const value = evaluate(machine, scope, expression);
  // A guard object that is given no name is gone at once.
  const made = expression.kind === "list" ? expression.type : expression.kind === "call" && lastName(expression);
  if (value.kind === "instance" && value.type === made) destroy(machine, value);
}

function runBlock(machine: Machine, outer: Scope, body: readonly Statement[]): Ending {
  const scope = innerScope(outer);
  let ending: Ending;
  for (const statement of body) if ((ending = execute(machine, scope, statement))) break;
  // A guard object may restore the state when it goes out of scope.
  for (const statement of machine.gl.frame ? body.toReversed() : []) {
    const value =
      statement.kind === "declare" && !statement.isStatic && !statement.variable.indirect
        ? scope.variables.get(statement.variable.name)?.value
        : undefined;
    destroy(machine, value);
  }
  return ending;
}

function runBranch(machine: Machine, scope: Scope, branch: Extract<Statement, { kind: "if" }>): Ending {
  const choice = choose(machine, scope, branch, evaluate(machine, scope, branch.condition));
  if (choice !== "both") return branch[choice] && execute(machine, innerScope(scope), branch[choice]);
  if (leaves(branch)) return execute(machine, innerScope(scope), branch.otherwise!);
  for (const arm of [branch.then, branch.otherwise]) {
    if (leaves(arm)) machine.exitsSkipped++;
    else if (arm) {
      // If the other arm gives up, this one is the ordinary course.
      const weight = leaves(branch.then) || leaves(branch.otherwise) ? 0 : 1;
      machine.tentative += weight;
      const ending = execute(machine, innerScope(scope), arm);
      machine.tentative -= weight;
      if (ending && (weight === 0 || ending.value?.kind === "part")) return ending;
    }
  }
  return undefined;
}

const branchesOfSwitches = new WeakMap<Statement, Statement>();

/** A `switch` as a chain of `if`s. */
function asBranches(statement: Extract<Statement, { kind: "switch" }>): Statement {
  if (!branchesOfSwitches.has(statement)) {
    const { subject, cases } = statement;
    const bodyFrom = (index: number): Statement => {
      const unwrapped = cases
        .slice(index)
        .flatMap(({ body }) => body.flatMap((inner) => (inner.kind === "block" ? inner.body : [inner])));
      const end = unwrapped.findIndex(({ kind }) => kind === "break");
      return { kind: "block", body: end < 0 ? unwrapped : unwrapped.slice(0, end) };
    };
    const fallback = cases.findIndex(({ label }) => !label);
    let chain: Statement = fallback < 0 ? { kind: "block", body: [] } : bodyFrom(fallback);
    for (const [index, { label }] of [...cases.slice(0, 60).entries()].reverse())
      if (label)
        chain = {
          kind: "if",
          condition: { kind: "binary", operator: "==", left: subject, right: label },
          then: bodyFrom(index),
          otherwise: chain,
        };
    branchesOfSwitches.set(statement, chain);
  }
  return branchesOfSwitches.get(statement)!;
}

export function execute(machine: Machine, scope: Scope, statement: Statement): Ending {
  machine.step();
  switch (statement.kind) {
    case "expression":
      runExpression(machine, scope, statement.expression);
      return undefined;
    case "declare":
      declare(machine, scope, statement.variable, statement.isStatic);
      return undefined;
    case "block":
      return runBlock(machine, scope, statement.body);
    case "if":
      return runBranch(machine, scope, statement);
    case "switch": {
      const ending = execute(machine, scope, asBranches(statement));
      return ending?.kind === "break" ? undefined : ending;
    }
    case "loop":
      return runLoop(machine, innerScope(scope), statement);
    case "forEach":
      return runForEach(machine, scope, statement);
    case "return":
      return { kind: "return", value: statement.value && evaluate(machine, scope, statement.value) };
    case "throw":
      return { kind: "return" };
    default:
      return { kind: statement.kind };
  }
}
