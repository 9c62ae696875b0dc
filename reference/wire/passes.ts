import { clearStep, type GlEvent, type RecordedDraw, type Trace } from "fragmark/cpp";

/** A frame's draws by what they are meant for, even where their state says otherwise. */
export interface Passes {
  fill: RecordedDraw[];
  outline: RecordedDraw[];
}

export const isLines = ({ state }: RecordedDraw): boolean => state.polygonMode === "LINE";

const drawsIn = (events: readonly GlEvent[]): RecordedDraw[] => events.filter((event) => event.kind === "draw");

function geometryOf({ object, vertices }: RecordedDraw): string {
  if (!vertices) return `object ${object}`;
  const starts = Object.values(vertices.attributes).map((values) => ("data" in values ? values.data.slice(0, 9) : ""));
  return `${vertices.vertexCount} ${starts.join()}`;
}

function split(draws: readonly RecordedDraw[]): Passes {
  const lines = draws.filter(isLines);
  if (lines.length > 0 && lines.length < draws.length)
    return { fill: draws.filter((draw) => !isLines(draw)), outline: lines };
  // With one mode throughout, the outline is the last time that something is drawn again.
  const geometries = draws.map(geometryOf);
  const [firstAt, lastAt] = [new Map<string, number>(), new Map<string, number>()];
  geometries.forEach((geometry, index) => {
    if (!firstAt.has(geometry)) firstAt.set(geometry, index);
    else lastAt.set(geometry, index);
  });
  if (lastAt.size === 0) return { fill: lines.length > 0 ? [] : [...draws], outline: lines };
  const again = new Set(lastAt.values());
  return { fill: draws.filter((_, index) => !again.has(index)), outline: draws.filter((_, index) => again.has(index)) };
}

/** All that the plugin draws, whether or not it stays on the screen. */
export function passesOf(frame: Trace): Passes {
  const wipe = wipeIn(frame);
  const isRepainted = wipe && !wipe.at;
  return split(drawsIn(isRepainted ? frame.events.slice(0, frame.events.indexOf(wipe)) : frame.events));
}

/** The frame's last clear of the colours, if it wipes out something that was drawn. */
export function wipeIn({ events }: Trace): GlEvent | undefined {
  const last = events.findLastIndex((event) => event.kind === "clear" && event.colour);
  return drawsIn(events.slice(0, Math.max(0, last))).length > 0 ? events[last] : undefined;
}

/** What is left on the screen. */
export function visiblePassesOf(frame: Trace): Passes {
  const wipe = wipeIn(frame);
  return split(drawsIn(wipe ? frame.events.slice(frame.events.indexOf(wipe)) : frame.events));
}

export function clearsDepthBetweenPasses(frame: Trace): boolean {
  const { fill, outline } = visiblePassesOf(frame);
  const places = [...fill, ...outline].map((draw) => frame.events.indexOf(draw));
  const between = frame.events.slice(Math.min(...places), Math.max(...places));
  return between.some((event) => event.kind === "clear" && clearStep(event).depth !== undefined);
}

/** Lines that leave no depth behind are covered by a fill that comes after them. */
export function isPaintedOver(lines: RecordedDraw, { events }: Trace): boolean {
  if (lines.state.depthWrite && lines.state.enabled.DEPTH_TEST) return false;
  return drawsIn(events.slice(events.indexOf(lines))).some((draw) => !isLines(draw) && draw.object === lines.object);
}
