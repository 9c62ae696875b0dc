import { fail } from "fragmark";
import { upstream, type FlowNode } from "fragmark/binding";
import type { ProjectBinding } from "fragmark/gameloft";
import { amountsIn } from "./fog-flow.js";
import type { FogRole } from "./roles.js";

/** The steps from the distance to the fog amount, without those of any light. */
function stepsOfAmount(binding: ProjectBinding<FogRole>): FlowNode[] {
  const amounts = amountsIn(binding.flow);
  const fedBy = (...roles: FogRole[]): FlowNode[] =>
    [...binding.flow.downstream(binding.plays(...roles))].filter((node) => amounts.has(node));
  const ends =
    [fedBy("innerRadius", "outerRadius", "range"), fedBy("camera")].find((nodes) => nodes.length > 0) ?? amounts;
  return [...upstream(ends)].filter((node) => amounts.has(node));
}

export function expectClampWithoutBranch(binding: ProjectBinding<FogRole>): string {
  const steps = stepsOfAmount(binding);
  if (steps.length === 0)
    fail("No value that depends on distance reaches the colour.", { mistake: "There is no distance fog" });
  const conditions = binding.flow.nodes.filter(({ op }) => op === "branch").map(({ operands }) => operands[0]!);
  const onDistance = [
    ...new Map(conditions.filter((node) => steps.includes(node)).map(({ at }) => [at.line, at])).values(),
  ];
  if (onDistance.length > 0) {
    fail(
      `The fog branches on the distance, at line ${onDistance.map(({ line }) => line).join(", ")}. The statement asks for clamp instead of if.`,
      {
        mistake: "if is used instead of clamp",
        lines: onDistance,
      },
    );
  }
  const clamp = steps.find(({ op }) => op === "clamp");
  if (clamp) return `The amount comes through clamp at line ${clamp.at.line}, and nothing branches on the distance.`;
  const others = steps.filter(({ op }) => ["min", "max", "smoothstep", "step"].includes(op));
  const instead = others.length > 0 ? `, but through ${[...new Set(others.map(({ op }) => op))].join(" and ")}` : "";
  return fail(`The fog amount does not come through clamp${instead}.`, {
    mistake: "clamp is not used",
    lines: others.slice(0, 1).map(({ at }) => at),
  });
}
