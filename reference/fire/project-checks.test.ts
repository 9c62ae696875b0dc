import { expect, test } from "@jest/globals";
import { outcomeOf, solutionProject } from "../../harness/testing/projects.js";
import { checkBlending, checkConfig, timeNote } from "./project-checks.js";

test.each([
  [[], "pass", "Fire::Draw"],
  [[["glEnable", "// glEnable"]], "fail", "never calls glEnable"],
  [[["glBlendFunc", "// glBlendFunc"]], "fail", "ONE, ZERO"],
  [[["GL_ONE_MINUS_SRC_ALPHA)", "GL_ONE)"]], "fail", "are SRC_ALPHA, ONE;"],
  [
    [
      ["glEnable", "if (blend) glEnable"],
      ["<dispMax>", "<blend>false</blend><dispMax>"],
    ],
    "fail",
    "only when the config",
  ],
  [[["GL_SRC_ALPHA,", "material.source(),"]], "review", "could not be followed"],
  [
    [
      [
        / SceneObject::Draw\(\);\s*}/,
        "Send(); glDisable(GL_BLEND); glDrawArrays(GL_TRIANGLES, 0, 6); } void Fire::Send() {}",
      ],
    ],
    "fail",
    "never calls glEnable",
  ],
])("blending (%#)", async (edits, status, text) => {
  expect(await outcomeOf(checkBlending, await solutionProject("fire", edits))).toEqual([
    status,
    expect.stringContaining(text),
  ]);
});

const renamed = [
  [/<dispMax>(.*)<.*/, "<wobble>$1</wobble>"],
  ["DisplacementMap", "noise"],
];
const reader = `void load() { fire->dispMax = atof(node->first_node("wobble")->value()); }`;

test.each([
  [[], "pass", "dispMax = 0.12"],
  [renamed, "pass", "wobble = 0.12"],
  [[[/<dispMax>.*/, ""]], "partial", "no dispMax"],
  [[["<wrap_t>REPEAT", "<wrap_t>CLAMP_TO_EDGE"]], "partial", "expected REPEAT"],
])("config (%#)", async (edits, status, text) => {
  const check = (project) => checkConfig(project, { displacementIndex: 0, dispMaxUniform: "u_dispMax" });
  expect(await outcomeOf(check, await solutionProject("fire", edits, reader))).toEqual([
    status,
    expect.stringContaining(text),
  ]);
});

test("only a time that grows for ever gets a note", async () => {
  expect(await timeNote(await solutionProject("fire", []), "u_time")).toBeUndefined();
  expect(await timeNote(await solutionProject("fire", [[/std::fmod.*/, "time + deltaTime;"]]), "u_time")).toContain(
    "not brought back",
  );
});
