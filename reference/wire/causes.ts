import { HandInError, type Explanation } from "fragmark";
import type { RecordedDraw, Trace } from "fragmark/cpp";
import type { PaintedSession } from "fragmark/glarena-plugin";
import { clearsDepthBetweenPasses, isLines, isPaintedOver, visiblePassesOf, wipeIn } from "./passes.js";

export const linesOf = (...things: readonly (Pick<RecordedDraw, "at"> | undefined)[]): Explanation["lines"] =>
  things.flatMap((thing) => thing?.at ?? []);

/** A uniform's components at a draw, whether it was sent or not. */
export function valueAt({ program, uniforms }: RecordedDraw, name: string): string {
  const initial = program?.program.uniforms.find((uniform) => uniform.name === name)?.initial;
  const parts = [uniforms[name] ?? initial ?? 0].flat().map((part) => Number(Number(part).toPrecision(4)));
  return parts.every((part) => part === 0) ? "0" : parts.join(", ");
}

/** The uniforms that differ between two draws with the same shaders. */
export function changedUniforms(first: RecordedDraw, second: RecordedDraw): string[] {
  const names = first.program?.program.uniforms.map(({ name }) => name) ?? [];
  return names.filter((name) => valueAt(first, name) !== valueAt(second, name));
}

/** Stops at the real cause when a pass runs without the student's shaders because they could not be built. */
export function expectShadersBuilt({ shaderErrors, opened }: PaintedSession, draws: readonly RecordedDraw[]): void {
  if (draws.every(({ program }) => program?.byStudent)) return;
  const absent = opened.find(({ path }) => !path);
  if (absent) throw new HandInError(`The plugin reads ${absent.name.split("/").at(-1)}, which was not handed in.`);
  if (shaderErrors[0]) throw new HandInError(`The shaders do not compile. ${shaderErrors[0].message}`, shaderErrors);
}

export function refusal({ refusals }: PaintedSession, call: RegExp): Explanation | undefined {
  const refused = refusals.find(({ message }) => call.test(message));
  return refused && { mistake: "OpenGL refuses a call", hint: refused.message, lines: linesOf(refused) };
}

function causeInEitherPass(painted: PaintedSession, frame: Trace, draw?: RecordedDraw): Explanation | undefined {
  const wipe = wipeIn(frame);
  if (wipe && !wipe.at) {
    const hint = "paintGL returns false, so the viewer's own renderer clears the frame and paints it again.";
    return { mistake: "paintGL returns false", hint };
  }
  if (wipe)
    return {
      mistake: "The frame is cleared after drawing",
      hint: "glClear wipes out what was drawn.",
      lines: linesOf(wipe),
    };
  if (!draw) return undefined;
  const lines = linesOf(draw);
  if (!draw.program?.byStudent) {
    return { mistake: "The plugin's program is not bound", hint: "Your program is not bound at this draw.", lines };
  }
  if (!draw.state.enabled.DEPTH_TEST) {
    return { mistake: "The depth test is off", hint: "The depth test is off, so hidden parts show.", lines };
  }
  const unsent = draw.program.program.uniforms.find(
    ({ name, type }) => type.startsWith("mat") && valueAt(draw, name) === "0",
  );
  const hint = `${unsent?.name} is never given a value. The viewer sends no matrix to a plugin's own program.`;
  return refusal(painted, /glUniform/) ?? (unsent && { mistake: "A matrix is not sent", hint, lines });
}

/** What in the trace would explain a wrong filled pass. */
export function fillCause(painted: PaintedSession): Explanation | undefined {
  const [first, second] = painted.frames.map((frame) => visiblePassesOf(frame).fill[0]);
  if (first && second && !isLines(first) && isLines(second)) {
    const hint = "The polygon mode is still GL_LINE in the second frame: OpenGL keeps its state. Set GL_FILL again.";
    return { mistake: "Line mode stays on in the next frame", hint, lines: linesOf(second) };
  }
  const general = causeInEitherPass(painted, painted.frames[1]!, second);
  if (general) return general;
  if (!first || !second || isLines(first))
    return { mistake: "There is no filled pass", hint: "Nothing is drawn with GL_FILL." };
  const changed = changedUniforms(first, second);
  const isMatrix = (name: string): boolean => [second.uniforms[name]].flat().length > 4;
  const leftOver = changed.find((name) => !isMatrix(name));
  if (leftOver) {
    const hint = `${leftOver} is ${valueAt(first, leftOver)} in the first frame's filled pass, but ${valueAt(second, leftOver)} in the second's: a uniform keeps its value.`;
    return { mistake: "The uniform is not set back for the next frame", hint, lines: linesOf(second) };
  }
  if (changed.length > 0) return undefined;
  return {
    mistake: "The matrices do not follow the camera",
    hint: "The camera moved between the frames, and no uniform changed.",
  };
}

/** What in the trace would explain wrong outlines. */
export function outlineCause(painted: PaintedSession): Explanation | undefined {
  const frame = painted.frames[1]!;
  const lines = visiblePassesOf(frame).outline.find(isLines);
  const general = causeInEitherPass(painted, frame, lines);
  if (general) return general;
  if (!lines) {
    const none = { mistake: "Nothing is drawn in line mode", hint: "No draw has the polygon mode GL_LINE." };
    return refusal(painted, /glPolygonMode/) ?? none;
  }
  if (isPaintedOver(lines, frame)) {
    return { mistake: "The fill covers the lines", hint: "The lines write no depth, and the fill is drawn over them." };
  }
  if (!clearsDepthBetweenPasses(frame)) return undefined;
  return {
    mistake: "The depth is cleared between the passes",
    hint: "The depth is cleared between the passes, so neither hides the other rightly.",
  };
}
