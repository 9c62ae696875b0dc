import type { Outcome } from "./outcome.js";
import type { BindingResult } from "./results.js";

/** An item's outcome over every reading of a hand-in: the first one's if all give the same mark, and else review. */
export function agreedOutcome(
  [first, ...others]: readonly [Outcome, ...Outcome[]],
  bindings: readonly BindingResult[],
): Outcome {
  const dissent = others.find(
    ({ status, score }) => score !== first.score || (status === "review") !== (first.status === "review"),
  );
  if (!dissent) return first;
  const doubts = bindings.filter(({ certainty }) => certainty === "unsure");
  const taken = doubts.map(({ role, name = "nothing" }) => `${name} as ${role}`).join(" and ");
  const roles = doubts.map(({ role }) => `"${role}"`).join(", ");
  return {
    status: "review",
    score: 0,
    message: `Nothing in the hand-in shows which is which, and the mark depends on it.\nWith ${taken}: ${first.message}\nThe other way: ${dissent.message}`,
    hint: `Pin ${roles} and grade again.`,
  };
}
