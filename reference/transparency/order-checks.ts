import { figure } from "fragmark";
import { distance } from "fragmark/scene";
import { linesOf, type LoopCheck } from "./finding.js";
import type { Scene } from "./scene.js";
import { drawsOf, type Frame, opaqueIn, transparentIn } from "./trace.js";

export const opaqueFirst: LoopCheck = ({ frames, sorts, guessesTransparent }, { objects }) => {
  if (guessesTransparent)
    return {
      message: "All objects are drawn alike, in one pass.",
      mistake: "Objects are not split into opaque and transparent",
    };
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

const allDistancesIn = (frame: Frame, { objects }: Scene): number[] =>
  transparentIn(frame).flatMap(({ object }) =>
    object === undefined ? [] : distance(objects[object]!.position, frame.camera.position),
  );

export const farToNear: LoopCheck = (trace, scene) => {
  const frames = trace.frames.map((frame) => distancesIn(frame, scene));
  const first = transparentIn(trace.frames[0]!)[0]!;
  const lines = trace.sorts?.length ? [...trace.sorts] : linesOf(first);
  if (frames[0]!.length === 0)
    return {
      message: `Transparent objects such as ${first.name} are drawn in a fixed order, wherever the camera is.`,
      mistake: "Transparent objects are not sorted",
      absence: trace.sortsSomething,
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

  const apart = frames.findIndex((_, index) => !runs(allDistancesIn(trace.frames[index]!, scene), 1));
  if (apart >= 0) {
    const sources = new Set(
      transparentIn(trace.frames[apart]!).flatMap(({ source, object }) => (object === undefined ? [] : source)),
    );
    return {
      message: `${[...sources].join(" and ")} are sorted apart, so a far object of one can be drawn over a near one of the other.`,
      mistake: "Transparent objects are sorted in separate lists",
      unsure: "it cannot tell whether the objects of two lists ever overlap",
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
