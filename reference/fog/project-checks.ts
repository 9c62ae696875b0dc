import { fail, partial, review } from "fragmark";
import {
  describeFog,
  fogColourFault,
  fogDistanceFault,
  fogDistanceNamed,
  type Project,
} from "fragmark/gameloft-project";

/** The scene, not an object, gives r < R and a colour within 0..1. Half a point for each. */
export function checkConfig(project: Project): string {
  const {
    fog,
    liveScenes: [scene],
  } = project;
  if (!scene) fail("No sceneManager.xml was handed in.", { mistake: "No scene file" });
  if (!fog) fail(`${scene.path} gives no radii and no colour for the fog.`, { mistake: "No fog in the scene file" });
  if (fog.on === "object")
    fail(`An object gives ${describeFog(fog)}; the scene itself must.`, {
      hint: "Fog is the same for every object: put it directly in <sceneManager>.",
      mistake: "Fog set on an object",
      lines: [fog.at],
    });
  if (fog.byOrder && fog.inner!.value > fog.outer!.value)
    review(`The scene gives ${describeFog(fog)}, and the names do not tell which radius is which.`, {
      lines: [fog.at],
    });

  const faults = [fogDistanceFault(fog), fogColourFault(fog, true)].filter((fault) => fault !== undefined);
  if (faults.length > 0)
    partial(1 - faults.length / 2, faults.map(({ message }) => message).join(" "), {
      hint: fog.colour?.value.some((channel) => channel > 1) ? "If those are bytes, divide them by 255." : undefined,
      mistake: faults[0]!.mistake,
      lines: faults.map(({ at }) => at),
    });
  const { inner, outer } = fog;
  if (inner!.name === outer?.name && fogDistanceNamed(outer.name))
    review(`The scene gives ${outer.name} twice, and no other radius.`, { lines: [outer.at] });
  project.expectSpelling(inner, outer, fog.range);
  return `The scene gives ${describeFog(fog)}.`;
}
