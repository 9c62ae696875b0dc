import type { HandInFile } from "fragmark";
import { type SimulatedDraw, type SimulatedState, simulateApplication, type Simulation } from "fragmark/cpp-source";
import type { Scene } from "./scene.js";
import { type Drawn, type Frame, type State, type Trace, transparentIn } from "./trace.js";

type Role = "transparent" | "opaque" | "extra";

/** Such things have passes of their own, of which the handout says nothing. */
const extraName =
  /light|lamp|bulb|sun|moon|sky|background|particle|cross|hud|text(?!ur)|font|(^|[^a-z])g?ui|debug|overlay|quad|screen|menu|cursor|axis|axes|gizmo|weapon|gun|svetl|slunce/i;

function stateOf({
  blend,
  blendFactors: [source, destination],
  depthTest,
  depthAlwaysPasses,
  depthWrite,
  cull,
  cullFace,
}: SimulatedState): State {
  return {
    blend: blend ? { source, destination } : undefined,
    depthTest: depthTest ? (depthAlwaysPasses ? "ALWAYS" : "LESS") : undefined,
    depthWrite,
    cull: cull ? cullFace : undefined,
  } as State;
}

const passOf = ({ state }: SimulatedDraw): string => `${state.blend} ${state.depthWrite}`;

function sentAlpha({ uniforms }: SimulatedDraw): number | undefined {
  const sent = [...uniforms].findLast(
    ([name]) => /alpha|alfa|opacity|transparency/i.test(name) && !/thresh|cut|test|use|has/i.test(name),
  )?.[1];
  return typeof sent === "object" && sent.length === 1 ? sent[0] : undefined;
}

/** Whether the code does anything different with the transparent objects of a container than with the opaque ones. */
function tellsApart(draws: readonly SimulatedDraw[], scene: Scene): boolean {
  const [transparent, opaque] = [true, false].map((kind) =>
    draws.filter(({ object }) => scene.objects[object!]!.transparent === kind),
  );
  const manner = (own: readonly SimulatedDraw[]): string =>
    [...new Set(own.map((draw) => `${passOf(draw)} ${sentAlpha(draw)} ${draw.at.line}`))].join();
  const comesAfter = (a: readonly SimulatedDraw[], b: readonly SimulatedDraw[]): boolean =>
    draws.indexOf(a[0]!) > draws.indexOf(b.at(-1)!);
  return (
    transparent!.length !== opaque!.length ||
    manner(transparent!) !== manner(opaque!) ||
    comesAfter(transparent!, opaque!)
  );
}

/** Which draws of a frame are of transparent objects. What the code says comes first, and how it draws them last. */
function rolesIn(draws: readonly SimulatedDraw[], scene: Scene): Role[] {
  const flagged = ({ object }: SimulatedDraw): boolean => scene.objects[object!]!.transparent;
  const hasContainers = draws.some(({ object }) => object !== undefined);
  const said = draws.map((draw): Role | undefined => {
    const { source, object, transparent, primitive } = draw;
    if (/LINE|POINT/.test(primitive) || (extraName.test(source) && !transparent)) return "extra";
    const siblings = draws.filter((other) => other.source === source && other.object !== undefined);
    const alpha = sentAlpha(draw);
    const known =
      transparent ??
      (object !== undefined && tellsApart(siblings, scene) ? flagged(draw) : undefined) ??
      (alpha !== undefined && alpha > 0 && alpha < 1 ? true : undefined);
    // Such as a picture laid over the frame.
    if (
      known === undefined &&
      object === undefined &&
      hasContainers &&
      (!draw.state.depthTest || draw.state.depthAlwaysPasses) &&
      draws.some(({ state }) => state.depthTest)
    )
      return "extra";
    return known === undefined ? undefined : known ? "transparent" : "opaque";
  });

  const ordinary = draws.filter((_, index) => said[index] !== "extra");
  const looksTransparent = ({ state }: SimulatedDraw): boolean =>
    (state.blend && ordinary.some((other) => !other.state.blend)) ||
    (!state.depthWrite && ordinary.some((other) => other.state.depthWrite));
  const firstTransparent = said.indexOf("transparent");
  if (firstTransparent >= 0) {
    // One that is drawn as if it were transparent may well be.
    return draws.map(
      (draw, index) =>
        said[index] ?? (looksTransparent(draw) && (index > firstTransparent || draw.state.blend) ? "extra" : "opaque"),
    );
  }
  const hasPass = draws.some((draw, index) => !said[index] && index > 0 && looksTransparent(draw));
  return draws.map(
    (draw, index) =>
      said[index] ??
      ((hasPass ? index > 0 && looksTransparent(draw) : draw.object !== undefined && flagged(draw))
        ? "transparent"
        : "opaque"),
  );
}

function traceOf({ frames, ...rest }: Simulation, scene: Scene): Trace {
  let guessesTransparent = false;
  const remarks = new Set<string>();
  const converted = frames.map(({ clears, draws: all }, index): Frame => {
    // A shadow map's draws are left out, unless the whole scene goes through a frame buffer.
    const onScreen = all.some(({ offscreen, object }) => !offscreen && object !== undefined);
    const draws = all.filter(({ offscreen }) => !(onScreen && offscreen));
    const roles = rolesIn(draws, scene);
    // Transparency may lie in the textures alone. Then any blended draw shows the state that it meets.
    const blended = draws.findLastIndex(({ state }, place) => state.blend && roles[place] === "opaque");
    if (!roles.includes("transparent") && blended >= 0) [roles[blended], guessesTransparent] = ["transparent", true];
    const steps = draws.flatMap(({ source, object, state, at, primitive }, place): Drawn[] => {
      if (roles[place] !== "extra") {
        const name = object === undefined ? source : `item ${object + 1} of ${source}`;
        return [
          {
            kind: "draw",
            name,
            source,
            object,
            transparent: roles[place] === "transparent",
            state: stateOf(state),
            at,
          },
        ];
      }
      if (
        roles.slice(0, place).includes("transparent") &&
        state.depthTest &&
        state.depthWrite &&
        primitive.includes("TRIANGLE")
      )
        remarks.add(
          `${source} is drawn after the transparent objects, so it will cover those in front of it. It was taken for an extra, and costs nothing.`,
        );
      return [];
    });
    const cleared = clears.map(({ state, ...clear }) => ({ ...clear, kind: "clear" as const, state: stateOf(state) }));
    return { camera: scene.cameras[index]!, steps: [...cleared, ...steps] };
  });
  const uniforms = frames.at(-1)?.draws.findLast(({ object }) => object !== undefined) ?? frames.at(-1)?.draws.at(-1);
  return { ...rest, frames: converted, guessesTransparent, uniforms: uniforms?.uniforms, remarks: [...remarks] };
}

/** The likeliest way through an application, and then the others that also draw its scene. */
export async function readLoop(files: readonly HandInFile[], scene: Scene): Promise<Trace[]> {
  const [likeliest, ...others] = (await simulateApplication(files, scene)).map((simulation) =>
    traceOf(simulation, scene),
  );
  const sourcesOf = ({ frames }: Trace): Set<string> =>
    new Set(frames.flatMap(transparentIn).map(({ source }) => source));
  const isWhole = (trace: Trace): boolean =>
    trace.frames.every(({ steps }) => steps.some(({ kind }) => kind === "clear")) &&
    sourcesOf(trace).size > 0 &&
    sourcesOf(trace).size >= sourcesOf(likeliest!).size;
  return [likeliest!, ...others.filter(isWhole)];
}
