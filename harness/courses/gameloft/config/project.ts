import { type BlendFacts, readBlending } from "../../../cpp/source/blend-facts.js";
import { Codebase } from "../../../cpp/source/codebase.js";
import { ownSources } from "../../../cpp/source/own-sources.js";
import { readSampling, type SamplingFacts, type SamplingParameter } from "../../../cpp/source/sampling-facts.js";
import { readUniformWrites, readWrapping, type UniformWrite } from "../../../cpp/source/uniform-facts.js";
import type { SourceLocation } from "../../../errors.js";
import { review } from "../../../grading/verdict.js";
import type { HandInFile } from "../../../intake/hand-in.js";
import { CppStrings } from "./cpp-strings.js";
import type { FogSettings, ProjectConfig, Scene, SceneObject, Setting, TextureResource } from "./model.js";
import { readConfig } from "./read-config.js";
import { type SamplingInForce, samplingInForce } from "./sampling.js";

/** What a Gameloft project says outside its shaders. The C++ is parsed only when it is asked about. */
export class Project {
  readonly config: ProjectConfig;
  private code?: Promise<Codebase>;
  private cppStrings?: CppStrings;
  private samplingFacts?: Promise<SamplingFacts>;

  constructor(readonly files: readonly HandInFile[]) {
    this.config = readConfig(files);
  }

  get liveScenes(): Scene[] {
    return this.config.scenes.filter(({ stale }) => !stale);
  }

  /** The fog of the scene that runs. Of several scenes, the first that has any. */
  get fog(): FogSettings | undefined {
    return this.liveScenes.find(({ fog }) => fog)?.fog;
  }

  get hasCpp(): boolean {
    return ownSources(this.files).length > 0;
  }

  get strings(): CppStrings {
    return (this.cppStrings ??= new CppStrings(this.files, this.config.files));
  }

  /** Asks for review if the C++ looks for a setting under a slightly different name. */
  expectSpelling(...settings: readonly (Setting<unknown> | undefined)[]): void {
    for (const { name, at } of settings.filter((setting) => setting !== undefined)) {
      const meant = this.strings.meantBy(name);
      if (meant) review(`${at.path} says ${name}, but the C++ looks for ${meant}.`, { lines: [at] });
    }
  }

  /** The objects that are drawn with a fragment shader or, if there is none, those whose type, name or model matches. */
  objectsOf(fragmentPath: string | undefined, called: RegExp): SceneObject[] {
    const objects = this.liveScenes.flatMap((scene) => scene.objects);
    const drawn = objects.filter(({ shader }) => fragmentPath !== undefined && shader?.fragment?.path === fragmentPath);
    const isCalled = ({ type, name, model }: SceneObject): boolean => called.test(`${type} ${name} ${model}`);
    return [drawn.filter(isCalled), drawn, objects.filter(isCalled)].find(({ length }) => length > 0) ?? [];
  }

  async blending(): Promise<BlendFacts> {
    return readBlending(await this.codebase());
  }

  /** A texture's wrap mode or filter, from the config and the C++ together. */
  async sampling(texture: TextureResource | undefined, parameter: SamplingParameter): Promise<SamplingInForce> {
    return samplingInForce(await this.textureCode(), texture, parameter);
  }

  /** Whether the C++ builds mipmaps. Nothing, if the code that loads textures was not handed in. */
  async buildsMipmaps(): Promise<boolean | undefined> {
    const { loadsTextures, mipmaps } = await this.textureCode();
    return loadsTextures ? mipmaps !== undefined : undefined;
  }

  /** What the C++ sends to a uniform, by its name in the shader. */
  async sentTo(uniform: string): Promise<UniformWrite[]> {
    return readUniformWrites(await this.codebase(), uniform);
  }

  /** Whether the C++ keeps a uniform's value within 0..1. Nothing, if no call that sets it is found. */
  async wrapping(uniform: string): Promise<{ wrapped: boolean; at: SourceLocation } | undefined> {
    return readWrapping(await this.codebase(), uniform);
  }

  private codebase(): Promise<Codebase> {
    return (this.code ??= Codebase.of(this.files));
  }

  private textureCode(): Promise<SamplingFacts> {
    return (this.samplingFacts ??= this.codebase().then(readSampling));
  }
}
