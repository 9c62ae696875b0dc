import { type DrawList, once } from "fragmark";
import { linkProgram, type Program } from "fragmark/glsl";
import {
  add,
  cube,
  distance,
  lathe,
  lookAt,
  type Mesh,
  perspective,
  product,
  rotation,
  scaling,
  sphere,
  translation,
  type Vector3,
} from "fragmark/scene";
import { objectVertexShader, plainFragmentShader } from "fragmark/tul";
import { planes, type Scene, type SceneObject } from "./scene.js";
import { clearsOf, type Drawn, drawsOf, type Frame, type State, type Trace, writesDepth } from "./trace.js";

type Step = DrawList["steps"][number];

const size = { width: 400, height: 260 };
const glassAlpha = 0.3;

const plainProgram = once(() => linkProgram([objectVertexShader(), plainFragmentShader()]));

/** Closed at both ends, so that opaque objects look the same with culling on or off. */
function vaseProfile(v: number): [radius: number, height: number] {
  const height = Math.min(1, Math.max(0, (v - 0.05) / 0.9));
  return [Math.min(1, 20 * v, 20 * (1 - v)) * (0.5 + 0.28 * Math.sin(6 * height)), 2 * height - 1];
}

const shapes = once((): Record<SceneObject["shape"] | "floor", { mesh: Mesh; scale: Vector3 }> => ({
  pane: { mesh: cube(), scale: [1.1, 1, 0.12] },
  vase: { mesh: lathe(20, 20, vaseProfile), scale: [0.8, 1, 0.8] },
  ball: { mesh: sphere(20, 12), scale: [0.7, 0.7, 0.7] },
  floor: { mesh: cube(), scale: [2.8, 0.1, 6.6] },
}));

/** The scene's objects that a draw stands for. An application has containers of its own, or none. */
function objectsFor(draw: Drawn, frame: Frame, { objects }: Scene): SceneObject[] {
  const kind = drawsOf(frame).filter(({ transparent }) => transparent === draw.transparent);
  const fits = ({ object }: Drawn): boolean => objects[object ?? -1]?.transparent === draw.transparent;
  const source = kind.find(fits)?.source;
  if (source !== undefined) return draw.source === source && fits(draw) ? [objects[draw.object!]!] : [];
  return draw === kind[0] ? objects.filter(({ transparent }) => transparent === draw.transparent) : [];
}

/** A frame of a trace, over whatever the frames before it left uncleared. `fog` is the student's, for the live page. */
export function pictureOf({ frames }: Trace, index: number, scene: Scene, fog?: Program): DrawList {
  const shown = frames.slice(0, index + 1);
  const isCleared = (frame: Frame): boolean =>
    clearsOf(frame).some(({ colour }) => colour !== undefined) &&
    clearsOf(frame).some(({ depth, state }) => depth && writesDepth(state));
  const steps = shown.slice(Math.max(0, shown.findLastIndex(isCleared))).flatMap((frame) => {
    const { position: eye, target } = frame.camera;
    const drawn = (
      shape: keyof ReturnType<typeof shapes>,
      position: Vector3,
      paint: readonly number[],
      state: State,
    ): Step => {
      const { mesh, scale } = shapes()[shape];
      const resting = add(position, [0, shape === "ball" ? scale[1] - 1 : 0, 0]);
      return {
        kind: "draw",
        program: fog ?? plainProgram(),
        vertexCount: mesh.positions.length / 3,
        indices: mesh.indices,
        attributes: { position: { size: 3, data: mesh.positions }, normal: { size: 3, data: mesh.normals } },
        uniforms: {
          modelView: product(
            lookAt(eye, target),
            translation(resting),
            rotation(scene.heading, [0, 1, 0]),
            scaling(scale),
          ),
          projection: perspective(30, size.width / size.height, planes.near, planes.far),
          paint,
          tint: [...scene.fogColour, fog ? 0 : distance(eye, position) / 60],
          fog_color: [...scene.fogColour, 1],
          ...planes,
        },
        state: { ...state, viewport: undefined },
      };
    };
    const floor = drawn("floor", add(scene.centre, [0, -1.11, 0]), [0.85, 0.83, 0.78, 1], {
      depthTest: "LESS",
      cull: "BACK",
    });
    const firstDraw = drawsOf(frame)[0];
    return frame.steps.flatMap((step): Step[] => {
      if (step.kind === "clear") {
        const [red = 0, green = 0, blue = 0] = fog && typeof step.colour === "object" ? step.colour : scene.fogColour;
        return [
          {
            kind: "clear",
            colour: step.colour === undefined ? undefined : [red, green, blue, 1],
            depth: step.depth && writesDepth(step.state) ? 1 : undefined,
          },
        ];
      }
      const objects = objectsFor(step, frame, scene).map(({ shape, position, colour, transparent }) =>
        drawn(shape, position, [...colour, transparent ? glassAlpha : 1], step.state),
      );
      return step === firstDraw ? [floor, ...objects] : objects;
    });
  });
  return { ...size, steps };
}
