import { type Explanation, figure } from "fragmark";
import { distance } from "fragmark/scene";
import type { Scene } from "./scene.js";
import {
  clearsOf,
  type Drawn,
  drawsOf,
  type Frame,
  onOrOff,
  opaqueIn,
  type Place,
  testsDepth,
  type Trace,
  transparentIn,
  writesDepth,
} from "./trace.js";

/** What was measured. It is a fault if it names a `mistake`. */
export interface Finding extends Explanation {
  message: string;
  /** What a fault still earns. */
  points?: number;
  /** Something was not seen to happen. Reading, unlike running, may have overlooked it. */
  absence?: boolean;
}

export type LoopCheck = (trace: Trace, scene: Scene) => Finding;

const linesOf = (...steps: readonly { at?: Place }[]): Place[] => steps.flatMap(({ at }) => at ?? []);

/** The first draw that matches, and the words that lead a message about it. */
function firstOf(
  trace: Trace,
  pick: (frame: Frame) => Drawn[],
  matches: (draw: Drawn) => unknown,
): (Drawn & { lead: string }) | undefined {
  const draws = trace.frames.flatMap((frame, index) =>
    pick(frame).map((draw) => ({ ...draw, lead: `In frame ${index + 1}, ${draw.name} is drawn` })),
  );
  return draws.find(matches);
}

function tooEarlyHint({ tooEarly = [] }: Trace, word: string): string | undefined {
  const early = tooEarly.find(({ call }) => call.includes(word));
  return early && `${early.call} on line ${early.at.line} comes before the window is created, so it has no effect.`;
}

export const opaqueFirst: LoopCheck = ({ frames, sorts }, { objects }) => {
  for (const [index, frame] of frames.entries()) {
    const draws = drawsOf(frame);
    const early = draws.find(({ transparent }) => transparent)!;
    const late = draws.slice(draws.indexOf(early)).find(({ transparent }) => !transparent);
    if (late) {
      const message = `In frame ${index + 1}, ${late.name}, which is opaque, is drawn after ${early.name}, which is transparent.`;
      return { message, mistake: "Opaque objects are drawn after transparent ones", lines: linesOf(early, late) };
    }
    // Only a loop that was run is known to have been given the scene's opaque objects.
    const lost = objects.find(
      ({ transparent }, object) => !transparent && !draws.some((draw) => draw.object === object),
    );
    if (sorts ? opaqueIn(frame).length === 0 : lost)
      return {
        message: `In frame ${index + 1}, ${sorts ? "no opaque object is" : `the ${lost!.name} is never`} drawn.`,
        mistake: "Opaque objects are not drawn",
        absence: true,
      };
  }
  return { message: "In both frames, every opaque object is drawn before the first transparent one." };
};

/** The distances of each container's transparent objects, in the order in which they are drawn. */
function distancesIn(frame: Frame, { objects }: Scene): number[][] {
  const draws = transparentIn(frame).filter(({ object }) => object !== undefined);
  return [...new Set(draws.map(({ source }) => source))].map((source) =>
    draws
      .filter((draw) => draw.source === source)
      // Back faces and then front faces are one visit to the object.
      .filter(
        (draw, index, own) => draw.object !== own[index - 1]?.object || draw.state.cull === own[index - 1]?.state.cull,
      )
      .map(({ object }) => distance(objects[object!]!.position, frame.camera.position)),
  );
}

export const farToNear: LoopCheck = (trace, scene) => {
  const frames = trace.frames.map((frame) => distancesIn(frame, scene));
  const first = transparentIn(trace.frames[0]!)[0]!;
  const lines = trace.sorts?.length ? [...trace.sorts] : linesOf(first);
  if (frames[0]!.length === 0)
    return {
      message: `Transparent objects such as ${first.name} are drawn in a fixed order, wherever the camera is.`,
      mistake: "Transparent objects are not sorted",
      lines,
    };

  const runs = (list: readonly number[], sign: number): boolean =>
    list.every((value, index) => index === 0 || sign * (list[index - 1]! - value) >= 0);
  const listed = (list: readonly number[]): string =>
    list
      .slice(0, 10)
      .map((value) => figure(value, 1))
      .join(", ");
  const wrongFrame = frames.findIndex((lists) => !lists.every((list) => runs(list, 1)));
  if (wrongFrame >= 0) {
    const list = frames[wrongFrame]!.find((own) => !runs(own, 1))!;
    const message = `In frame ${wrongFrame + 1}, transparent objects are drawn at distances ${listed(list)} from the camera; expected far to near.`;
    const orderIn = (frame: Frame): string =>
      transparentIn(frame)
        .map(({ object }) => object)
        .join();
    if (frames.every((lists) => lists.every((own) => runs(own, -1))))
      return {
        message,
        mistake: "Transparent objects are sorted near to far",
        hint: "The comparison is the wrong way round: the farthest must come first.",
        lines,
      };
    if (orderIn(trace.frames[0]!) !== orderIn(trace.frames[1]!) || (wrongFrame === 0 && trace.sorts?.length))
      return { message, mistake: "Transparent objects are sorted by something other than distance", lines };
    return wrongFrame === 0
      ? {
          message,
          mistake: "Transparent objects are not sorted by distance",
          hint: "The order is the same wherever the camera is.",
          lines,
        }
      : {
          message,
          mistake: "The order is not renewed when the camera moves",
          hint: "The order suits the first camera only. Sort in every frame, by the distance from where the camera is then.",
          lines,
        };
  }

  const expected = scene.objects.filter(({ transparent }) => transparent).length;
  for (const [index, lists] of frames.entries()) {
    const short = lists.find((list) => new Set(list).size < expected);
    if (short)
      return {
        message: `In frame ${index + 1}, only ${new Set(short).size} of the ${expected} transparent objects are drawn.`,
        mistake: "Some transparent objects are not drawn",
        absence: true,
        lines,
      };
    if (lists.flat().length > frames[0]!.flat().length || (!trace.sorts && lists.flat().length > expected)) {
      const hint = index > 0 ? "Is the list of transparent objects emptied between frames?" : undefined;
      return {
        message: `In frame ${index + 1}, transparent objects are drawn more than once.`,
        mistake: "Transparent objects are drawn more than once",
        hint,
        points: 1,
        lines,
      };
    }
  }
  return {
    message: `Transparent objects are drawn at distances ${listed(frames[0]![0]!)}, and after the camera moves at ${listed(frames[1]?.[0] ?? [])}.`,
  };
};

export const blending: LoopCheck = (trace) => {
  const unblended = firstOf(trace, transparentIn, ({ state }) => !state.blend);
  if (unblended)
    return {
      message: `${unblended.lead} with blending off.`,
      mistake: "Blending is off for transparent objects",
      hint: tooEarlyHint(trace, "GL_BLEND"),
      lines: linesOf(unblended),
    };
  const odd = firstOf(
    trace,
    transparentIn,
    ({ state: { blend } }) => blend!.source !== "SRC_ALPHA" || blend!.destination !== "ONE_MINUS_SRC_ALPHA",
  );
  if (odd) {
    const { source, destination } = odd.state.blend!;
    const hint =
      tooEarlyHint(trace, "glBlendFunc") ??
      (destination === "ZERO" ? "These are OpenGL's defaults: call glBlendFunc." : undefined);
    return {
      message: `${odd.lead} with the factors ${source}, ${destination}; expected SRC_ALPHA, ONE_MINUS_SRC_ALPHA.`,
      mistake: "Wrong blend factors",
      hint,
      lines: linesOf(odd),
    };
  }
  // Blending that is on in one frame only was left on, which `restore` judges.
  const blended = trace.frames.map((frame) => opaqueIn(frame).find(({ state }) => state.blend));
  if (blended.every(Boolean))
    return {
      message: `Blending is on for opaque objects too, such as ${blended[0]!.name}.`,
      mistake: "Blending is on for opaque objects",
      points: 0.5,
      lines: linesOf(blended[0]!),
    };
  return {
    message: "Blending is on for transparent objects, with SRC_ALPHA, ONE_MINUS_SRC_ALPHA, and off for opaque ones.",
  };
};

export const depthMask: LoopCheck = (trace) => {
  const writing = firstOf(trace, transparentIn, ({ state }) => writesDepth(state) && state.depthTest);
  if (writing)
    return {
      message: `${writing.lead} with depth writing on.`,
      mistake: "Transparent objects write depth",
      lines: linesOf(writing),
    };
  const untested = firstOf(trace, transparentIn, ({ state }) => !testsDepth(state));
  if (untested) {
    const hint =
      tooEarlyHint(trace, "GL_DEPTH_TEST") ?? "Keep the test, and stop the writing with glDepthMask(GL_FALSE).";
    return {
      message: `${untested.lead} with the depth test ${untested.state.depthTest ?? "off"}.`,
      mistake: "Transparent objects are not depth-tested",
      hint,
      lines: linesOf(untested),
    };
  }
  const unwritten = trace.frames.map((frame) =>
    opaqueIn(frame).filter(({ state }) => !writesDepth(state) || !state.depthTest),
  );
  if (unwritten.every((draws) => draws.some(({ object }) => object !== undefined)))
    return {
      message: "Opaque objects leave no depth for transparent ones to be tested against.",
      mistake: "Opaque objects do not write depth",
      lines: linesOf(unwritten[0]![0]!),
    };
  return { message: "Transparent objects are tested against the depth buffer, and do not write to it." };
};

export const culling: LoopCheck = (trace) => {
  const all = trace.frames.flatMap(transparentIn);
  const sidesOf = ({ name }: Drawn): Set<unknown> =>
    new Set(all.filter((draw) => draw.name === name).map(({ state }) => state.cull));
  const culled = firstOf(
    trace,
    transparentIn,
    (draw) => draw.state.cull && !(sidesOf(draw).has("FRONT") && sidesOf(draw).has("BACK")),
  );
  return culled
    ? {
        message: `${culled.lead} with culling on.`,
        mistake: "Culling is on for transparent objects",
        lines: linesOf(culled),
      }
    : { message: "Both sides of transparent objects are drawn." };
};

const settings = [
  { name: "blending", usual: false, of: ({ state }: Drawn) => Boolean(state.blend) },
  { name: "depth writing", usual: true, of: ({ state }: Drawn) => writesDepth(state) },
  { name: "the depth test", usual: true, of: ({ state }: Drawn) => Boolean(state.depthTest) },
  { name: "culling", usual: true, of: ({ state }: Drawn) => Boolean(state.cull) },
];

/** A setting that changes to what the handout asks for at the end of a frame has been restored. */
export const restored: LoopCheck = ({ frames: [first, second] }) => {
  const masked = clearsOf(second!).filter(({ depth }) => depth);
  if (masked.length > 0 && masked.every(({ state }) => !writesDepth(state))) {
    const hint = "glClear obeys glDepthMask: turn it back on before the clear.";
    return {
      message: "Frame 2 is cleared with depth writing off, so the old depths stay.",
      mistake: "Depth writing is not restored",
      hint,
      lines: linesOf(...masked),
    };
  }
  if (masked.length === 0)
    return {
      message: "Frame 2 does not clear the depth buffer, so it starts with the depths of frame 1.",
      mistake: "The depth buffer is not cleared",
      absence: clearsOf(second!).length === 0,
    };
  for (const later of opaqueIn(second!)) {
    const earlier = opaqueIn(first!).find(({ name }) => name === later.name);
    const changed = earlier && settings.filter(({ of, usual }) => of(later) !== of(earlier) && of(later) !== usual);
    if (!changed?.length) continue;
    const changes = changed.map(({ name, usual }) => `${name} ${onOrOff(!usual)}`).join(" and ");
    return {
      message: `In frame 2, ${later.name} is drawn with ${changes}, unlike in frame 1.`,
      mistake: "State is not restored after the transparent objects",
      lines: linesOf(later),
    };
  }
  return { message: "The second frame's clear and opaque objects meet nothing left over from the transparent ones." };
};
