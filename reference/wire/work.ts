import { once, type Colour, type DrawList, type Random } from "fragmark";
import { clearStep, type RecordedDraw } from "fragmark/cpp";
import { pluginDraw, type PluginSession, type ViewerPlugin } from "fragmark/glarena-plugin";
import { lathe, torus } from "fragmark/scene";
import { clearsDepthBetweenPasses, isLines, isPaintedOver, visiblePassesOf } from "./passes.js";

type Step = DrawList["steps"][number];
type Draw = Extract<Step, { kind: "draw" }>;

/** No grey, so that a missing or a black model shows against it. */
const blue: Colour = [0.55, 0.7, 0.9, 1];
const white: Colour = [1, 1, 1, 1];

/** An egg in a ring: each hides a part of the other. */
export const meshes = once(() => [
  torus(32, 24),
  lathe(28, 18, (v) => [0.5 * Math.sin(Math.PI * v), 0.25 - 0.85 * Math.cos(Math.PI * v)]),
]);

/** The camera moves between the frames, which shows matrices that were sent only once. */
export function makeSession(random: Random): PluginSession {
  const cameras = [1, -1].map((side) => ({
    yaw: side * random.between(20, 70),
    pitch: side * random.between(25, 45),
    distance: random.between(1.35, 1.5),
  }));
  return { meshes: meshes(), size: [400, 300], cameras };
}

const restated = (draw: Draw, state: Draw["state"]): Draw => ({ ...draw, state: { ...draw.state, ...state } });

/** A plugin, and its frames taken apart so that each picture shows one pass. */
export class Wire {
  readonly painted = once(() => this.plugin.paint(this.session));

  constructor(
    readonly plugin: ViewerPlugin,
    readonly session: PluginSession,
  ) {}

  /** Without any offset, which is another item's matter. */
  async fillPicture(index: number): Promise<DrawList> {
    const { fill } = visiblePassesOf((await this.painted()).frames[index]!);
    return this.picture(
      blue,
      this.played(fill).map((draw) => restated(draw, { polygonOffset: undefined })),
    );
  }

  /** The lines alone, hidden by a surface that is pushed back as the reference's is, whatever the plugin's offset. */
  async outlinePicture(index: number): Promise<DrawList> {
    const frame = (await this.painted()).frames[index]!;
    const { outline } = visiblePassesOf(frame);
    // Back faces are hidden but for a few pixels at the rim, so culling them is a matter of style.
    const lines = this.played(outline.filter((draw) => isLines(draw) && !isPaintedOver(draw, frame))).map((draw) =>
      restated(draw, { polygonOffset: undefined, cull: draw.state?.cull ?? "BACK" }),
    );
    const surface = lines.map((draw) => ({
      ...draw,
      state: { depthTest: "LESS", polygonOffset: { factor: 1, units: 1 }, colourMask: [false, false, false, false] },
    })) satisfies Draw[];
    return this.picture(white, [...(clearsDepthBetweenPasses(frame) ? [] : surface), ...lines]);
  }

  /** The last frame as the viewer would show it, but on our background. */
  async wholePicture(): Promise<DrawList> {
    const { events } = (await this.painted()).frames.at(-1)!;
    const steps = events.flatMap<Step>((event) =>
      event.kind === "clear"
        ? clearStep({ ...event, state: { ...event.state, clearColour: blue } })
        : this.played([event]),
    );
    return this.picture(blue, steps);
  }

  private played(draws: readonly RecordedDraw[]): Draw[] {
    return draws.flatMap((draw) => pluginDraw(draw, this.session) ?? []);
  }

  private picture(background: Colour, steps: readonly Step[]): DrawList {
    const [width, height] = this.session.size;
    return { width, height, steps: [{ kind: "clear", colour: background }, ...steps] };
  }
}
