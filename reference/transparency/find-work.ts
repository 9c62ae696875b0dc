import { posix } from "node:path";
import type { HandInFile } from "fragmark";
import { ownSources, withoutComments } from "fragmark/cpp-source";
import { codeOf, programNameOf, stageOf } from "fragmark/glsl";
import { fogWord } from "./fog-shader.js";

const nameOf = ({ path }: HandInFile): string => posix.basename(path).toLowerCase();
const liveText = (file: HandInFile): string => withoutComments(file.text);
const opensWindow = /glfwCreateWindow|SwapBuffers|SDL_GL_SwapWindow/;

/** The starter form's C++, whatever it is called. Of a worked copy and an untouched one, it is the worked one. */
export function starterSource(files: readonly HandInFile[]): HandInFile | undefined {
  const sources = ownSources(files).filter(({ path }) => /\.c\w*$/i.test(path));
  const defines = (file: HandInFile): boolean =>
    /\bvoid\s+drawFrame\s*\([^)]*\bObject\b[^)]*\bCamera\b/.test(file.text);
  const isNamedSo = (file: HandInFile): boolean => nameOf(file) === "transparency.cpp";
  const found = sources.some(defines) || isApplication(files) ? sources.filter(defines) : sources.filter(isNamedSo);
  const progress = (file: HandInFile): number =>
    2 * Number(liveText(file).includes("GL_BLEND")) + Number(isNamedSo(file));
  return found.sort((a, b) => progress(b) - progress(a))[0];
}

export const isApplication = (files: readonly HandInFile[]): boolean =>
  ownSources(files).some(({ text }) => opensWindow.test(text));

export function recognises(files: readonly HandInFile[]): boolean {
  const holds = (pattern: RegExp): boolean => ownSources(files).some(({ text }) => pattern.test(text));
  const isGameloft = files.some((file) => /^(scenemanager.*\.xml|_?sm\d*\.(txt|json))$/.test(nameOf(file)));
  return (
    starterSource(files) !== undefined ||
    (!isGameloft && holds(/glfwCreateWindow/) && holds(/GL_BLEND/) && holds(/transparen|pr[uů]hled/i))
  );
}

const shadersOf = (files: readonly HandInFile[], stage: string): HandInFile[] =>
  files.filter((file) => stageOf(file) === stage);

export function starterShader(files: readonly HandInFile[], source?: HandInFile): HandInFile | undefined {
  const fit = (file: HandInFile): number =>
    2 * Number(programNameOf(file.path) === "fog") +
    Number(source !== undefined && posix.dirname(file.path) === posix.dirname(source.path)) +
    Number(/\bfog_color\b/.test(codeOf(file)));
  return shadersOf(files, "fragment")
    .filter((file) => fit(file) > 0 && (source || /\bin\s+vec4\s+color\b/.test(codeOf(file))))
    .sort((a, b) => fit(b) - fit(a))[0];
}

export interface FogShaders {
  fragment: HandInFile;
  /** Those that it may go with, the likeliest first. */
  vertices: HandInFile[];
  /** False if the C++ loads other shaders by name, and not this one. */
  loaded: boolean;
}

/** An application's fragment shaders that look as if they had fog. */
export function applicationFogShaders(files: readonly HandInFile[]): FogShaders[] {
  const cpp = ownSources(files).map(liveText).join("\n").toLowerCase();
  const isLoaded = (file: HandInFile): boolean =>
    cpp.includes(`${nameOf(file)}"`) || cpp.includes(`${nameOf(file).replace(/\.\w+$/, "")}"`);
  const fragments = shadersOf(files, "fragment");
  const loadsByName = fragments.some((file) => cpp.includes(`${nameOf(file)}"`));
  const hasFog = (code: string): boolean =>
    fogWord.test(code) || (/gl_FragCoord\s*\.\s*[zw]/.test(code) && /\bmix\b/.test(code));
  return fragments
    .filter((file) => hasFog(codeOf(file)))
    .map((fragment) => {
      const mention = cpp.indexOf(nameOf(fragment));
      const beside = mention < 0 ? "" : cpp.slice(Math.max(0, mention - 120), mention);
      const fit = (vertex: HandInFile): number =>
        4 * Number(beside.includes(nameOf(vertex))) +
        2 * Number(programNameOf(vertex.path) === programNameOf(fragment.path)) +
        Number(posix.dirname(vertex.path) === posix.dirname(fragment.path));
      return {
        fragment,
        vertices: shadersOf(files, "vertex")
          .sort((a, b) => fit(b) - fit(a))
          .slice(0, 4),
        loaded: !loadsByName || isLoaded(fragment),
      };
    })
    .sort((a, b) => Number(b.loaded) - Number(a.loaded) || b.fragment.text.length - a.fragment.text.length);
}

export function hasInlineFog(files: readonly HandInFile[]): boolean {
  return ownSources(files).some(({ text }) => /"[^"]*#version/.test(text) && fogWord.test(withoutComments(text)));
}

/** Order-independent transparency leaves these words in its shaders. */
export function usesOit(files: readonly HandInFile[]): boolean {
  return shadersOf(files, "fragment").some((file) =>
    /reveal|\boit|_oit|depth_?peel|imageAtomicExchange/i.test(codeOf(file)),
  );
}
