import { whole, type Candidate, type Roles } from "../../binding/roles.js";
import { isLookup, upstream, type Flow, type FlowNode, type ProgramInput } from "../../glsl/flow/graph.js";
import { oncePer } from "../../once.js";

/** Each matrix role is named for the space that the matrix ends in, whatever it starts from. */
export type VertexRole = "position" | "uv" | "model" | "view" | "projection";

/** The attributes that reach gl_Position other than as a place to look a height up. */
export const positionsOf = oncePer((flow: Flow): ProgramInput[] =>
  flow
    .inputsAmong(upstream(flow.position, isLookup))
    .filter(({ kind }) => kind === "attribute")
    .sort((a, b) => Number(b.size > 2) - Number(a.size > 2)),
);

/** The matrices that each transformed position has been through, in order. */
export const matrixChains = oncePer((flow: Flow): Map<FlowNode, readonly ProgramInput[]> => {
  const chains = new Map<FlowNode, readonly ProgramInput[]>();
  for (const node of flow.nodes) {
    const inherited = isLookup(node)
      ? []
      : node.operands.flatMap((operand) => (chains.has(operand) ? [chains.get(operand)!] : []));
    const longest = inherited.sort((a, b) => b.length - a.length)[0];
    if (node.input && node.input === positionsOf(flow)[0]) chains.set(node, []);
    else if (longest)
      chains.set(
        node,
        node.op === "transform" ? [...longest, ...node.matrices!.filter(({ type }) => type === "mat4")] : longest,
      );
  }
  return chains;
});

const transformsOfPosition = (flow: Flow): FlowNode[] =>
  [...matrixChains(flow).keys()].filter(
    ({ op, matrices }) => op === "transform" && matrices!.some(({ type }) => type === "mat4"),
  );

/** A project lays out all its matrices in one way. The product that gives gl_Position shows which, since it has been seen to work. */
export const usesRowVectors = oncePer((flow: Flow): boolean => {
  const toClip = upstream(flow.position);
  return transformsOfPosition(flow).findLast((node) => toClip.has(node))?.rowVector ?? false;
});

/** Where a position is multiplied from the other side than for gl_Position. */
export const backwardTransforms = (flow: Flow): FlowNode[] =>
  transformsOfPosition(flow).filter(({ rowVector }) => rowVector !== usesRowVectors(flow));

export const backwardMatrices = oncePer((flow: Flow): ProgramInput[] => {
  const toClip = matrixChains(flow).get(flow.position[0]!) ?? [];
  return backwardTransforms(flow).flatMap(({ matrices }) => matrices!.filter((matrix) => !toClip.includes(matrix)));
});

const namesProjection = /proj|persp|[mw]?vp|pvm|clip/i;
const namesView = (name: string): boolean =>
  /view|cam|eye|(^|[^a-z]|^u)[mw]v($|[^a-z]|mat)/i.test(name) && !namesProjection.test(name);
const namesModel = (name: string): boolean =>
  /model|world/i.test(name) && !namesView(name) && !namesProjection.test(name);

const matrixSpaces = oncePer((flow: Flow): Record<"world" | "eye" | "either" | "clip", ProgramInput[]> => {
  const chains = matrixChains(flow);
  const toClip = chains.get(flow.position[0]!) ?? [];
  const [clip, beforeClip, beforeThat] = toClip.toReversed();
  const inColour = upstream(flow.colour, (node) => isLookup(node) || node.op === "transform");
  const asides = [...inColour].flatMap((node) => (node.op === "transform" ? (chains.get(node)?.at(-1) ?? []) : []));
  const spaces = {
    world: [] as ProgramInput[],
    eye: [] as ProgramInput[],
    either: [] as ProgramInput[],
    clip: clip ? [clip] : [],
  };
  const spaceOf = (matrix: ProgramInput): keyof typeof spaces => {
    if (matrix === beforeClip && beforeThat)
      return namesModel(matrix.name) || /transl/i.test(matrix.name) ? "world" : "eye";
    if (namesView(matrix.name)) return "eye";
    // Where nothing but gl_Position sees the result, any split of the transform draws the same.
    return namesModel(matrix.name) || matrix === beforeThat || !asides.includes(matrix) ? "world" : "either";
  };
  const inner = beforeClip && spaceOf(beforeClip) === "eye" ? beforeThat : undefined;
  for (const matrix of new Set([beforeClip, inner, ...asides])) {
    const isInnerPart = matrix && toClip.includes(matrix) && matrix !== beforeClip && matrix !== inner;
    if (matrix && !isInnerPart) spaces[spaceOf(matrix)].push(matrix);
  }
  return spaces;
});

const groups = (...lists: ProgramInput[][]): Candidate[] =>
  lists
    .filter((list, index) => list.length > 0 && list.length !== lists[index - 1]?.length)
    .map((list) => whole(...list));

export const vertexRoles: Roles<VertexRole> = {
  position: {
    structural: true,
    propose: (flow) =>
      positionsOf(flow)
        .slice(0, 1)
        .map((input) => whole(input)),
  },
  uv: {
    structural: true,
    propose(flow) {
      const coordinates = flow.inputsAmong(upstream(flow.nodes.filter(isLookup)));
      const attributes = coordinates.filter((input) => input.kind === "attribute" && input !== positionsOf(flow)[0]);
      const pairs = attributes.filter(({ size }) => size === 2);
      return groups(pairs.length > 0 ? pairs : attributes.slice(0, 1));
    },
  },
  model: {
    structural: true,
    optional: true,
    named: namesModel,
    propose: (flow) => groups([...matrixSpaces(flow).world, ...matrixSpaces(flow).either], matrixSpaces(flow).world),
  },
  view: {
    structural: true,
    optional: true,
    named: namesView,
    propose: (flow) => groups(matrixSpaces(flow).eye, [...matrixSpaces(flow).eye, ...matrixSpaces(flow).either]),
  },
  projection: { structural: true, propose: (flow) => groups(matrixSpaces(flow).clip) },
};
