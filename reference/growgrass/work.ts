import { once, review, skip, type Bench, type DrawList } from "fragmark";
import { viewerFrame, type ViewerScene, type ViewerShaders } from "fragmark/glarena";
import { linkProgram, type Program, type Shader } from "fragmark/glsl";
import { boundingBox, inverse, product, type Box, type Matrix } from "fragmark/scene";
import { findBlade } from "./find-blade.js";
import { allClose, callOf, growthOf, standardised, transform, type Growth } from "./placement.js";
import { level, type Field, type Fields, type Plot } from "./plots.js";
import { noFragments, paintGround, watchGeometry } from "./watch.js";

/** The matrix that reached the blade on one plot, in model space. */
export interface Placement {
  plot: Plot;
  matrix: Matrix;
  /** Only when the camera is real. */
  byCamera: boolean;
}

export interface Measured {
  plain: Growth[];
  turned: Growth[];
  reboxed: Growth[];
}

/** A hand-in, with its blade watched. */
export class GrowGrass {
  constructor(
    readonly shaders: ViewerShaders,
    private readonly bench: Bench,
    readonly fields: Fields,
  ) {}

  readonly geometry = once(() => this.shaders.shader("geometry"));
  readonly blade = once(() => findBlade(this.geometry()));

  private readonly stages = once((): Shader[] => {
    const blade = this.blade();
    if (!this.shaders.has("vertex")) review("There is no vertex shader, so the geometry shader cannot be run.");
    return [this.shaders.shader("vertex"), blade ? watchGeometry(this.geometry(), blade) : this.geometry()];
  });

  private readonly whole = once((): Program => {
    const [stages, fragment] = [this.stages(), this.shaders.shader("fragment")];
    return linkProgram([...stages, this.blade() ? paintGround(fragment) : fragment]);
  });

  /** A fault of the fragment shader is left for the picture to find. */
  private readonly measurable = once((): Program => {
    try {
      return this.whole();
    } catch {
      return linkProgram([...this.stages(), noFragments()]);
    }
  });

  /** A bounding box under other names or types has cost `identifiers` already. */
  private boxUniforms({ min, max }: Box): Record<string, number[]> {
    const vectors = this.measurable().uniforms.filter(({ type, initial }) => /^vec[34]$/.test(type) && !initial);
    const corners = vectors.filter(({ name }) => /box|bound|bb|min|max/i.test(name));
    return Object.fromEntries(
      corners.map(({ name, type }, index) => {
        const isMax = /max/i.test(name) || (!/min/i.test(name) && index > 0);
        return [name, [...(isMax ? max : min), ...(type === "vec4" ? [1] : [])]];
      }),
    );
  }

  readonly measured = once(async (): Promise<Measured> => {
    const grow = async (field: Field): Promise<Growth[]> => {
      const { steps } = viewerFrame(this.measurable(), field, this.boxUniforms(field.box));
      return (await this.bench.gpu.emitted(steps.find((step) => step.kind === "draw")!)).map(growthOf);
    };
    if (this.geometry().geometry!.invocations > 1) review("The work is split over several invocations.");
    const { plain, turned, reboxed } = this.fields;
    return { plain: await grow(plain), turned: await grow(turned), reboxed: await grow(reboxed) };
  });

  /** Whether any blade is drawn. Asks for review if something is, but not by a function that we can watch. */
  async growsBlades(): Promise<boolean> {
    const { plain } = await this.measured();
    if (plain.some(({ blades }) => blades.length > 0)) return true;
    const most = Math.max(...plain.map(({ emits }) => emits));
    if (most > 3)
      review(
        `Up to ${most} vertices are emitted for a triangle, but not through a blade(mat4) that can be recognised.`,
      );
    return false;
  }

  /** The measurements, if the matrices that reach the blade are all that places it. */
  readonly watched = once(async (): Promise<Measured> => {
    if (!(await this.growsBlades())) skip("No blade is drawn, so there is no matrix to measure.");
    const measured = await this.measured();
    const known = measured.plain[level]!.blades[0];
    const shape = known?.vertices.map((vertex) => transform(inverse(known.matrix), vertex)) ?? [];
    const isSolid = shape.every((vertex) => vertex.every(Number.isFinite) && vertex.some(Boolean));
    const strays = [...measured.plain, ...measured.turned, ...measured.reboxed]
      .flatMap(({ blades }) => blades)
      .filter(({ matrix }) => isSolid && matrix.every(Number.isFinite))
      .some(({ matrix, vertices }) =>
        shape.some((vertex, i) => vertices[i] && !allClose(vertices[i], transform(matrix, vertex))),
      );
    if (strays)
      review("The blade function was changed: where its vertices go does not follow from its matrix alone.", {
        lines: [this.blade()!.at],
      });
    return measured;
  });

  /** The matrices on one field, with the camera taken out again. */
  placementsOn(field: "plain" | "turned" | "reboxed", measured: Measured): Placement[] {
    const { view, projection } = this.fields[field].camera;
    const fromClip = inverse(product(projection, view));
    return measured[field].flatMap(({ blades: [blade] }, index) =>
      blade
        ? {
            plot: this.fields.plots[index]!,
            matrix: standardised(product(fromClip, blade.matrix)),
            byCamera: field === "turned",
          }
        : [],
    );
  }

  /** A scene with our blade in place of the student's, cut short and joined to the mesh just as theirs is. */
  async frame(scene: ViewerScene): Promise<DrawList> {
    const program = this.whole();
    const { strips, emits, blades } = (await this.measured()).plain[level]!;
    const lost = Math.max(0, emits - this.geometry().geometry!.maxVertices);
    return viewerFrame(program, scene, {
      ...this.boxUniforms(scene.box ?? boundingBox(...scene.meshes)),
      fragmarkSwap: true,
      fragmarkShare: 1 - lost / (blades[0]?.vertices.length ?? 1),
      fragmarkApart: strips.every((strip) => new Set(strip.map(callOf)).size === 1),
    });
  }
}
