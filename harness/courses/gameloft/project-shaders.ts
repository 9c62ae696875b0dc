import type { Binding, RoleValues } from "../../binding/binding.js";
import { type Extras, isWhole } from "../../binding/extras.js";
import type { Roles } from "../../binding/roles.js";
import type { SourceLocation } from "../../errors.js";
import type { Statement } from "../../glsl/ast.js";
import { printShader } from "../../glsl/print-source.js";
import type { Program } from "../../glsl/program.js";
import { expressionsIn, statementsIn } from "../../glsl/walk.js";
import { review } from "../../grading/verdict.js";
import { once } from "../../once.js";
import type { Draw, DrawState } from "../../render/draw-list.js";
import type { Gpu } from "../../render/gpu.js";
import { probe, type Probed } from "../../render/probe.js";
import type { Project } from "./config/project.js";
import { placedDraw, type Placement } from "./placement.js";
import type { ShaderPair } from "./shader-pairs.js";
import { placementOf, type Spot } from "./spots.js";
import type { VertexRole } from "./vertex-roles.js";
import { crossing, neverNamed } from "./wiring.js";

export type ProjectBinding<Name extends string> = Binding<Name | VertexRole>;

/** One pixel to measure. */
export interface Sample<Name extends string> {
  spot: Spot;
  values: RoleValues<Name>;
  /** In place of the neutral ones. */
  extras?: Extras;
}

export function sampleDraw<Name extends string>(
  binding: ProjectBinding<Name>,
  { spot, values, extras }: Sample<Name>,
): Draw {
  return placedDraw(extras ? binding.with({ extras }) : binding, placementOf(spot), values);
}

/** A Gameloft project with the shaders of one exercise, driven by role and never by name. */
export class ProjectShaders<Name extends string> {
  constructor(
    readonly project: Project,
    private readonly pair: ShaderPair | undefined,
    /** The binding, or why the shaders cannot be run. */
    private readonly bound: ProjectBinding<Name> | Error,
    private readonly gpu: Gpu,
  ) {}

  /** Throws if the shaders cannot be run, so that only the items which need them are affected. */
  get binding(): ProjectBinding<Name> {
    if (this.bound instanceof Error) throw this.bound;
    return this.bound;
  }

  get fragmentPath(): string | undefined {
    return this.pair?.fragment.path;
  }

  /** The student's name for a role. Unlike `binding`, it never throws. */
  nameOf(role: Name | VertexRole): string | undefined {
    return this.bound instanceof Error ? undefined : this.bound.cast[role]?.name;
  }

  /** A sampler's place among the fragment shader's, which is usually its place among the object's textures. */
  samplerIndexOf(role: Name): number | undefined {
    if (this.bound instanceof Error) return undefined;
    const samplers = this.bound.program.uniforms.filter(({ type }) => type === "sampler2D").map(({ name }) => name);
    const isNumbered = samplers.filter((name) => /\d]?$/.test(name)).length >= samplers.length - 1;
    const index = (
      isNumbered ? samplers.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true })) : samplers
    ).indexOf(this.nameOf(role) ?? "");
    return index < 0 ? undefined : index;
  }

  /**
   * The probes supply every value themselves, and so would pass a shader that its own program never feeds.
   * Asks for review if the C++ seems not to set what plays these roles, or a switch that has to be on.
   */
  expectFed(...roles: readonly Name[]): void {
    const { binding, project } = this;
    const switches = binding.spareInputs.filter((input) => isWhole(input) && binding.extras.get(input)?.[0]);
    const unset = neverNamed(project, binding, [...roles.flatMap((role) => binding.inputsOf(role)), ...switches]);
    if (unset)
      review(
        `The shader measures right, but the C++ names other uniforms and never ${unset.name}, which then stays 0.`,
      );
  }

  /** Asks for review if the C++ seems to send two values in each other's place. */
  async expectUncrossed(roles: Roles<Name>, ...pair: readonly [Name, Name]): Promise<void> {
    const doubt = await crossing<Name>(this.project, this.binding as Binding<Name>, roles, pair);
    if (doubt) review(doubt);
  }

  /** Where the fragment shader uses the comma operator, which is nearly always a constructor that lost its name. */
  commaOperators(): SourceLocation[] {
    return this.fragmentBodies()
      .flatMap(expressionsIn)
      .filter(({ kind }) => kind === "sequence")
      .map(({ at }) => at);
  }

  async sample<const Samples extends readonly Sample<Name>[]>(
    samples: Samples,
  ): Promise<{ -readonly [Index in keyof Samples]: Probed }> {
    const pixels = await probe(
      this.gpu,
      samples.map((sample) => sampleDraw(this.binding, sample)),
    );
    return pixels as { -readonly [Index in keyof Samples]: Probed };
  }

  draw(placement: Placement, values: RoleValues<Name>, state?: DrawState): Draw {
    return placedDraw(this.binding, placement, values, state);
  }

  /** For a picture in which a permitted discard must not count as a difference. */
  readonly withoutDiscards: () => Program = once(() => {
    if (this.binding.flow.discards.length === 0) return this.binding.program;
    const discards = this.fragmentBodies()
      .flatMap((body) => statementsIn(body))
      .filter(({ kind }) => kind === "discard");
    const replace = new Map(
      discards.map((discard): [Statement, Statement] => [discard, { kind: "block", at: discard.at, statements: [] }]),
    );
    return this.pair!.programWith(printShader(this.pair!.shaders()[1], { replace }));
  });

  private fragmentBodies(): Statement[] {
    return this.pair!.shaders()[1].functions.flatMap(({ body }) => body ?? []);
  }
}
