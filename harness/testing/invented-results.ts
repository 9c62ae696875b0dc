import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import type { ItemResult, Results, SubmissionResult } from "../grading/results.js";

const SOURCE = `#version 330 core
/* A ramp
   from left to right. */
uniform float level;
out vec4 colour;
void main() {
\tcolour = vec4(step(0.4, level)); // too dark
}
`;

function stripes(period: number) {
  const png = new PNG({ width: 256, height: 192 });
  png.data.fill(Buffer.concat([Buffer.alloc(4 * period, "002850ff", "hex"), Buffer.alloc(4 * period, 255)]));
  return PNG.sync.write(png, { filterType: 0 });
}

/** Writes the assets that the invented submissions name. */
export function writeInventedAssets(folder: string, more: Record<string, string> = {}) {
  const assets = { "a.png": stripes(8), "b.png": stripes(16), "c.png": stripes(32), "source.txt": SOURCE, ...more };
  mkdirSync(join(folder, "assets"), { recursive: true });
  for (const [name, content] of Object.entries(assets)) writeFileSync(join(folder, "assets", name), content);
}

const passing: ItemResult[] = [
  { id: "edge", title: "The edge is at 0.5", status: "pass", score: 6, maxScore: 6, message: "The edge is at 0.50." },
  { id: "picture", title: "The picture is right", status: "pass", score: 4, maxScore: 4, message: "No pixel differs." },
];

export const wrongEdge: Partial<ItemResult> = {
  status: "fail",
  score: 0,
  message: "The edge is at 0.40; expected 0.50.",
  hint: "Look at the first argument of step.",
  mistake: "Wrong threshold",
  lines: [{ path: "ramp.frag", line: 7, column: 21 }],
  evidence: [
    {
      kind: "pictures",
      caption: "From the front",
      width: 256,
      height: 192,
      expected: "a.png",
      actual: "b.png",
      difference: "c.png",
      differingPixels: 24576,
    },
    {
      kind: "curve",
      caption: "Response",
      xLabel: "level",
      yLabel: "brightness",
      expected: [0, 0.25, 0.5, 0.75, 1].map((x) => [x, x]),
      actual: [0, 0.25, 0.5, 0.75, 1].map((x) => [x, x === 0.5 ? NaN : x * x]),
    },
    { kind: "table", caption: "State at each draw", columns: ["Draw", "Blend"], rows: [["1", "off"]] },
    {
      kind: "animation",
      caption: "Over time",
      frames: [
        { label: "t = 0", expected: "a.png", actual: "b.png" },
        { label: "t = 1", expected: "b.png", actual: "c.png" },
      ],
    },
  ],
};

export const unsureEdge: Partial<ItemResult> = { status: "review", score: 0, message: "Either name may be the level." };

/** A hand-in with full marks, but for the changes to its first item. */
export function inventedSubmission(
  student: string,
  edge: Partial<ItemResult> = {},
  changes: Partial<SubmissionResult> = {},
): SubmissionResult {
  const items = [{ ...passing[0]!, ...edge }, passing[1]!];
  const certainty = edge.status === "review" ? "unsure" : "sure";
  return {
    student,
    exercise: "ramp",
    status: edge.status === "review" ? "review" : "graded",
    score: items[0]!.score + items[1]!.score,
    maxScore: 10,
    items,
    bindings: [{ role: "level", name: "u_a", reason: "It moves the edge.", certainty, candidates: ["u_b"] }],
    sources: [{ path: "ramp.frag", asset: "source.txt" }],
    fingerprint: `print of ${student}`,
    ...changes,
  };
}

export function inventedResults(submissions: SubmissionResult[], changes: Partial<Results> = {}): Results {
  const exercises = [...new Set(submissions.map(({ exercise }) => exercise))].map((id) => ({ id, title: "A ramp" }));
  return { formatVersion: 1, seed: 987654, renderer: "SwiftShader", exercises, submissions, strays: [], ...changes };
}
