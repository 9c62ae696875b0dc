import { oncePer } from "fragmark";
import { coloursIn, isLookup, pointsAmong, scalarsAmong, upstream, upstreamValues, whole } from "fragmark/binding";
import type { Candidate, Flow, FlowNode } from "fragmark/binding";
import { positionsOf } from "fragmark/gameloft";

export const fogWords = /fog|ceata|niebla|neblina|haze/i;

const isTexel = (node: FlowNode): boolean => isLookup(node) && node.stage === "fragment";

/** What varies with a texture, a normal or a vertex colour. A position that they bend is still a position. */
const ofSurface = oncePer((flow: Flow): Set<FlowNode> => {
  const placing = upstream(flow.position, isLookup);
  return flow.downstream(
    (node) => isTexel(node) || (node.input?.kind === "attribute" && node.input !== positionsOf(flow)[0]),
    (node) => isLookup(node) || placing.has(node),
  );
});

/** The values in the colour that vary with position, and not with the surface. A fog amount is one of them. */
export const amountsIn = oncePer((flow: Flow): Set<FlowNode> => {
  const [position] = positionsOf(flow);
  const ofPosition = flow.downstream(
    ({ input, op }) => op === "window" || (input !== undefined && input === position),
    isLookup,
  );
  const inColour = upstream(flow.rgb, isLookup);
  return new Set([...ofPosition].filter((node) => inColour.has(node) && !ofSurface(flow).has(node)));
});

/** Fog can hide all of a texture, whereas a light's falloff leaves the ambient part alone. A switch may bypass either. */
function hideTexture(flow: Flow, amounts: ReadonlySet<FlowNode>): boolean {
  const isHidden = new Map<FlowNode, boolean>();
  for (const node of flow.nodes) {
    const parts = node.operands.slice(node.op === "branch" ? 1 : 0).flatMap((operand) => isHidden.get(operand) ?? []);
    if (isTexel(node)) isHidden.set(node, false);
    else if (parts.length > 0) {
      const isScaled = node.operands.some((operand) => amounts.has(operand));
      // As in c + (fog - c) * amount.
      const cancels = (one: FlowNode, other: FlowNode): boolean =>
        isHidden.get(one) === true && upstream([one]).has(other);
      const [left, right] = node.operands as [FlowNode, FlowNode?];
      const isCancelled =
        ["+", "-"].includes(node.op) &&
        right !== undefined &&
        parts.includes(false) &&
        (cancels(left, right) || cancels(right, left));
      isHidden.set(
        node,
        isScaled || isCancelled || (node.op === "branch" ? parts.includes(true) : !parts.includes(false)),
      );
    }
  }
  return isHidden.get(flow.colour[0]!) ?? false;
}

function amountsFrom(flow: Flow, { slots }: Candidate): Set<FlowNode> {
  const fed = flow.downstream((node) =>
    slots.some(({ input, component }) => input === node.input && component === node.component),
  );
  return new Set([...fed].filter((node) => amountsIn(flow).has(node)));
}

/** First the candidates whose amounts can hide the texture. */
function likeFog(flow: Flow, candidates: Candidate[]): Candidate[] {
  const hiding = candidates.filter((candidate) => hideTexture(flow, amountsFrom(flow, candidate)));
  return [...new Set([...hiding, ...candidates])];
}

export const fogDistances = oncePer((flow: Flow): Candidate[] => {
  const placing = upstream(flow.position);
  const ingredients = upstreamValues(amountsIn(flow), (node) => isLookup(node) || placing.has(node));
  return likeFog(flow, scalarsAmong(flow, new Set([...ingredients].filter((node) => !placing.has(node)))));
});

export const cameras = (flow: Flow): Candidate[] => likeFog(flow, pointsAmong(flow, upstream(amountsIn(flow))));

/** The samplers that some nodes are texels of. */
function samplersOf(flow: Flow, nodes: Iterable<FlowNode>): Candidate[] {
  const samplers = upstream([...nodes].filter(isTexel).map(({ operands }) => operands[0]!));
  return flow
    .inputsAmong(samplers)
    .filter(({ kind }) => kind === "sampler")
    .map((input) => whole(input));
}

/** The colours that meet an amount before anything has multiplied them by the surface. A texture may give one too. */
export function fogColours(flow: Flow): Candidate[] {
  const amounts = amountsIn(flow);
  const meetsAmount = (node: FlowNode): boolean => node.operands.some((operand) => amounts.has(operand));
  const isModulated = (node: FlowNode): boolean =>
    ofSurface(flow).has(node) && !["+", "-", "branch", "mix"].includes(node.op);
  const meetings = flow.nodes.filter(meetsAmount).flatMap(({ operands }) => operands);
  const reaching = flow.inputsAmong(upstream(meetings, isModulated));
  const numbers = coloursIn(flow, "number").filter(({ slots }) => reaching.includes(slots[0]!.input));
  return amounts.size === 0 ? [] : [...numbers, ...samplersOf(flow, meetings)];
}

/** What gives the object its colour. Of several textures, it is one that cuts holes, or that follows the mesh's uv. */
export function surfaces(flow: Flow): Candidate[] {
  const ofUv = flow.downstream(({ input }) => input?.kind === "attribute" && input !== positionsOf(flow)[0]);
  const shown = [...upstream(flow.rgb, isLookup)];
  const flat = shown.filter(({ operands }) => operands[0]?.input?.type !== "samplerCube");
  const cuts = new Set([...upstream(flow.discards)].filter(isTexel).map(({ operands }) => operands[0]));
  const likeliestFirst = [
    flat.filter(({ operands }) => cuts.has(operands[0])),
    flat.filter((node) => ofUv.has(node)),
    shown.filter((node) => ofUv.has(node)),
    shown,
  ];
  const textures = likeliestFirst.map((nodes) => samplersOf(flow, nodes)).find((found) => found.length > 0);
  return textures ?? [...coloursIn(flow, "attribute"), ...coloursIn(flow, "number")];
}

export function showsFog(flow: Flow, code: string): boolean {
  return amountsIn(flow).size > 0 && (fogWords.test(code) || hideTexture(flow, amountsIn(flow)));
}
