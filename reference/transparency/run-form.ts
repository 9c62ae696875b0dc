import type { HandInFile } from "fragmark";
import { compileCpp, type CppProgram, drawState } from "fragmark/cpp";
import { sceneFramework } from "fragmark/tul";
import type { Scene } from "./scene.js";
import type { Frame, Trace } from "./trace.js";

export const compileLoop = (source: HandInFile, files: readonly HandInFile[]): Promise<CppProgram> =>
  compileCpp(sceneFramework, [source], files);

/** Calls `init`, and then `drawFrame` for each of the scene's cameras. */
export async function runLoop(program: CppProgram, { objects, cameras, fogColour }: Scene): Promise<Trace> {
  const { traces } = await program.run([
    ...objects.map(({ position, transparent }) => ({ entry: "addObject", args: [...position, Number(transparent)] })),
    { entry: "start", args: fogColour },
    ...cameras.map(({ position }) => ({ entry: "frame", args: position })),
  ]);
  const frames = traces.slice(-cameras.length).map(({ events }, index): Frame => {
    const steps = events.flatMap<Frame["steps"][number]>((event) => {
      const [state, at] = [drawState(event.state), event.at];
      if (event.kind === "clear")
        return {
          kind: "clear",
          colour: event.colour ? event.state.clearColour : undefined,
          depth: event.depth,
          state,
          at,
        };
      const drawn = objects[event.object ?? -1];
      return drawn
        ? {
            kind: "draw",
            name: `the ${drawn.name}`,
            source: "objects",
            object: event.object,
            transparent: drawn.transparent,
            state,
            at,
          }
        : [];
    });
    return { camera: cameras[index]!, steps };
  });
  return { frames };
}
