import { expressionsIn, subexpressionsOf } from "../../../glsl/walk.js";
import type { Bench } from "../../../grading/exercise.js";
import { review } from "../../../grading/verdict.js";
import { once } from "../../../once.js";
import type { DrawList } from "../../../render/draw-list.js";
import { viewerUniformNames, type Uniforms } from "../uniforms.js";
import type { ViewerShaders } from "../viewer-shaders.js";
import { grabFrame, isTakenBy } from "./grab-frame.js";
import type { Grab } from "./play.js";

export type UniformTypes = Readonly<Record<string, string>>;

/** The frame in black on white. */
export function silhouetteOf(frame: DrawList): DrawList {
  const blend = { source: "ZERO", destination: "ZERO" } as const;
  const draws = frame.steps
    .filter((step) => step.kind === "draw")
    .map((draw) => ({ ...draw, state: { ...draw.state, blend } }));
  return { ...frame, steps: [{ kind: "clear", colour: [1, 1, 1, 1] }, ...draws] };
}

/** Shaders that are drawn at a script's grabs. A misnamed or mistyped uniform still gets its values. */
export class ScriptedWork {
  constructor(
    readonly shaders: ViewerShaders,
    private readonly required: UniformTypes,
    private readonly bench: Pick<Bench, "pins" | "showBindings">,
  ) {}

  /** The student's name for each required uniform that is declared under another. */
  private readonly renamed = once(() => {
    const declared = new Map(this.shaders.uniforms().map(({ name, type }) => [name, type.name]));
    const absent = Object.keys(this.required).filter(
      (name) => !declared.has(name) && !this.required[name]!.includes("sampler"),
    );
    const spare = [...declared.keys()].filter(
      (name) => !Object.hasOwn(this.required, name) && !viewerUniformNames.has(name),
    );
    const names = new Map<string, string>();
    for (const role of absent) {
      const candidates = spare.filter((name) => declared.get(name) === this.required[role]);
      const hasRival = absent.some((other) => other !== role && this.required[other] === this.required[role]);
      const pinned = spare.find((name) => name === this.bench.pins[role]);
      const respelled = spare.find((name) => name.toLowerCase() === role.toLowerCase());
      const name = pinned ?? respelled ?? (candidates.length === 1 && !hasRival ? candidates[0] : undefined);
      if (name) {
        const reason = pinned ? "pinned" : respelled ? "only its case differs" : "no other uniform fits";
        this.bench.showBindings([{ role, name, reason, certainty: pinned ? "pinned" : "sure", candidates }]);
        names.set(role, name);
      } else if (candidates.length > 0) {
        this.bench.showBindings([{ role, reason: "several uniforms could be it", certainty: "unsure", candidates }]);
        review(
          `There is no uniform called ${role}, and it is not clear which of ${candidates.join(", ")} stands for it.`,
        );
      }
    }
    return names;
  });

  /** Whether any code mentions the uniform. */
  reads(uniform: string): boolean {
    const name = this.renamed().get(uniform) ?? uniform;
    return Object.keys(this.shaders.files)
      .map((stage) => this.shaders.shader(stage as keyof ViewerShaders["files"]))
      .some(({ functions, globals }) =>
        [
          ...functions.flatMap(({ body }) => (body ? expressionsIn(body) : [])),
          ...globals.flatMap(({ initialiser }) => (initialiser ? subexpressionsOf(initialiser) : [])),
        ].some(
          (node) => node.kind === "variable" && node.variable.storage === "uniform" && node.variable.name === name,
        ),
      );
  }

  /** `values` go over the script's own, by the statement's names. */
  frame(grab: Grab, values: Uniforms = {}): DrawList {
    const scripted = grab.settings.filter((setting) => isTakenBy(setting, this.required[setting.name] ?? ""));
    const all = [...scripted.map(({ name, value }) => [name, value] as const), ...Object.entries(values)];
    const program = this.shaders.program();
    return grabFrame(
      program,
      grab,
      Object.fromEntries(all.map(([name, value]) => [this.renamed().get(name) ?? name, value])),
    );
  }
}
