import type { SourceLocation } from "../../errors.js";
import type { Stage } from "../program.js";

/** An attribute or a uniform, spelled out as in `Program`. */
export interface ProgramInput {
  name: string;
  kind: "attribute" | "number" | "matrix" | "sampler";
  /** As GLSL spells it. */
  type: string;
  /** The components of a vector, and otherwise 1. */
  size: number;
  at: SourceLocation;
  /** The code picks single components out of it, so they may be separate settings. */
  pickedApart?: boolean;
  /** It decides how long a loop runs. */
  boundsLoop?: boolean;
}

/** One scalar that a program computes. A whole matrix, or a sampler, is one node too. */
export interface FlowNode {
  /** `input`, `constant`, `window` (gl_FragCoord), `lookup`, `transform`, `branch`, an operator or a built-in's name. */
  op: string;
  stage: Stage;
  at: SourceLocation;
  /** A branch's condition, and a lookup's sampler, come first. */
  operands: readonly FlowNode[];
  input?: ProgramInput;
  /** Of an input, or the channel of a lookup. */
  component?: number;
  /** The factors of a matrix from left to right, or those of a transform in the order in which they act. */
  matrices?: readonly ProgramInput[];
  /** A transform that is written `vector * matrix`. */
  rowVector?: boolean;
}

export type NodeTest = (node: FlowNode) => boolean;

/** The nodes that feed some roots, with the roots. The search takes a node that `stopsAt`, but not its operands. */
export function upstream(roots: Iterable<FlowNode>, stopsAt?: NodeTest): Set<FlowNode> {
  const found = new Set(roots);
  for (const node of found) if (!stopsAt?.(node)) for (const operand of node.operands) found.add(operand);
  return found;
}

/** Like `upstream`, but not through the conditions of branches, so without switches and loop counts. */
export function upstreamValues(roots: Iterable<FlowNode>, stopsAt?: NodeTest): Set<FlowNode> {
  const found = new Set(roots);
  for (const node of found) {
    if (!stopsAt?.(node)) for (const operand of node.operands.slice(node.op === "branch" ? 1 : 0)) found.add(operand);
  }
  return found;
}

/** What depends on what in a vertex and fragment program, with calls inlined and varyings joined up. */
export class Flow {
  /** Those that can affect the picture. Operands come before the nodes that use them. */
  readonly nodes: readonly FlowNode[];
  readonly inputs: readonly ProgramInput[];

  constructor(
    allNodes: readonly FlowNode[],
    readonly position: readonly FlowNode[],
    /** Red, green, blue and alpha. */
    readonly colour: readonly FlowNode[],
    /** The conditions under which fragments are discarded. */
    readonly discards: readonly FlowNode[],
  ) {
    const live = upstream([...position, ...colour, ...discards]);
    this.nodes = allNodes.filter((node) => live.has(node));
    this.inputs = this.inputsAmong(live);
  }

  get rgb(): readonly FlowNode[] {
    return this.colour.slice(0, 3);
  }

  /** The nodes that some sources feed, with the sources. Nothing passes through a node that `blocks`. */
  downstream(isSource: NodeTest, blocks?: NodeTest): Set<FlowNode> {
    const found = new Set<FlowNode>();
    for (const node of this.nodes) {
      if (isSource(node) || (!blocks?.(node) && node.operands.some((operand) => found.has(operand)))) found.add(node);
    }
    return found;
  }

  /** In the order of their declarations. */
  inputsAmong(nodes: ReadonlySet<FlowNode>): ProgramInput[] {
    return [...new Set(this.nodes.flatMap((node) => (node.input && nodes.has(node) ? [node.input] : [])))];
  }
}

export const isLookup: NodeTest = ({ op }) => op === "lookup";
