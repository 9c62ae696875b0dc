import { posix } from "node:path";
import { HandInError } from "../../errors.js";
import { analyseShader } from "../../glsl/analyse.js";
import type { Shader, Variable } from "../../glsl/ast.js";
import { linkProgram } from "../../glsl/link.js";
import type { Program, Stage } from "../../glsl/program.js";
import type { Bench, Exercise } from "../../grading/exercise.js";
import { fail, missing } from "../../grading/verdict.js";
import { once } from "../../once.js";
import type { DrawList } from "../../render/draw-list.js";
import { codeOf } from "../shader-files.js";
import { withFilesBinding } from "./candidates.js";
import { endings, findShaders, namedCandidates, type ShaderBrief, type StageFiles } from "./find-shaders.js";
import { viewerFrame, type ViewerScene } from "./frame.js";
import { viewerUniformNames, type Uniforms } from "./uniforms.js";

/** A hand-in of shaders for the GLarena viewer. Each is compiled when first asked for. */
export class ViewerShaders {
  readonly program: () => Program = once(() => linkProgram(this.brief.stages.map((stage) => this.shader(stage))));

  constructor(
    private readonly brief: ShaderBrief,
    readonly files: StageFiles,
  ) {}

  has(stage: Stage): boolean {
    return this.files[stage] !== undefined;
  }

  shader(stage: Stage): Shader {
    const file = this.files[stage];
    if (!file) throw new HandInError(`${this.brief.name}.${endings[stage]} was not handed in.`);
    if (file.readable && codeOf(file).trim() === "") throw new HandInError(`${file.path} is empty.`);
    return analyseShader({ stage, path: file.path, text: file.text });
  }

  /** The uniforms of the shaders that were handed in. One that two stages declare comes twice. */
  uniforms(): Variable[] {
    const shaders = this.brief.stages.filter((stage) => this.has(stage)).map((stage) => this.shader(stage));
    return shaders.flatMap(({ globals }) => globals.filter(({ storage }) => storage === "uniform"));
  }

  /** The uniforms that the viewer does not provide. */
  ownUniforms(): Variable[] {
    return this.uniforms().filter(({ name }) => !viewerUniformNames.has(name));
  }

  frame(scene: ViewerScene, uniforms?: Uniforms): DrawList {
    return viewerFrame(this.program(), scene, uniforms);
  }

  /** Fails unless the files, and the uniforms given with their types, are named as the statement says. */
  expectIdentifiers(uniformTypes: Readonly<Record<string, string>>): string {
    const fileNames = this.brief.stages.map((stage) => `${this.brief.name}.${endings[stage]}`);
    const wrongFiles = this.brief.stages.flatMap((stage, index) => {
      const found = this.files[stage] && posix.basename(this.files[stage].path);
      if (found === fileNames[index]) return [];
      return found ? `${found} must be called ${fileNames[index]}.` : `${fileNames[index]} was not handed in.`;
    });
    if (wrongFiles.length > 0) fail(wrongFiles.join(" "), { mistake: "A file is missing or misnamed" });

    const declarations = Object.entries(uniformTypes).map(([name, type]) => `uniform ${type} ${name}`);
    const spelled = ({ type, name }: Variable): string => `uniform ${type.name} ${name}`;
    const absent = declarations.filter((wanted) => !this.uniforms().some((uniform) => spelled(uniform) === wanted));
    if (absent.length === 0) return `Found ${[...fileNames, ...declarations].join(", ")}.`;
    const others = this.ownUniforms().filter((uniform) => !declarations.includes(spelled(uniform)));
    const instead = others.length > 0 ? ` Found instead: ${[...new Set(others.map(spelled))].join(", ")}.` : "";
    return fail(`Not declared: ${absent.join(", ")}.${instead}`, {
      mistake: "A uniform is missing or misnamed",
      lines: others.map(({ at }) => at),
    });
  }
}

function open(brief: ShaderBrief, bench: Bench): ViewerShaders {
  const expected = brief.stages.map((stage) => `${brief.name}.${endings[stage]}`).join(", ");
  const found =
    withFilesBinding(bench, (pinned) => findShaders(bench.files, brief, pinned)) ??
    missing(`No shaders for this exercise were found (${expected}).`);
  bench.showSources(...Object.values(found));
  return new ViewerShaders(brief, found);
}

/** How a GLarena shader exercise recognises and opens its hand-ins. */
export function viewerShaders(
  brief: ShaderBrief,
): Pick<Exercise<ViewerShaders>, "recognises"> & { open(bench: Bench): ViewerShaders } {
  return { recognises: (files) => namedCandidates(files, brief).length > 0, open: (bench) => open(brief, bench) };
}
