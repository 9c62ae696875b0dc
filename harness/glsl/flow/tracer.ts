import { UnsupportedError, type SourceLocation } from "../../errors.js";
import type { Type, Variable } from "../ast.js";
import type { Stage } from "../program.js";
import type { FlowNode } from "./graph.js";
import { nodeCount } from "./layout.js";

export type Value = readonly FlowNode[];

/** Inlining makes a few lines of nested calls or loops grow without bound. Real shaders take a few thousand steps. */
const mostSteps = 400_000;

/** The state of a walk through one program: its nodes so far, and what each variable holds. */
export class Tracer {
  readonly nodes: FlowNode[] = [];
  readonly discards: FlowNode[] = [];
  /** The conditions that the code being traced runs under. */
  conditions: FlowNode[] = [];
  stage: Stage = "vertex";
  readonly constant: FlowNode;
  private readonly variables = new Map<Variable, { value: Value; depth: number }>();
  private steps = 0;

  constructor(at: SourceLocation) {
    this.constant = this.node("constant", at, []);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > mostSteps) throw new UnsupportedError("The shaders are too large to tell which input is which.");
  }

  node(op: string, at: SourceLocation, operands: Value, details: Partial<FlowNode> = {}): FlowNode {
    this.spend(1);
    const node = { op, stage: this.stage, at, operands, ...details };
    this.nodes.push(node);
    return node;
  }

  filled(type: Type, node: FlowNode = this.constant): Value {
    this.spend(nodeCount(type));
    return Array<FlowNode>(nodeCount(type)).fill(node);
  }

  declare(variable: Variable, value: Value = this.filled(variable.type)): void {
    this.variables.set(variable, { value, depth: this.conditions.length });
  }

  read(variable: Variable): Value {
    if (!this.variables.has(variable)) {
      const source = variable.name === "gl_FragCoord" ? this.node("window", variable.at, []) : this.constant;
      this.variables.set(variable, { value: this.filled(variable.type, source), depth: 0 });
    }
    return this.variables.get(variable)!.value;
  }

  /** `next` if all the conditions from `depth` on hold, and else `previous`. */
  branched(next: FlowNode, previous: FlowNode, depth: number): FlowNode {
    return this.conditions
      .slice(depth)
      .reduceRight((value, condition) => this.node("branch", condition.at, [condition, value, previous]), next);
  }

  /** Under a condition that came after the variable's declaration, its old value may survive. */
  write(variable: Variable, places: readonly number[], value: Value): void {
    const updated = [...this.read(variable)];
    const entry = this.variables.get(variable)!;
    this.spend(updated.length);
    places.forEach((place, index) => (updated[place] = this.branched(value[index]!, updated[place]!, entry.depth)));
    entry.value = updated;
  }
}
