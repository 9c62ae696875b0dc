import type { SourceLocation } from "../../../errors.js";
import type { Codebase } from "../codebase.js";
import type { Expression, FunctionDefinition, Statement, Variable } from "../syntax.js";
import type { Classes } from "./classes.js";
import type { Effects } from "./effects.js";
import { GlMachine } from "./gl-machine.js";
import type { Doubt, ModelScene, SimulatedFrame } from "./outcome.js";
import type { Cell, Instance, Thing } from "./values.js";

/** Real applications take up to an eighth of this. */
export const mostSteps = 400_000;

/** What is known of an application without running it. Its simulations share this. */
export interface Application {
  code: Codebase;
  classes: Classes;
  effects: Effects;
  scene: ModelScene;
}

/** Ends a simulation early. */
export class Halt extends Error {}

/** One turn at drawing a thing. */
export interface Visit {
  thing: Thing;
  at?: SourceLocation;
}

/** The state of one simulation. */
export class Machine {
  readonly gl = new GlMachine((doubt) => this.doubt(doubt));
  readonly doubts: Doubt[] = [];
  readonly sorts: SourceLocation[] = [];
  frames: SimulatedFrame[] = [];
  /** Globals and static variables. */
  readonly statics = new Map<Variable, Cell>();
  /** A class's first instance also stands for any whose origin was not followed. */
  readonly firstInstances = new Map<string, Instance>();
  readonly things = new Map<string, Thing>();
  /** The assignments and calls that have run. */
  readonly hasRun = new Set<Expression>();
  readonly stack: FunctionDefinition[] = [];
  /** The conditions that could go either way and would then draw differently. */
  readonly forks = new Map<Statement, SourceLocation>();
  /** The thing whose method is running. */
  visit?: Visit;
  /** The thing that the present turn of a loop is about. */
  inHand?: Visit;
  /** How many loops are running, the frame loop apart. */
  loops = 0;
  /** Counts the uses of the model scene, to tell the loops that are about it. */
  touches = 0;
  /** Above 0 inside a branch that may not be taken and draws nothing. */
  tentative = 0;
  /** Counts the early returns that were passed by on a guess. */
  exitsSkipped = 0;
  at?: SourceLocation;
  steps = 0;

  constructor(
    readonly app: Application,
    readonly flips: ReadonlySet<Statement>,
  ) {}

  get camera(): ModelScene["cameras"][number] {
    return this.app.scene.cameras[Math.max(0, this.frames.length - 1)]!;
  }

  step(): void {
    if (++this.steps <= mostSteps) return;
    this.doubt({ about: "anything", message: "the code is too long to follow to its end" });
    throw new Halt();
  }

  doubt(doubt: Doubt): void {
    if (!this.doubts.some(({ message }) => message === doubt.message)) this.doubts.push({ at: this.at, ...doubt });
  }

  touch(thing: Thing | undefined): void {
    if (thing?.index === undefined) return;
    this.touches++;
    if (this.inHand?.thing !== thing) this.inHand = { thing };
  }
}
