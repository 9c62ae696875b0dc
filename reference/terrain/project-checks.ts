import { fail, partial, review } from "fragmark";
import {
  describeFog,
  fogColourFault,
  fogDistanceFault,
  type Project,
  type TextureResource,
} from "fragmark/gameloft-project";

const requirements = [
  { parameters: ["wrapS", "wrapT"], what: "wrap mode", expected: "REPEAT", points: 0.5 },
  { parameters: ["minFilter"], what: "minification filter", expected: "LINEAR_MIPMAP_LINEAR", points: 0.25 },
  { parameters: ["magFilter"], what: "magnification filter", expected: "LINEAR", points: 0.25 },
] as const;

const fileName = ({ file }: TextureResource): string => file.split(/[\\/]/).at(-1)!;
const setters = {
  config: "set in the resource file",
  "C++": "set in the C++",
  default: "GL's default, as nothing sets it",
};

/** The terrain object's textures or, if the scene has no terrain, those with the handout's names. */
function terrainTextures(project: Project, fragmentPath?: string): TextureResource[] {
  const [terrain] = project.objectsOf(fragmentPath, /terr[ae][in]|teren/i);
  const listed = terrain?.textures.filter((texture) => texture !== undefined) ?? [];
  const named = project.config.textures.filter((texture) => /grass|dirt|rock|blend/i.test(fileName(texture)));
  const textures = listed.length > 0 ? listed : named;
  // A height map, or any other fifth texture, is the student's own affair.
  const handouts = textures.filter((texture) => !/height|normal|shadow|disp/i.test(fileName(texture)));
  return handouts.length >= 4 ? handouts : textures;
}

/** The four textures repeat and are filtered as the handout asks, whether RM.txt or the C++ says so. */
export async function checkSampling(project: Project, fragmentPath?: string): Promise<string> {
  const textures = terrainTextures(project, fragmentPath);
  const faults = [];
  const doubts = [];
  for (const { parameters, what, expected, points } of requirements) {
    const found = [];
    for (const texture of textures.length > 0 ? textures : [undefined])
      for (const parameter of parameters) found.push({ texture, ...(await project.sampling(texture, parameter)) });
    const wrong = found.filter(({ values }) => !values.includes(expected));
    const first = wrong[0] ?? found.find(({ values, open }) => values.length > 1 || open);
    if (!first) continue;
    const names = [...new Set(wrong.flatMap(({ texture }) => (texture ? fileName(texture) : [])))];
    const subject = `The ${what}${names.length > 0 && names.length < textures.length ? ` of ${names.join(" and ")}` : ""}`;
    const value =
      first.values.length > 0
        ? `${first.values.join(" or ")} (${setters[first.setBy]})`
        : first.open
          ? "unknown"
          : "set nowhere";
    const ignored =
      first.texture?.sampling[parameters[0]]?.value === expected
        ? " The C++ does not act on the resource file's value."
        : "";
    const finding = { message: `${subject} is ${value}; expected ${expected}.${ignored}`, lines: first.lines };
    if (wrong.length > 0 && !first.open) faults.push({ ...finding, points, mistake: `Wrong ${what}` });
    else doubts.push(finding);
  }
  const mipmapFilterIsRight = !faults.some(({ mistake }) => mistake.includes("minification"));
  if (mipmapFilterIsRight && (await project.buildsMipmaps()) === false)
    faults.push({
      message: "The C++ never calls glGenerateMipmap for 2D textures.",
      lines: [],
      points: 0.25,
      mistake: "No mipmaps",
    });

  const findings = [...faults, ...doubts];
  const message = findings.map((finding) => finding.message).join(" ");
  const lines = findings.flatMap((finding) => finding.lines);
  if (doubts.length > 0)
    review(`Reading the project does not settle how the textures are sampled. ${message}`, { lines });
  if (faults.length > 0)
    partial(1 - faults.reduce((lost, { points }) => lost + points, 0), message, { mistake: faults[0]!.mistake, lines });
  return "The terrain's textures repeat, with LINEAR_MIPMAP_LINEAR and LINEAR.";
}

/** SM.txt has a #FOG section with colour, start and range. One slip costs half the point. */
export function checkConfig(project: Project): string {
  const {
    fog,
    liveScenes: [scene],
  } = project;
  if (!scene) fail("No SM.txt was handed in.", { mistake: "No scene file" });
  if (!fog) fail(`${scene.path} has no #FOG section.`, { mistake: "No fog in the scene file" });

  const misplaced = {
    message: `${describeFog(fog)} stand ${fog.on === "object" ? "in an object" : "among other settings"}, not in a #FOG section.`,
    mistake: "No #FOG section",
    at: fog.at,
  };
  const faults = [
    fog.ownSection && fog.on === "scene" ? undefined : misplaced,
    fogDistanceFault(fog),
    fogColourFault(fog, false),
  ].filter((fault) => fault !== undefined);
  if (faults.length > 0)
    partial(faults.length === 1 ? 0.5 : 0, faults.map(({ message }) => message).join(" "), {
      mistake: faults[0]!.mistake,
      lines: faults.map(({ at }) => at),
    });
  project.expectSpelling(fog.inner, fog.outer, fog.range, fog.colour);
  return `The scene's fog section gives ${describeFog(fog)}.`;
}
