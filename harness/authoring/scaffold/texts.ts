import { readFileSync } from "node:fs";
import { endings, type StageFiles } from "../../courses/glarena/find-shaders.js";
import type { Variable } from "../../glsl/ast.js";
import type { Stage } from "../../glsl/program.js";
import { textFile } from "../../intake/files.js";
import { type Plan, requiredUniforms, typesOf } from "./plan.js";
import type { Solution } from "./solution.js";
import { scriptName } from "./staging.js";

export const fileName = ({ brief }: Solution, stage: Stage): string => `${brief.name}.${endings[stage]}`;

const titleOf = (id: string): string => id[0]!.toUpperCase() + id.slice(1).replace(/[-_]+/g, " ");

/** A value as someone would write it in TypeScript. */
function literal(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${literal(field)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

function declarationOf({ name, type, value }: Variable): string {
  const spelled = value?.map((part) => (type.name === "bool" ? part !== 0 : Number(part.toPrecision(6))));
  const initialiser = spelled && (spelled.length > 1 ? `${type.name}(${spelled.join(", ")})` : spelled[0]);
  return `uniform ${type.name} ${name}${type.kind === "numeric" && spelled ? ` = ${initialiser}` : ""};`;
}

/** Plain shaders that declare the uniforms where the solution does. */
export function starterOf(solution: Solution): StageFiles {
  const { stages } = solution.brief;
  const simple = requiredUniforms(solution).filter(
    ({ type }) => (type.kind === "array" ? type.element : type).kind !== "struct",
  );
  const files = stages.map((stage) => {
    const declared = simple.filter(({ name }) =>
      solution.shaders.shader(stage).globals.some((each) => each.name === name),
    );
    const text = readFileSync(new URL(`templates/starter.${endings[stage]}`, import.meta.url), "utf8")
      .replace("{{uniforms}}", declared.map((uniform) => `${declarationOf(uniform)}\n`).join(""))
      .replaceAll("{{input}}", stages.includes("geometry") ? "geometryColour" : "vertexColour");
    return [stage, textFile(fileName(solution, stage), text)];
  });
  return Object.fromEntries(files) as StageFiles;
}

export function statementOf(id: string, solution: Solution): string {
  const files = solution.brief.stages.map((stage) => `\`${fileName(solution, stage)}\``).join(", ");
  const uniforms = requiredUniforms(solution).map((uniform) => `- \`${declarationOf(uniform)}\`\n`);
  return `# ${titleOf(id)}

Write shaders for the GLarena viewer that give the expected pictures. \`fragmark check --open\` shows them beside yours.

## Required names

- The files ${files}.
${uniforms.join("")}`;
}

export function rubricOf(id: string, solution: Solution, plan: Plan): string {
  const { name, stages } = solution.brief;
  const views = plan.viewPoints.map(
    (points, index) => `
    item("view-${index + 1}", ${points}, "View ${index + 1} looks like the reference", ({ expectPictures }) =>
      expectPictures([handIn.view(${index + 1})], tolerance),
    ),`,
  );
  const effects = plan.sweeps.map(
    ({ uniform, points }) => `
    item("uniform-${uniform}", ${points}, "${uniform} has the right effect", (context) =>
      handIn.expectEffect(context, sweeps.${uniform}, tolerance),
    ),`,
  );
  const sweeps = plan.sweeps.map((sweep) => {
    const fields = Object.entries(sweep).filter(([key]) => key !== "points");
    return `\n  ${sweep.uniform}: ${literal(Object.fromEntries(fields))},`;
  });
  return `import { defineExercise, item } from "fragmark";
import { scriptedShaders, type ScriptedWork, type Sweep } from "fragmark/glarena-script";

/** The uniforms that students must declare. */
const uniforms = ${literal(typesOf(requiredUniforms(solution)))};

/** Each uniform is tried in one view, at values that the seed draws from its range. */
const sweeps = {${sweeps.join("")}${sweeps.length > 0 ? "\n" : ""}} satisfies Record<string, Sweep>;

/** Up to \`pixels\` pixels of a view may differ by more than \`colourDistance\`, where 1 is black against white. */
const tolerance = ${literal(plan.tolerance)};

const handIn = scriptedShaders({
  name: ${literal(name)},
  stages: ${literal(stages)},
  script: new URL(${literal(scriptName)}, import.meta.url),
  uniforms,
});

export default defineExercise<ScriptedWork>({
  id: ${literal(id)},
  title: ${literal(titleOf(id))},
  recognises: handIn.recognises,
  open: handIn.open,

  items: [
    item("identifiers", ${plan.identifierPoints}, "The files and the uniforms have the required names", ({ student }) =>
      student.shaders.expectIdentifiers(uniforms),
    ),${views.join("")}
    item("turned-views", ${plan.turnedPoints}, "It looks like the reference from other angles", ({ random, expectPictures }) =>
      expectPictures(handIn.turnedViews(random), tolerance),
    ),${effects.join("")}
  ],

  preview: handIn.preview(Object.values(sweeps)),
});
`;
}
