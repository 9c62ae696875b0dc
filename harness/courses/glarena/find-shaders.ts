import { posix } from "node:path";
import type { Stage } from "../../glsl/program.js";
import type { HandInFile } from "../../intake/hand-in.js";
import { codeOf, programNameOf, stageOf } from "../shader-files.js";
import { byName, SeveralCandidates } from "./candidates.js";

export type StageFiles = Partial<Record<Stage, HandInFile>>;

/** What a statement asks to be handed in. */
export interface ShaderBrief {
  /** The files are `<name>.vert` and so on. */
  name: string;
  stages: readonly Stage[];
  /** Tells this exercise from others by its code, without comments, when the files have another name. */
  looksLike?(code: string): boolean;
}

export interface Candidate {
  /** The folder and the name that its files share. */
  path: string;
  files: StageFiles;
}

export const endings: Record<Stage, string> = { vertex: "vert", geometry: "geom", fragment: "frag" };

function candidatesIn(files: readonly HandInFile[], name: string): Candidate[] {
  const groups = new Map<string, StageFiles>();
  for (const file of files) {
    const stage = stageOf(file);
    if (!stage) continue;
    const path = posix.join(posix.dirname(file.path), programNameOf(file.path));
    const group = groups.get(path) ?? {};
    if (!group[stage] || posix.basename(file.path) === `${name}.${endings[stage]}`) group[stage] = file;
    groups.set(path, group);
  }
  return [...groups].map(([path, files]) => ({ path, files }));
}

/** The candidates that carry the exercise's name or, if none does, come nearest to it. */
export function namedCandidates(files: readonly HandInFile[], { name }: ShaderBrief): Candidate[] {
  return byName(candidatesIn(files, name), name, ({ path }) => path);
}

function unnamedCandidates(files: readonly HandInFile[], brief: ShaderBrief): Candidate[] {
  const all = candidatesIn(files, brief.name);
  const alike = all.filter((candidate) => brief.looksLike?.(Object.values(candidate.files).map(codeOf).join("\n")));
  if (alike.length > 0) return alike;
  // A hand-in that is nothing but one such program can only be meant for this exercise.
  const stages = files.filter(({ path }) => !/\.(txt|test|json)$/i.test(path)).map(stageOf);
  const isAlone =
    stages.length <= brief.stages.length && stages.every((stage) => stage && brief.stages.includes(stage));
  return isAlone && new Set(stages).size === stages.length ? all : [];
}

/** A file whose name or folder differs from its partners' still belongs with them, if nothing else could. */
function completed(candidate: Candidate, files: readonly HandInFile[], brief: ShaderBrief): Candidate {
  const found: StageFiles = {};
  const loose = candidatesIn(files, brief.name).filter((other) => brief.stages.some((stage) => !other.files[stage]));
  for (const stage of brief.stages) {
    const others = loose.filter((other) => other.files[stage]);
    const near = others.filter(({ path }) => posix.dirname(path) === posix.dirname(candidate.path));
    const named = others.filter(({ path }) => posix.basename(path) === posix.basename(candidate.path));
    const file = candidate.files[stage] ?? [named, near].find((list) => list.length === 1)?.[0]!.files[stage];
    if (file) found[stage] = file;
  }
  return { path: candidate.path, files: found };
}

/** The exercise's shaders, wherever they are and whatever they are called. `pinned` is a candidate's path. */
export function findShaders(files: readonly HandInFile[], brief: ShaderBrief, pinned?: string): StageFiles | undefined {
  const chosen = candidatesIn(files, brief.name).filter(({ path }) => path === pinned);
  const found =
    [chosen, namedCandidates(files, brief)].find((list) => list.length > 0) ?? unnamedCandidates(files, brief);
  const candidates = found.map((candidate) => completed(candidate, files, brief));
  const size = (candidate: Candidate): number => Object.keys(candidate.files).length;
  const fullest = candidates.filter((candidate) => candidates.every((other) => size(other) <= size(candidate)));
  const codeIn = (candidate: Candidate): string =>
    Object.values(candidate.files)
      .flatMap((file) => codeOf(file).match(/\S+/g))
      .join(" ");
  if (new Set(fullest.map(codeIn)).size > 1) throw new SeveralCandidates(fullest.map(({ path }) => path));
  return fullest[0] && size(fullest[0]) > 0 ? fullest[0].files : undefined;
}
