import type { Statement } from "../syntax.js";
import type { Effect } from "./effects.js";
import type { Machine } from "./machine.js";
import { truthOf } from "./operators.js";
import type { Scope, Value } from "./values.js";

type Branch = Extract<Statement, { kind: "if" }>;

/** How to go on at an `if`: one way, or both ways tentatively when neither bears on drawing. */
export type Choice = "then" | "otherwise" | "both";

/** Whether a statement always leaves the code around it. */
export function leaves(statement: Statement | undefined): boolean {
  if (statement?.kind === "block") return statement.body.some(leaves);
  if (statement?.kind === "if") return leaves(statement.then) && leaves(statement.otherwise);
  if (statement?.kind === "expression") {
    const { expression } = statement;
    return (
      expression.kind === "call" &&
      expression.callee.kind === "name" &&
      /^(exit|abort|terminate)$/.test(expression.callee.name)
    );
  }
  return ["return", "break", "continue", "throw"].includes(statement?.kind ?? "");
}

/**
 * Picks the way through an `if`. Where the condition is not known, it is the way that gets on with drawing.
 * If the other way would draw differently, the fork is noted, and a later simulation takes that one.
 */
export function choose(machine: Machine, scope: Scope, branch: Branch, condition: Value): Choice {
  const way = (holds: unknown): Choice => (holds ? "then" : "otherwise");
  const truth = truthOf(condition);
  if (truth && (!truth.soft || truth.measured)) return way(truth.value);

  const arms = [branch.then, branch.otherwise];
  const effects = arms.map((arm) => machine.app.effects.ofStatement(arm, scope.inside!));
  const has = (effect: Effect): [boolean, boolean] => [effects[0]!.has(effect), effects[1]!.has(effect)];
  const only = ([then, otherwise]: boolean[]): Choice | undefined => (then === otherwise ? undefined : way(then));
  const [draws, setsState, collects] = [has("draws"), has("setsState"), has("collects")];
  const stays = arms.map((arm) => !leaves(arm));

  const startsFrames = machine.gl.frame ? undefined : only(has("presents"));
  if (startsFrames) return startsFrames;

  // An object is put aside or drawn by a test that means nothing here: that test is what tells it to be transparent.
  const thing =
    condition.kind === "part" ? condition.thing : condition.kind === "unknown" ? condition.about : undefined;
  const putsAside = only([collects[0] && !draws[0] && (draws[1] || !stays[0]), collects[1] && !draws[1] && draws[0]]);
  if (
    thing?.index !== undefined &&
    putsAside &&
    machine.gl.frame &&
    (draws.includes(true) || /draw|render/i.test(scope.inside!.name))
  )
    return way(Boolean(thing.transparent) === (putsAside === "then"));

  const likely = condition.kind === "unknown" ? condition.likely : undefined;
  if (likely !== undefined && thing?.index !== undefined)
    return (
      (draws.every(Boolean) || !stays.every(Boolean) || setsState.includes(true) ? undefined : only(draws)) ??
      way(likely)
    );

  const matters = draws.includes(true) || setsState.includes(true);
  const works = only(has("sorts")) ?? (machine.gl.frame && thing ? only(collects) : undefined);
  if (!matters && !(works && stays[works === "then" ? 0 : 1]))
    return truth && stays[truth.value ? 0 : 1] && !collects.includes(true) ? way(truth.value) : "both";

  const choice = only(stays) ?? only(draws) ?? works ?? (truth ? way(truth.value) : (only(setsState) ?? "otherwise"));
  // A switch that starts in a known position is taken as it starts.
  const isFork = truth
    ? draws.includes(true) && (setsState.includes(true) || draws.every(Boolean) || stays.includes(false))
    : matters;
  if (isFork && machine.at && (setsState.includes(true) || !machine.visit)) machine.forks.set(branch, machine.at);
  return machine.flips.has(branch) ? way(choice !== "then") : choice;
}
