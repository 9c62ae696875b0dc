import { fail, partial, review } from "fragmark";
import type { Project, SceneObject, Setting, TextureResource } from "fragmark/gameloft-project";

const fire = /fire|flame|foc\b|fuego/i;
const otherEffect = /font|text(?!ur)|particle|light|hud|gui|effect|post|sprite|sky|water|smoke|bloom|shadow/i;
const wanted = "SRC_ALPHA, ONE_MINUS_SRC_ALPHA";

/** A setting that keeps blending from the fire, where the C++ turns it on only by request. */
function blendingRefused(object: SceneObject | undefined): Pick<Setting<string>, "at"> | undefined {
  const asksForIt = (states: readonly string[]): boolean => states.some((state) => /BLEND|ALPHA/.test(state));
  const flag = object?.properties.find(({ name }) => /^(use|is|enable)?_?blend/i.test(name));
  if (flag) return /^(false|0|no|off)$/i.test(flag.value) ? flag : undefined;
  const shader = object?.shader;
  return shader && shader.states.length > 0 && !asksForIt(shader.states) ? shader : undefined;
}

/** The C++ enables blending with SRC_ALPHA, ONE_MINUS_SRC_ALPHA, at init or at the draw. */
export async function checkBlending(project: Project, fragmentPath?: string): Promise<string> {
  if (!project.hasCpp) fail("No C++ was handed in.", { mistake: "No C++" });
  const { enables, factors, idle } = await project.blending();
  const explanation = {
    hint:
      idle[0] &&
      `The call in ${idle[0].where} has no effect: it is never reached, or is undone before anything is drawn.`,
    lines: idle.map(({ at }) => at),
  };
  if (enables.length === 0)
    fail(`The C++ never calls glEnable(GL_BLEND)${idle.length > 0 ? " to any effect" : ""}.`, {
      ...explanation,
      mistake: "Blending is not enabled",
    });
  const [object] = project.objectsOf(fragmentPath, fire);
  const refusal = enables.every(({ bySetting }) => bySetting) && blendingRefused(object);
  if (refusal)
    fail("The C++ enables blending only when the config asks for it, and the fire's entry does not.", {
      mistake: "Blending is not enabled",
      lines: [refusal.at, enables[0]!.at],
    });
  if (factors.length === 0)
    fail(`The C++ never calls glBlendFunc, so the factors stay ONE, ZERO; expected ${wanted}.`, {
      ...explanation,
      mistake: "No blend factors",
    });

  // What the fire's own code sets wins over the rest, and what another effect sets for itself counts last.
  const rank = ({ where }: { where: string }): number => (fire.test(where) ? 0 : otherEffect.test(where) ? 2 : 1);
  const inForce = factors.filter((call) => rank(call) === Math.min(...factors.map(rank)));
  const right = inForce.filter(
    ({ source, destination }) => source.includes("SRC_ALPHA") && destination.includes("ONE_MINUS_SRC_ALPHA"),
  );
  const lines = inForce.map(({ at }) => at);
  if (right.length === inForce.length) return `Blending is enabled, and ${right[0]!.where} sets ${wanted}.`;
  if (right.length > 0)
    review("The C++ sets several pairs of blend factors, and reading it does not tell which the fire gets.", { lines });
  if (inForce.some(({ source, destination }) => source.length === 0 || destination.length === 0))
    review("The arguments of glBlendFunc could not be followed to constants.", { lines });
  const { source, destination } = inForce[0]!;
  return fail(`The blend factors are ${source.join(" or ")}, ${destination.join(" or ")}; expected ${wanted}.`, {
    mistake: "Wrong blend factors",
    lines,
  });
}

/** The shader's own names for things, where binding found them. */
export interface FireNames {
  fragmentPath?: string;
  /** The place of the displacement map among the shader's samplers. */
  displacementIndex?: number;
  dispMaxUniform?: string;
}

async function dispMaxOf(
  project: Project,
  { properties }: SceneObject,
  uniform?: string,
): Promise<Setting<string> | undefined> {
  const numbers = properties.filter(({ value }) => !Number.isNaN(parseFloat(value)));
  const named = numbers.find(
    ({ name }) =>
      /dis?p(?!lay)|^(u_?)?d_?max|max_?d\b|deplas|distor|offset_?max|max_?offset|amplitud/i.test(name) &&
      !/tex|map/i.test(name),
  );
  if (named || !uniform) return named;
  // Under any other name, it is the property whose key leads to the uniform.
  const words = (await project.sentTo(uniform)).flatMap((write) => [...write.words, ...write.earlierWords]);
  return numbers.find(
    ({ name }) =>
      !/^(id|model|shader|textures?|[xyzrgb])$/i.test(name) && words.some((word) => word.split(/\W+/).includes(name)),
  );
}

function displacementMap(
  project: Project,
  object: SceneObject | undefined,
  index?: number,
): TextureResource | undefined {
  const isNamedSo = (texture?: TextureResource): boolean => /dis?p(?!lay)[^\\/]*$/i.test(texture?.file ?? "");
  return object?.textures.find(isNamedSo) ?? object?.textures[index ?? -1] ?? project.config.textures.find(isNamedSo);
}

/** The fire object has a dispMax, and the displacement texture repeats. Half a point for each. */
export async function checkConfig(project: Project, names: FireNames = {}): Promise<string> {
  const [scene] = project.liveScenes;
  if (!scene) fail("No sceneManager.xml was handed in.", { mistake: "No scene file" });
  const [object] = project.objectsOf(names.fragmentPath, fire);
  const dispMax = object && (await dispMaxOf(project, object, names.dispMaxUniform));
  const map = displacementMap(project, object, names.displacementIndex);
  // The map scrolls along v only.
  const wrap = map && (await project.sampling(map, "wrapT"));

  const faults = [];
  if (!object) faults.push({ message: `${scene.path} has no fire object.`, mistake: "No fire object", lines: [] });
  else if (!dispMax)
    faults.push({
      message: "The fire object has no dispMax.",
      mistake: "No dispMax on the fire object",
      lines: [object.at],
    });
  else if (parseFloat(dispMax.value) === 0)
    faults.push({
      message: `${dispMax.name} is 0, so the fire stands still.`,
      mistake: "dispMax is 0",
      lines: [dispMax.at],
    });

  if (!wrap && object?.textures.some(Boolean))
    review("None of the fire's textures could be told to be the displacement map.", { lines: [object.at] });
  if (!wrap)
    faults.push({ message: "The resources list no displacement map.", mistake: "No displacement map", lines: [] });
  else if (wrap.open || (wrap.values.length > 1 && wrap.values.includes("REPEAT")))
    review("Reading the project does not settle whether the displacement map repeats.", { lines: wrap.lines });
  else if (!wrap.values.includes("REPEAT")) {
    const mode =
      wrap.values.length > 0
        ? `${wrap.values.join(" or ")}${wrap.setBy === "C++" ? " (set in the C++)" : ""}`
        : "set nowhere";
    const message = `The displacement map's wrap mode along v is ${mode}; expected REPEAT.`;
    faults.push({ message, mistake: "The displacement map does not repeat", lines: wrap.lines });
  }
  if (faults.length > 0)
    partial(1 - faults.length / 2, faults.map(({ message }) => message).join(" "), {
      mistake: faults[0]!.mistake,
      lines: faults.flatMap(({ lines }) => lines),
    });
  project.expectSpelling(dispMax);
  return `The fire object has ${dispMax!.name} = ${dispMax!.value}, and its displacement map repeats.`;
}

/** A remark, if the C++ lets the time grow without bound. */
export async function timeNote(project: Project, timeUniform: string): Promise<string | undefined> {
  const time = await project.wrapping(timeUniform);
  if (!time || time.wrapped) return undefined;
  return `The value sent to ${timeUniform} (${time.at.path}, line ${time.at.line}) is not brought back into 0..1. As it grows, the fire will lose precision and stutter.`;
}
