import { type Bench, type DrawList, fail, type HandInFile, missing, once, review } from "fragmark";
import type { Quantity } from "fragmark/cpp-source";
import { analyseShader, linkProgram, type Shader } from "fragmark/glsl";
import { objectVertexShader } from "fragmark/tul";
import { decide, weigh } from "./decide.js";
import {
  applicationFogShaders,
  hasInlineFog,
  isApplication,
  starterShader,
  starterSource,
  usesOit,
} from "./find-work.js";
import type { LoopCheck } from "./finding.js";
import { type FogResponse, measureFog } from "./fog-probe.js";
import { type FogProgram, fogPrograms, fogWord } from "./fog-shader.js";
import { pictureOf } from "./picture.js";
import { readLoop } from "./read-form.js";
import { compileLoop, runLoop } from "./run-form.js";
import { makeScene, type Scene, type Viewpoint } from "./scene.js";
import type { Trace } from "./trace.js";

export interface Fog {
  response: FogResponse;
  colour?: Quantity;
}

const analysed = (stage: Shader["stage"], { path, text }: HandInFile): Shader => analyseShader({ stage, path, text });
const reaches = ({ samples }: FogResponse): boolean => samples.some(([, amount]) => Math.abs(amount) > 0.01);
const varies = ({ samples }: FogResponse): boolean =>
  samples.some(([, amount]) => Math.abs(amount - samples[0]![1]) > 0.01);

/** A hand-in in either form. */
export abstract class Work {
  abstract readonly how: "run" | "read, not run";
  readonly scene: Scene;
  /** The likeliest comes first. A loop that is run has only one. */
  readonly traces = once(() => this.follow(this.scene));
  readonly fog = once(() => this.findFog());

  constructor(protected readonly bench: Bench) {
    this.scene = bench.seeded(makeScene);
  }

  async trace(): Promise<Trace> {
    return (await this.traces())[0]!;
  }

  async expect(check: LoopCheck): Promise<string> {
    return decide(await this.traces(), this.scene, check);
  }

  async isUndecided(check: LoopCheck): Promise<boolean> {
    return weigh(await this.traces(), this.scene, check).doubt !== undefined;
  }

  async picture(frame: number): Promise<DrawList> {
    return pictureOf(await this.trace(), frame, this.scene);
  }

  async preview(camera: Viewpoint, fogColour: Scene["fogColour"]): Promise<DrawList> {
    const scene = { ...this.scene, cameras: [camera, camera], fogColour };
    const [trace] = await this.follow(scene);
    return pictureOf(trace!, 1, scene, this.previewProgram());
  }

  /** The colour that the frame should be cleared to. */
  abstract fogColour(): Promise<Quantity | undefined>;
  protected abstract follow(scene: Scene): Promise<Trace[]>;
  protected abstract findFog(): Promise<Fog>;
  protected abstract previewProgram(): FogProgram["program"] | undefined;
}

class StarterForm extends Work {
  readonly how = "run";
  private readonly program = once(() =>
    compileLoop(this.source ?? fail("transparency.cpp was not handed in.", { mistake: "No C++" }), this.bench.files),
  );

  constructor(
    bench: Bench,
    private readonly source: HandInFile | undefined,
    private readonly shader: HandInFile | undefined,
  ) {
    super(bench);
  }

  /** A shader without fog is `fog`'s matter. */
  fogColour(): Promise<Quantity | undefined> {
    return this.fog().then(
      ({ colour }) => colour,
      () => this.scene.fogColour,
    );
  }

  protected async follow(scene: Scene): Promise<Trace[]> {
    return [await runLoop(await this.program(), scene)];
  }

  protected async findFog(): Promise<Fog> {
    if (!this.shader) fail("fog.frag was not handed in.", { mistake: "No fog shader" });
    for (const fog of fogPrograms(objectVertexShader(), analysed("fragment", this.shader))) {
      const response = await measureFog(this.bench.gpu, fog);
      if (!response)
        fail(`${this.shader.path} gives no colour, or one that is not a number, at some depths.`, {
          mistake: "The fog shader gives no colour",
        });
      if (reaches(response))
        return {
          response,
          colour: fog.colourUniform === "fog_color" ? this.scene.fogColour : (fog.ownColour ?? [0, 0, 0]),
        };
    }
    return fail(`At no depth does a fog colour reach the output of ${this.shader.path}.`, { mistake: "No fog" });
  }

  protected previewProgram(): FogProgram["program"] | undefined {
    return this.shader && linkProgram([objectVertexShader(), analysed("fragment", this.shader)]);
  }
}

class Application extends Work {
  readonly how = "read, not run";

  async fogColour(): Promise<Quantity | undefined> {
    return (await this.fog()).colour;
  }

  protected async follow(scene: Scene): Promise<Trace[]> {
    const { files } = this.bench;
    const [trace, ...others] = (await readLoop(files, scene)) as [Trace, ...Trace[]];
    const places = [
      ...(trace.sorts ?? []),
      ...trace.frames.flatMap(({ steps }) => steps.flatMap(({ at }) => at ?? [])),
    ];
    this.bench.showSources(...files.filter(({ path }) => places.some((at) => at.path === path)));
    trace.remarks?.forEach((remark) => this.bench.note(remark));
    const oit = usesOit(files)
      ? (["order", "anything"] as const).map((about) => ({
          about,
          message: "the shaders suggest order-independent transparency",
        }))
      : [];
    return [{ ...trace, doubts: [...oit, ...trace.doubts!] }, ...others];
  }

  protected async findFog(): Promise<Fog> {
    const { files, gpu } = this.bench;
    const candidates = applicationFogShaders(files);
    const [first] = candidates;
    if (!first && hasInlineFog(files))
      review("The fog seems to be in a shader inside the C++, which fragmark does not run.");
    if (!first) fail("No fragment shader has fog.", { mistake: "No fog shader" });
    this.bench.showSources(first.fragment);
    if (!first.loaded)
      fail(`${first.fragment.path} has fog, but the C++ never loads it.`, { mistake: "The fog shader is not used" });

    const { uniforms = new Map<string, Quantity>() } = await this.trace();
    const sent = Object.fromEntries(
      [...uniforms].filter((entry): entry is [string, readonly number[]] => typeof entry[1] === "object"),
    );
    const problems: unknown[] = [];
    let wasDrawn = false;
    for (const { fragment, vertices } of candidates.filter(({ loaded }) => loaded).slice(0, 3))
      for (const vertex of vertices) {
        try {
          for (const fog of fogPrograms(analysed("vertex", vertex), analysed("fragment", fragment))) {
            const response = await measureFog(gpu, fog, sent);
            wasDrawn ||= response !== undefined;
            // A colour that is not named for fog may be a mere tint.
            if (!response || !(fogWord.test(fog.colourUniform) ? reaches : varies)(response)) continue;
            this.bench.showSources(vertex, fragment);
            return { response, colour: uniforms.get(fog.colourUniform) ?? fog.ownColour };
          }
          break;
        } catch (error) {
          // Another vertex shader may be the one that it links with.
          problems.push(error);
        }
      }
    if (!wasDrawn && problems.length > 0) throw problems[0];
    return review(
      `${first.fragment.path} seems to have fog, but none showed with the inputs that fragmark could give it.`,
    );
  }

  protected previewProgram(): undefined {
    return undefined;
  }
}

export function openWork(bench: Bench): Work {
  const source = starterSource(bench.files);
  if (!source && isApplication(bench.files)) {
    bench.note(
      "This is a whole application, so its draw loop was read, not run: it was followed through two frames with a model scene in place of its own.",
    );
    return new Application(bench);
  }
  const shader = starterShader(bench.files, source);
  if (!source && !shader) missing("There is no transparency.cpp or fog.frag, and no application that opens a window.");
  bench.showSources(...[source, shader].filter((file) => file !== undefined));
  return new StarterForm(bench, source, shader);
}
