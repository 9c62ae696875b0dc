import { fail, partial, review } from "fragmark";
import type { Finding, LoopCheck } from "./finding.js";
import { farToNear } from "./order-checks.js";
import type { Scene } from "./scene.js";
import { drawsOf, type Trace, transparentIn } from "./trace.js";

/** A check's finding on the likeliest trace, and why it cannot be trusted, if so. */
export function weigh(traces: readonly Trace[], scene: Scene, check: LoopCheck): { finding: Finding; doubt?: Finding } {
  const [trace, ...others] = traces as [Trace, ...Trace[]];
  const empty = trace.frames.findIndex((frame) => transparentIn(frame).length === 0);
  const finding: Finding =
    empty >= 0 || trace.frames.length === 0
      ? {
          message: `No transparent object is drawn in frame ${Math.max(0, empty) + 1}.`,
          mistake: "Transparent objects are not drawn",
          absence: trace.sortsSomething,
        }
      : check(trace, scene);

  const isLost = trace.doubts && trace.frames.every((frame) => drawsOf(frame).length === 0);
  if (isLost) return { finding, doubt: { message: "no loop that draws frames could be followed" } };
  const doubt = trace.doubts?.find(({ about }) => (about === "order" ? check === farToNear : finding.mistake));
  if (doubt) return { finding, doubt: { message: doubt.message, lines: doubt.at && [doubt.at] } };
  if (trace.guessesTransparent && trace.sortsSomething)
    return { finding, doubt: { message: "the transparent objects could not be told from the others" } };
  if (finding.unsure) return { finding, doubt: { message: finding.unsure } };
  if (finding.absence && trace.doubts)
    return { finding, doubt: { message: "some of the drawing may have been overlooked" } };
  const isDrawn = ({ frames }: Trace): boolean => frames.every((frame) => transparentIn(frame).length > 0);
  const dissent = others.find(
    (other) => isDrawn(other) && Boolean(check(other, scene).mistake) !== Boolean(finding.mistake),
  )?.flipped;
  return {
    finding,
    doubt: dissent && {
      message: `it depends on the condition near line ${dissent.line} of ${dissent.path}`,
      lines: [dissent],
    },
  };
}

function conclude({ message, points, mistake, hint, lines }: Finding): string {
  if (!mistake) return message;
  const explanation = { mistake, hint, lines };
  return points ? partial(points, message, explanation) : fail(message, explanation);
}

export function decide(traces: readonly Trace[], scene: Scene, check: LoopCheck): string {
  const { finding, doubt } = weigh(traces, scene, check);
  if (doubt)
    review(`Reading the code does not settle this: ${doubt.message}. The likeliest reading: ${finding.message}`, {
      lines: doubt.lines,
    });
  return conclude(traces[0]!.doubts ? { ...finding, message: `${finding.message} (Read, not run.)` } : finding);
}
