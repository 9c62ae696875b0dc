import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import type { DriverCall, Framework } from "../../../cpp/framework.js";
import { drawStep } from "../../../cpp/playback.js";
import { compileCpp } from "../../../cpp/program.js";
import type { RecordedDraw, Recording, Trace } from "../../../cpp/recording.js";
import { Codebase } from "../../../cpp/source/codebase.js";
import { liveCode, withoutComments } from "../../../cpp/source/preprocess.js";
import { HandInError } from "../../../errors.js";
import type { Bench, Exercise } from "../../../grading/exercise.js";
import { fail, missing } from "../../../grading/verdict.js";
import type { HandInFile } from "../../../intake/hand-in.js";
import { once } from "../../../once.js";
import type { Draw } from "../../../render/draw-list.js";
import type { Mesh } from "../../../scene/mesh.js";
import { codeOf } from "../../shader-files.js";
import type { Orbit } from "../camera.js";
import { withFilesBinding } from "../candidates.js";
import { attributeNames, meshDraw } from "../frame.js";
import { findPlugin, namedPlugins, type PluginBrief, type PluginFiles, viewerHeaders } from "./find-plugin.js";

export const pluginFramework: Framework = {
  name: "glarena",
  standard: "c++17",
  libraries: ["qt"],
  folder: fileURLToPath(new URL("framework", import.meta.url)),
  prelude: "plugin.h",
  headers: viewerHeaders,
  realNames: ["Plugin", "GLWidget", "Scene", "Object", "Face", "Vertex", "Box", "Camera", "Material", "Materials"],
};

/** The objects that the viewer holds when the plugin loads, and a camera for each frame that it then paints. */
export interface PluginSession {
  meshes: readonly Mesh[];
  size: readonly [width: number, height: number];
  cameras: readonly Omit<Orbit, "roll">[];
}

export interface PaintedSession extends Recording {
  /** One for each camera. */
  frames: Trace[];
}

function scriptOf({ meshes, size, cameras }: PluginSession): DriverCall[] {
  return [
    ...meshes.map(({ positions, normals, uvs, indices }) => ({
      entry: "addObject",
      args: [positions.length / 3, positions, normals, uvs, indices.length, indices],
    })),
    { entry: "loadPlugin", args: size },
    ...cameras.map(({ pitch = 0, yaw = 0, distance = 2 }) => ({ entry: "paint", args: [pitch, yaw, distance] })),
  ];
}

/** A recorded draw as a step of a draw list, or nothing if no program was bound. */
export function pluginDraw(draw: RecordedDraw, { meshes }: PluginSession): Draw | undefined {
  return drawStep(draw, (object, program) => {
    // An attribute with neither a location nor one of the viewer's names gets its place in the shader, as in Mesa.
    const attributes = program.attributes.map((attribute, index) =>
      attributeNames.includes(attribute.name) ? attribute : { ...attribute, location: attribute.location ?? index },
    );
    return meshDraw({ ...program, attributes }, meshes[object]!, {}, {});
  });
}

/** A hand-in of a plugin for the GLarena viewer. It is compiled when first run. */
export class ViewerPlugin {
  private readonly program = once(() => {
    const main = this.files.sources[0]!;
    if (main.readable && codeOf(main).trim() === "") throw new HandInError(`${main.path} is empty.`);
    return compileCpp(pluginFramework, this.files.sources, this.handIn);
  });

  constructor(
    private readonly brief: PluginBrief,
    readonly files: PluginFiles,
    private readonly handIn: readonly HandInFile[],
  ) {}

  async paint(session: PluginSession): Promise<PaintedSession> {
    const recording = await (await this.program()).run(scriptOf(session));
    return { ...recording, frames: recording.traces.slice(-session.cameras.length) };
  }

  /** The C++ files with a `main` in their strings, sources first. */
  filesWithGlsl(): HandInFile[] {
    return this.filesMatching(/\bmain\b/);
  }

  /** Whether the code matches, outside its comments. For a plugin that cannot be run. */
  mentions(pattern: RegExp): boolean {
    return this.filesMatching(pattern).length > 0;
  }

  private filesMatching(pattern: RegExp): HandInFile[] {
    return [...this.files.sources, ...this.files.headers].filter(
      (file) => file.readable && pattern.test(withoutComments(file.text)),
    );
  }

  /** Fails unless the three files are named as the statement says, and the functions are defined. */
  async expectIdentifiers(functions: readonly string[]): Promise<string> {
    const { sources, headers, project } = this.files;
    const found = { cpp: sources, h: headers, pro: project ? [project] : [] };
    const wrongFiles = Object.entries(found).flatMap(([ending, files]) => {
      const [wanted, names] = [`${this.brief.name}.${ending}`, files.map(({ path }) => posix.basename(path))];
      if (names.includes(wanted)) return [];
      return names[0] ? `${names[0]} must be called ${wanted}.` : `${wanted} was not handed in.`;
    });
    if (wrongFiles.length > 0) fail(wrongFiles.join(" "), { mistake: "A file is missing or misnamed" });

    const code = await Codebase.of([...sources, ...headers]);
    // The parser does not know Qt's macros, and can lose a method that is defined after them inside the class.
    const isSpelledOut = (name: string): boolean =>
      code.files.some(({ text }) =>
        new RegExp(`\\b${name}\\s*\\([^()]*\\)[\\w\\s]*{`).test(liveCode(text, () => undefined)),
      );
    const absent = functions.filter((name) => code.functionsNamed(name).length === 0 && !isSpelledOut(name));
    if (absent.length > 0) fail(`Not defined: ${absent.join(", ")}.`, { mistake: "A function is missing or misnamed" });
    return `Found ${[...Object.keys(found).map((ending) => `${this.brief.name}.${ending}`), ...functions].join(", ")}.`;
  }
}

/** How a GLarena plugin exercise recognises and opens its hand-ins. */
export function viewerPlugin(brief: PluginBrief): Pick<Exercise, "recognises"> & { open(bench: Bench): ViewerPlugin } {
  return {
    recognises: (files) => namedPlugins(files, brief).length > 0,
    open(bench) {
      const found =
        withFilesBinding(bench, (pinned) => findPlugin(bench.files, brief, pinned)) ??
        missing(`No plugin for this exercise was found (${brief.name}.cpp).`);
      bench.showSources(...found.sources, ...found.headers, ...(found.project ? [found.project] : []));
      return new ViewerPlugin(brief, found, bench.files);
    },
  };
}
