import { bind, type Bound } from "../../binding/bind.js";
import type { Roles } from "../../binding/roles.js";
import { HandInError, UnsupportedError } from "../../errors.js";
import type { Flow } from "../../glsl/flow/graph.js";
import type { Bench } from "../../grading/exercise.js";
import type { BindingResult } from "../../grading/results.js";
import { missing } from "../../grading/verdict.js";
import type { HandInFile } from "../../intake/hand-in.js";
import type { Probed } from "../../render/probe.js";
import { stageOf } from "../shader-files.js";
import { choosePairs, isDesktop, type PairBrief } from "./choose-pairs.js";
import { Project } from "./config/project.js";
import { ProjectShaders, sampleDraw, type ProjectBinding, type Sample } from "./project-shaders.js";
import { shaderPairsOf, type ShaderPair } from "./shader-pairs.js";
import { backwardMatrices, positionsOf, vertexRoles, type VertexRole } from "./vertex-roles.js";
import { wordsSentTo } from "./wiring.js";

/** All that an exercise declares so that its work is found in a project and bound. */
export interface ProjectBrief<Name extends string> extends PairBrief {
  id: string;
  /** Besides the position, the uv and the matrices, which every exercise has. */
  roles: Roles<Name>;
  trial: {
    samples: readonly Sample<Name>[];
    /** As for `Trial` in the binding. */
    misfit(pixels: readonly Probed[], binding: ProjectBinding<Name>): number;
    isBlind(pixels: readonly Probed[]): boolean;
  };
}

/** A hand-in may hold a whole project for each exercise, in a folder of that name. */
function projectIn(files: readonly HandInFile[], id: string): Project {
  const inside = files.filter(({ path }) =>
    path
      .toLowerCase()
      .split("/")
      .slice(0, -1)
      .some((folder) => folder.replace(/\.zip$/, "") === id),
  );
  const isWhole = inside.some(stageOf) && inside.some(({ path }) => /\.(xml|txt|cpp)$/i.test(path));
  return new Project(isWhole ? inside : files);
}

/** A product that is written backwards is right after all if the C++ sends that one matrix transposed. */
async function expectOneLayout(flow: Flow, project: Project): Promise<void> {
  for (const { name } of project.hasCpp ? backwardMatrices(flow) : []) {
    const writes = await project.sentTo(name);
    if (writes.some(({ words, earlierWords }) => /transpos/i.test([...words, ...earlierWords].join())))
      throw new UnsupportedError(
        `${name} multiplies from the other side than the matrix of gl_Position, and the C++ seems to transpose it.`,
      );
  }
}

async function bindPair<Name extends string>(
  pair: ShaderPair,
  project: Project,
  brief: ProjectBrief<Name>,
  bench: Bench,
): Promise<Bound<Name | VertexRole>> {
  const flow = pair.flow();
  if (positionsOf(flow).length === 0)
    throw new HandInError(`${pair.vertex!.path} does not compute gl_Position from an attribute.`);
  await expectOneLayout(flow, project);
  const bound = await bind<Name | VertexRole>(
    {
      program: pair.program(),
      flow,
      roles: { ...vertexRoles, ...brief.roles },
      trial: { ...brief.trial, draws: (binding) => brief.trial.samples.map((sample) => sampleDraw(binding, sample)) },
      wordsSentTo: (player) => wordsSentTo(project, player),
    },
    bench,
  );
  if (bound.readings[0]!.pixels.some((pixel) => pixel)) return bound;
  bench.showBindings(bound.shown);
  if (!bound.readings[0]!.binding.has("projection") && !brief.shows(flow, pair.code()))
    throw new HandInError(`${pair.vertex!.path} uses no matrix, and ${pair.fragment.path} shows no attempt at this.`);
  throw new UnsupportedError(
    `${pair.vertex!.path} and ${pair.fragment.path} drew nothing, with any values that were tried.`,
  );
}

function filesBinding(pairs: readonly ShaderPair[], all: readonly ShaderPair[], isPinned: boolean): BindingResult {
  const { fragment, objects } = pairs[0]!;
  const rivals = pairs
    .slice(1)
    .map((pair) => pair.fragment.path)
    .join(" or ");
  const found = objects?.length ? "the scene file draws with it" : "its name and its content";
  return {
    role: "files",
    name: fragment.path,
    reason: isPinned ? "pinned" : pairs.length > 1 ? `it fits no better than ${rivals}` : found,
    certainty: isPinned ? "pinned" : pairs.length > 1 ? "unsure" : "sure",
    candidates: [...new Set([...pairs, ...all].map((pair) => pair.fragment.path))],
  };
}

async function readingsOf<Name extends string>(
  brief: ProjectBrief<Name>,
  bench: Bench,
): Promise<ProjectShaders<Name>[]> {
  const project = projectIn(bench.files, brief.id);
  const all = shaderPairsOf(project);
  const pinned = all.filter(({ fragment }) => fragment.path === bench.pins.files).slice(0, 1);
  const pairs = pinned.length > 0 ? pinned : choosePairs(all, brief);
  if (
    pairs.length === 0 &&
    project.objectsOf(undefined, brief.called).length === 0 &&
    !(brief.everywhereBut && project.fog)
  ) {
    missing(`No shaders for this exercise were found${all.length > 0 ? ` among ${all.length} fragment shaders` : ""}.`);
  }
  project.config.notes.forEach(bench.note);
  bench.showSources(...pairs.flatMap((pair) => pair.files()), ...project.config.files);
  if (pairs.length === 0)
    return [
      new ProjectShaders<Name>(
        project,
        undefined,
        new HandInError("No shaders for this exercise were handed in."),
        bench.gpu,
      ),
    ];

  bench.showBindings([filesBinding(pairs, all, pinned.length > 0)]);
  const readings: ProjectShaders<Name>[] = [];
  for (const pair of pairs) {
    try {
      const bound = await bindPair(pair, project, brief, bench);
      if (pair === pairs[0]) bench.showBindings(bound.shown);
      readings.push(
        ...bound.readings.map(({ binding }) => new ProjectShaders<Name>(project, pair, binding, bench.gpu)),
      );
    } catch (error) {
      if (!(error instanceof HandInError || error instanceof UnsupportedError)) throw error;
      readings.push(new ProjectShaders<Name>(project, pair, error, bench.gpu));
    }
  }
  return readings;
}

/** Finds and binds an exercise's shaders, and makes the rubric's work of them. Each reading that cannot be ruled out is graded. */
export async function openProject<Name extends string, Work>(
  brief: ProjectBrief<Name>,
  bench: Bench,
  workOf: (shaders: ProjectShaders<Name>) => Work,
): Promise<Work> {
  const [likeliest, ...others] = (await readingsOf(brief, bench)).map(workOf);
  for (const other of others) bench.alsoGrade(other);
  return likeliest!;
}

/** The project, if its config or a file's name says that it holds the exercise. Nothing is compiled. */
export function projectNaming(
  files: readonly HandInFile[],
  { id, called }: Pick<ProjectBrief<string>, "id" | "called">,
): { project: Project; named: boolean } {
  const project = projectIn(files, id);
  const isNamed = (pair: ShaderPair): boolean => !isDesktop(pair) && called.test(pair.fragment.path.split("/").at(-1)!);
  const isTyped = project.liveScenes.some(({ objects }) => objects.some(({ type }) => called.test(type ?? "")));
  return { project, named: isTyped || shaderPairsOf(project).some(isNamed) };
}
