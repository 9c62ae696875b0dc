import type { HandInFile } from "../../../intake/hand-in.js";
import { Codebase, entryPoint } from "../codebase.js";
import { ownSources } from "../own-sources.js";
import { withoutComments } from "../preprocess.js";
import type { Site } from "../sites.js";
import { type Call, type FunctionDefinition, lastName, type Statement } from "../syntax.js";
import { Classes } from "./classes.js";
import { construct } from "./construct.js";
import { Effects } from "./effects.js";
import { invoke } from "./invoke.js";
import { type Application, Halt, Machine, mostSteps } from "./machine.js";
import type { ModelScene, Simulation } from "./outcome.js";

const mostForks = 24;
const signsOfTheWork = [/glDepthMask/, /GL_BLEND/, /sort\s*\(/, /GL_CULL_FACE/, /SwapBuffers/, /fog/i];

/** A repository may hold one copy of the application for each week. This keeps the copy that has come furthest. */
function furthestCopy(files: readonly HandInFile[]): HandInFile[] {
  const sources = ownSources(files);
  const progress = new Map(
    sources.map((file) => [file, signsOfTheWork.filter((sign) => sign.test(withoutComments(file.text))).length]),
  );
  const isOld = ({ path }: HandInFile): number => Number(/old|backup|zaloha|copy|kopie/i.test(path));
  const anchor = sources.toSorted(
    (a, b) => isOld(a) - isOld(b) || progress.get(b)! - progress.get(a)! || b.text.length - a.text.length,
  )[0];
  const folders = anchor?.path.split("/").slice(0, -1) ?? [];
  const nearness = ({ path }: HandInFile): number => {
    const parts = path.split("/").slice(0, -1);
    const shared = folders.findIndex((folder, index) => folder !== parts[index]);
    return (shared < 0 ? folders.length : shared) * 100 - parts.length;
  };
  const nameOf = ({ path }: HandInFile): string => path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const ranked = sources.toSorted(
    (a, b) => Number(b === anchor) - Number(a === anchor) || isOld(a) - isOld(b) || nearness(b) - nearness(a),
  );
  return ranked.filter((file) => ranked.find((other) => nameOf(other) === nameOf(file)) === file);
}

/** `main`, or if that was not handed in, the start-up methods and then the one with the frame loop. */
function entryPoints({ code, effects, classes }: Application): FunctionDefinition[] {
  const presents = (definition: FunctionDefinition): boolean => effects.ofFunction(definition).has("presents");
  const main = code
    .functionsMatching(/main\s*\(/i)
    .find((definition) => entryPoint.test(definition.name) && presents(definition));
  if (main) return [main];
  const looping = code.functionsMatching(/\b(while|for)\b/).filter(presents);
  const run = looping.find(({ text }) => text.includes("ShouldClose")) ?? looping[0];
  if (!run) return [];
  const starters = ["init", "Init", "initialize", "Initialize", "setup"].flatMap((name) =>
    classes.methods(run.owner ?? "", name),
  );
  return [...starters, run];
}

function simulateOnce(
  app: Application,
  entries: readonly FunctionDefinition[],
  flips: ReadonlySet<Statement>,
): Machine {
  const machine = new Machine(app, flips);
  try {
    for (const entry of entries)
      invoke(
        machine,
        entry,
        [],
        entry.owner ? construct(machine, { name: "", type: entry.owner }, undefined) : undefined,
      );
  } catch (error) {
    if (error instanceof RangeError)
      machine.doubt({ about: "anything", message: "the code is nested too deeply to follow" });
    else if (!(error instanceof Halt)) throw error;
  }
  return machine;
}

/** The calls that look as if they sorted objects by distance. */
function distanceSorts({ code }: Application): Site<Call>[] {
  const sorts = ["sort", "stable_sort"].flatMap((name) => code.callsTo(name));
  return sorts.filter(
    ({ inside }) =>
      /distance|length/.test(inside.text) && /transp|blend|draw/i.test(inside.text) && code.isUsed(inside),
  );
}

/** A call that looks like part of the drawing and that the simulation never came to: the way to it may have been missed. */
function missedCall(app: Application, { hasRun }: Machine): Site<Call> | undefined {
  const blends = app.code
    .callsTo("glEnable")
    .filter(({ node }) => node.args.some((given) => lastName(given) === "GL_BLEND"));
  return [distanceSorts(app), app.code.callsTo("glDepthMask"), blends]
    .filter((sites) => !sites.some(({ node }) => hasRun.has(node)))
    .flat()
    .find(({ inside }) => app.code.isUsed(inside));
}

const objectsDrawn = ({ frames }: Machine): number =>
  new Set(frames.at(-1)?.draws.flatMap(({ source, object }) => (object === undefined ? [] : `${source} ${object}`)))
    .size;

/**
 * Follows an application that cannot be built from its start through one frame for each camera, with the model scene
 * in place of its own. The first result is the likeliest course; the others each take one unknown condition the other way.
 */
export async function simulateApplication(files: readonly HandInFile[], scene: ModelScene): Promise<Simulation[]> {
  const code = await Codebase.of(furthestCopy(files));
  const app = { code, scene, classes: new Classes(code), effects: new Effects(code) };
  const entries = entryPoints(app);
  const variantsOf = (base: Machine): { machine: Machine; flipped: Simulation["flipped"] }[] =>
    [...base.forks]
      .filter(([fork]) => !base.flips.has(fork))
      .slice(-Math.min(mostForks, Math.ceil(mostSteps / base.steps)))
      .map(([fork, flipped]) => ({ machine: simulateOnce(app, entries, new Set([...base.flips, fork])), flipped }));

  let base = simulateOnce(app, entries, new Set());
  let variants = variantsOf(base);
  // The likeliest course may have shown only a menu.
  const better = objectsDrawn(base) === 0 && variants.find(({ machine }) => objectsDrawn(machine) > 0);
  if (better) variants = variantsOf((base = better.machine));
  const sortsSomething = code
    .functionsMatching(/sort\s*\(|map\s*<\s*(float|double)/)
    .some((definition) => code.isUsed(definition));
  const missed = missedCall(app, base)?.node;
  if (missed)
    base.doubt({
      about: "anything",
      message: `the way to the ${lastName(missed)} on line ${missed.at.line} was not found`,
      at: missed.at,
    });
  return [{ machine: base, flipped: undefined }, ...variants].map(
    ({ machine: { frames, sorts, doubts, gl }, flipped }) => ({
      frames,
      sorts,
      doubts,
      sortsSomething,
      tooEarly: gl.tooEarly,
      flipped,
    }),
  );
}
