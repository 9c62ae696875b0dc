import type { Random } from "fragmark";
import { add, rotation, transformPoint, type Vector3 } from "fragmark/scene";

export interface Viewpoint {
  position: Vector3;
  target: Vector3;
}

export interface SceneObject {
  name: string;
  position: Vector3;
  transparent: boolean;
  shape: "pane" | "vase" | "ball";
  colour: Vector3;
}

export interface Scene {
  objects: readonly SceneObject[];
  /** One for each frame. */
  cameras: readonly Viewpoint[];
  fogColour: Vector3;
  /** The middle of the row, and how far it is turned about the vertical, in degrees. */
  centre: Vector3;
  heading: number;
}

export const planes = { near: 0.1, far: 50 };

/** In the order in which the code gets them, which is sorted from neither end. `place` counts along the row. */
const row = [
  { name: "red pane", shape: "pane", colour: [0.95, 0.15, 0.15], place: 2, aside: -0.5 },
  { name: "white vase", shape: "vase", colour: [0.95, 0.93, 0.88], place: 5, aside: -1.6 },
  { name: "blue pane", shape: "pane", colour: [0.1, 0.35, 1], place: 7, aside: -0.3 },
  { name: "dark ball", shape: "ball", colour: [0.25, 0.25, 0.3], place: 1, aside: 1.5 },
  { name: "yellow pane", shape: "pane", colour: [1, 0.8, 0.05], place: 0, aside: 0.3 },
  { name: "clay vase", shape: "vase", colour: [0.8, 0.42, 0.25], place: 3, aside: 0.6 },
  { name: "green pane", shape: "pane", colour: [0.1, 0.8, 0.3], place: 4, aside: 0.5 },
  { name: "violet ball", shape: "ball", colour: [0.55, 0.3, 0.75], place: 6, aside: 1.3 },
] as const;
const spacing = 1.6;

/** A camera that looks at the row. At a yaw of 0 it looks along it. */
export function viewpoint(
  { centre, heading }: Pick<Scene, "centre" | "heading">,
  yaw: number,
  pitch: number,
  distance: number,
): Viewpoint {
  const raised = transformPoint(rotation(-pitch, [1, 0, 0]), [0, 0, distance]);
  return {
    position: add(centre, transformPoint(rotation(heading + yaw, [0, 1, 0]), raised)),
    target: add(centre, [0, -0.7, 0]),
  };
}

/** A row of objects, seen from one end and then from the other, so that depth and distance give the same order. */
export function makeScene(random: Random): Scene {
  const stand = { centre: [random.between(2, 4), 0, random.between(-3, -1)] as const, heading: random.between(25, 65) };
  const turn = rotation(stand.heading, [0, 1, 0]);
  return {
    ...stand,
    objects: row.map(({ place, aside, ...object }) => ({
      ...object,
      transparent: object.shape === "pane",
      position: add(stand.centre, transformPoint(turn, [aside, 0, (place - 3.5) * spacing])),
    })),
    cameras: [0, 180].map((end) => viewpoint(stand, end + random.between(10, 16), random.between(9, 13), 13)),
    fogColour: [random.decimal(0.66, 0.72, 2), random.decimal(0.76, 0.8, 2), random.decimal(0.84, 0.9, 2)],
  };
}
