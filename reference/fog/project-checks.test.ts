import { expect, test } from "@jest/globals";
import { outcomeOf, solutionProject } from "../../harness/testing/projects.js";
import { checkConfig } from "./project-checks.js";

test.each([
  [[], "pass", "r = 6, R = 24"],
  [[["<g>0.76", "<g>194"]], "partial", "between 0 and 1"],
  [[["<r>6<", "<r>30<"]], "partial", "must be smaller"],
  [[["<R>24</R>", ""]], "partial", "where it is complete"],
  [[[/<color>.*/, '<texture id="1"/>']], "pass", "a texture"],
  [[[/(<fog>[^]*<\/fog>)([^]*)<type>/, "$2$1<type>"]], "fail", "An object gives"],
  [[[/<fog>[^]*<\/fog>/, "<!-- $& -->"]], "fail", "gives no radii"],
  [[[/<r>6<\/r>\s*<R>24<\/R>/, "<p>24</p><q>6</q>"]], "review", "do not tell"],
  [[["<R>24</R>", "<r>24</r>"]], "review", "r twice"],
])("config after %j", async (edits, status, text) => {
  expect(await outcomeOf(checkConfig, await solutionProject("fog", edits))).toEqual([
    status,
    expect.stringContaining(text),
  ]);
});
