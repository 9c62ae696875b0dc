import { posix } from "node:path";
import { HandInError, UnsupportedError } from "../../errors.js";
import { analyseShader } from "../../glsl/analyse.js";
import type { Shader } from "../../glsl/ast.js";
import { flowOf } from "../../glsl/flow/flow-of.js";
import type { Flow } from "../../glsl/flow/graph.js";
import { linkProgram } from "../../glsl/link.js";
import type { Program, Stage } from "../../glsl/program.js";
import type { HandInFile } from "../../intake/hand-in.js";
import { once } from "../../once.js";
import { codeOf, programNameOf, stageOf } from "../shader-files.js";
import type { SceneObject } from "./config/model.js";
import { fileFinder, sharedFolders, type FileFinder } from "./config/paths.js";
import type { Project } from "./config/project.js";

/** A fragment shader of a project, with the vertex shader that it runs behind. */
export class ShaderPair {
  readonly shaders = once((): [vertex: Shader, fragment: Shader] => {
    const fragment = this.analyse("fragment", this.fragment);
    if (!this.vertex)
      throw new UnsupportedError(`No vertex shader for ${this.fragment.path} was found, so it cannot be run.`);
    return [this.analyse("vertex", this.vertex), fragment];
  });
  readonly program: () => Program = once(() => linkProgram(this.shaders()));
  readonly flow: () => Flow = once(() => (this.program(), flowOf(...this.shaders())));

  /** The two shaders, and the files that they include. */
  readonly files = once((): HandInFile[] => {
    const files = new Set([this.vertex, this.fragment].filter((file) => file !== undefined));
    for (const file of files) {
      for (const [, name] of codeOf(file).matchAll(/#\s*include\s*["<]([^">\n]+)/g))
        files.add(this.find(name!, file.path) ?? file);
    }
    return [...files];
  });
  readonly code = once((): string => this.files().map(codeOf).join("\n"));

  constructor(
    readonly vertex: HandInFile | undefined,
    readonly fragment: HandInFile,
    /** The objects of the live scene that it draws. Undefined if the resource file does not list it. */
    readonly objects: readonly SceneObject[] | undefined,
    private readonly find: FileFinder,
  ) {}

  /** The same shaders with some of the fragment shader's text replaced. */
  programWith(fragmentText: string): Program {
    return linkProgram([
      this.shaders()[0],
      analyseShader({ stage: "fragment", path: this.fragment.path, text: fragmentText }),
    ]);
  }

  private analyse(stage: Stage, file: HandInFile): Shader {
    if (file.readable && codeOf(file).trim() === "") throw new HandInError(`${file.path} is empty.`);
    return analyseShader({ stage, path: file.path, text: file.text }, { include: this.find });
  }
}

const varyingsOf = (file: HandInFile): string[] =>
  [...codeOf(file).matchAll(/\b(?:varying|in|out)\s[^;(){}]*?(\w+)\s*;/g)].map(([, name]) => name!);

/** The vertex shader of the same name or, failing that, the nearest that declares the same varyings. */
function partnerOf(fragment: HandInFile, vertexShaders: readonly HandInFile[]): HandInFile | undefined {
  const nearestFirst = vertexShaders.toSorted(
    (a, b) => sharedFolders(b.path, fragment.path) - sharedFolders(a.path, fragment.path),
  );
  const beside = nearestFirst.filter(({ path }) => posix.dirname(path) === posix.dirname(fragment.path));
  return (
    nearestFirst.find(({ path }) => programNameOf(path) === programNameOf(fragment.path)) ??
    (beside.length === 1 ? beside[0] : undefined) ??
    nearestFirst.find((vertex) => varyingsOf(fragment).every((name) => varyingsOf(vertex).includes(name)))
  );
}

/** The pairs that the resource files list, and then those that only their names or contents suggest. */
export function shaderPairsOf(project: Project): ShaderPair[] {
  const find = fileFinder(project.files);
  const vertexShaders = project.files.filter((file) => stageOf(file) === "vertex");
  const objects = project.liveScenes.flatMap((scene) => scene.objects);
  const pairs = new Map<string, ShaderPair>();
  for (const { fragment, vertex: listed } of project.config.shaders) {
    if (!fragment) continue;
    const vertex = listed ?? partnerOf(fragment, vertexShaders);
    const drawn = objects.filter(({ shader }) => shader?.fragment === fragment && shader.vertex === listed);
    pairs.set(`${vertex?.path} ${fragment.path}`, new ShaderPair(vertex, fragment, drawn, find));
  }
  const listed = new Set([...pairs.values()].map(({ fragment }) => fragment));
  const unlisted = project.files.filter((file) => !listed.has(file) && stageOf(file) === "fragment");
  return [
    ...pairs.values(),
    ...unlisted.map((fragment) => new ShaderPair(partnerOf(fragment, vertexShaders), fragment, undefined, find)),
  ];
}
