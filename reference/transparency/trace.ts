import type { DrawList, Explanation, ItemContext } from "fragmark";
import type { Quantity } from "fragmark/cpp-source";
import type { Viewpoint } from "./scene.js";

export type State = NonNullable<Extract<DrawList["steps"][number], { kind: "draw" }>["state"]>;
export type Place = NonNullable<Explanation["lines"]>[number];

export interface Drawn {
  kind: "draw";
  /** For messages: "the red pane". */
  name: string;
  /** The container that it came from. Objects are sorted within their container. */
  source: string;
  /** Its place in the scene. Left out for one that an application draws by name. */
  object?: number;
  transparent: boolean;
  state: State;
  at?: Place;
}

export interface Cleared {
  kind: "clear";
  colour?: Quantity;
  depth: boolean;
  state: State;
  at?: Place;
}

export interface Frame {
  camera: Viewpoint;
  steps: readonly (Cleared | Drawn)[];
}

/** What a draw loop does in each frame, whether it was run or read. */
export interface Trace {
  frames: readonly Frame[];
  /** Where it sorts, if that is known. */
  sorts?: readonly Place[];
  sortsSomething?: boolean;
  /** Nothing in the code says which objects are transparent, so the last one blended was taken to be. */
  guessesTransparent?: boolean;
  /** Calls that came before there was a GL context. */
  tooEarly?: readonly { call: string; at: Place }[];
  /** What an application sends to its uniforms, as far as reading tells. */
  uniforms?: ReadonlyMap<string, Quantity>;
  /** Why the reading may be wrong. */
  doubts?: readonly { about: "order" | "anything"; message: string; at?: Place }[];
  /** For another way through an application: the condition that was taken the other way. */
  flipped?: Place;
  remarks?: readonly string[];
}

export const drawsOf = ({ steps }: Frame): Drawn[] => steps.filter((step) => step.kind === "draw");
export const clearsOf = ({ steps }: Frame): Cleared[] => steps.filter((step) => step.kind === "clear");
export const transparentIn = (frame: Frame): Drawn[] => drawsOf(frame).filter(({ transparent }) => transparent);
export const opaqueIn = (frame: Frame): Drawn[] => drawsOf(frame).filter(({ transparent }) => !transparent);

export const writesDepth = ({ depthWrite = true }: State): boolean => depthWrite;
export const testsDepth = ({ depthTest }: State): boolean => depthTest === "LESS" || depthTest === "LEQUAL";
export const onOrOff = (value: unknown): string => (value ? "on" : "off");

const mostRowsPerFrame = 30;

export function traceTable({ frames }: Trace, how: string): Parameters<ItemContext<unknown>["show"]>[0] {
  const rows = frames.flatMap(({ steps }, index) =>
    steps.slice(0, mostRowsPerFrame).map(({ state, at, ...step }) => {
      const start = [String(index + 1), at ? String(at.line) : ""];
      if (step.kind === "clear") return [...start, "clear", "", "", onOrOff(writesDepth(state)), ""];
      const blending = state.blend ? `${state.blend.source}, ${state.blend.destination}` : "off";
      const what = `${step.name} (${step.transparent ? "transparent" : "opaque"})`;
      return [...start, what, blending, state.depthTest ?? "off", onOrOff(writesDepth(state)), state.cull ?? "off"];
    }),
  );
  const columns = ["Frame", "Line", "Draw", "Blending", "Depth test", "Depth write", "Culling"];
  return { kind: "table", caption: `The OpenGL state at each draw (${how})`, columns, rows };
}
