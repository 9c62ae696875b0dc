import { linesOf, type LoopCheck } from "./finding.js";
import {
  clearsOf,
  type Drawn,
  type Frame,
  onOrOff,
  opaqueIn,
  testsDepth,
  type Trace,
  transparentIn,
  writesDepth,
} from "./trace.js";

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
