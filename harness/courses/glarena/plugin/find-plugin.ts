import { posix } from "node:path";
import { resolveIncludes } from "../../../cpp/includes.js";
import type { HandInFile } from "../../../intake/hand-in.js";
import { codeOf } from "../../shader-files.js";
import { byName, SeveralCandidates } from "../candidates.js";

export interface PluginBrief {
  /** The files are `<name>.cpp`, `<name>.h` and `<name>.pro`. */
  name: string;
  /** Tells this plugin from others by its code, without comments, when the files have another name. */
  looksLike?(code: string): boolean;
}

export interface PluginFiles {
  /** The plugin's own comes first. */
  sources: HandInFile[];
  headers: HandInFile[];
  project?: HandInFile;
}

/** What the viewer provides. A copy in the hand-in is not the student's work. */
export const viewerHeaders: readonly string[] = [
  ...["plugin.h", "basicplugin.h", "glwidget.h", "scene.h", "camera.h", "object.h"],
  ...["face.h", "vertex.h", "box.h", "point.h", "vector.h", "core_global.h"],
];

const isSource = ({ path }: HandInFile): boolean => /\.(cpp|cc|cxx|c\+\+|c)$/i.test(path);
const stemOf = (path: string): string => path.replace(/\.[^./]+$/, "");
const hasStemOf = (a: HandInFile, b: HandInFile): boolean =>
  stemOf(a.path).toLowerCase() === stemOf(b.path).toLowerCase();
const definesHooks = (file: HandInFile): boolean => /\b(onPluginLoad|paintGL|preFrame)\s*\(/.test(codeOf(file));

export function namedPlugins(files: readonly HandInFile[], { name }: PluginBrief): HandInFile[] {
  const isCalledSo = ({ path }: HandInFile): boolean =>
    posix.basename(stemOf(path)).toLowerCase() === name.toLowerCase();
  const sources = files.filter(isSource);
  const plugins = (named: HandInFile[]): HandInFile[] => named.filter((file) => isCalledSo(file) || definesHooks(file));
  return plugins(byName(sources, name, ({ path }) => stemOf(path)));
}

function unnamedPlugins(files: readonly HandInFile[], brief: PluginBrief): HandInFile[] {
  const plugins = files.filter((file) => isSource(file) && definesHooks(file));
  return plugins.length === 1 ? plugins : plugins.filter((file) => brief.looksLike?.(codeOf(file)));
}

/** An abandoned attempt may have the right name, and the finished one a name like it. */
function withRivals(named: HandInFile[], files: readonly HandInFile[], brief: PluginBrief): HandInFile[] {
  const looksLike = (file: HandInFile): boolean => brief.looksLike?.(codeOf(file)) ?? false;
  if (named.some(looksLike)) return named;
  return [
    ...named,
    ...namedPlugins(
      files.filter((file) => isSource(file) && looksLike(file)),
      brief,
    ),
  ];
}

/** qmake would compile the whole folder, but a hand-in's folder often holds other exercises and stale copies too. */
function withCompanions(main: HandInFile, files: readonly HandInFile[]): PluginFiles {
  const beside = files.filter(({ path }) => posix.dirname(path) === posix.dirname(main.path));
  const projects = beside.filter(({ path }) => /\.pro$/i.test(path));
  const project = projects.find((file) => hasStemOf(file, main)) ?? projects[0];
  const headersOf = (sources: HandInFile[]): HandInFile[] => {
    const reached = resolveIncludes(
      sources.filter(({ readable }) => readable),
      files,
      viewerHeaders,
    ).files;
    return files.filter((file) => !sources.includes(file) && reached.some(({ path }) => path === file.path));
  };
  const included = headersOf([main]);
  const hooksIn = (file: HandInFile): string[] => codeOf(file).match(/::\s*(onPluginLoad|paintGL)\b/g) ?? [];
  const companions = files.filter((file) => {
    if (file === main || !isSource(file) || included.includes(file)) return false;
    if (hooksIn(file).some((hook) => hooksIn(main).includes(hook))) return false;
    if (included.some((header) => hasStemOf(header, file))) return true;
    if (!beside.includes(file)) return false;
    const isListed = project?.readable && project.text.split(/\s+/).includes(posix.basename(file.path));
    return isListed || headersOf([file]).some((header) => included.includes(header));
  });
  const sources = [main, ...companions];
  const ownHeader = beside.filter((file) => /\.h\w*$/i.test(file.path) && hasStemOf(file, main));
  return { sources, headers: [...new Set([...ownHeader, ...headersOf(sources)])], project };
}

/** The plugin's files, wherever they are and whatever they are called. `pinned` is its source's path, less the ending. */
export function findPlugin(files: readonly HandInFile[], brief: PluginBrief, pinned?: string): PluginFiles | undefined {
  const chosen = files.filter((file) => isSource(file) && stemOf(file.path) === pinned);
  const named = withRivals(namedPlugins(files, brief), files, brief);
  const found = [chosen, named].find((list) => list.length > 0) ?? unnamedPlugins(files, brief);
  if (new Set(found.map((file) => codeOf(file).replace(/\s+/g, " "))).size > 1) {
    throw new SeveralCandidates(found.map(({ path }) => stemOf(path)));
  }
  const size = ({ headers, project }: PluginFiles): number => headers.length + Number(project !== undefined);
  return found.map((main) => withCompanions(main, files)).sort((a, b) => size(b) - size(a))[0];
}
