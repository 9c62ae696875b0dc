import { control } from "../../glsl/protocol.js";
import type { EmittedBatch } from "../assembly.js";
import type { Clear, Draw, DrawList, Pixels } from "../draw-list.js";
import { bindBuffer, setAttributes } from "./attributes.js";
import { captureVertices } from "./capture.js";
import { gl } from "./context.js";
import { onFineFrame } from "./fine-frame.js";
import { onReportFrame, overrunIn, rehearse, settleFragmentLoops } from "./fragment-loops.js";
import { bindFrame, readFrame } from "./frames.js";
import { emitBatches, replay } from "./geometry.js";
import { firstBudget } from "./loop-budget.js";
import { inPieces } from "./pieces.js";
import { useProgram, type LinkedProgram } from "./programs.js";
import { setState } from "./state.js";
import { setUniforms } from "./uniforms.js";

function clear({ colour, depth }: Clear, list: DrawList): void {
  setState({}, list);
  if (colour) gl.clearBufferfv(gl.COLOR, 0, [...colour]);
  if (depth !== undefined) gl.clearBufferfv(gl.DEPTH, 0, [depth]);
}

/** Takes a draw whose vertices are ready. `prepare` makes one of its programs current and feeds it. */
type Rasteriser = (
  step: Draw,
  list: DrawList,
  prepare: (pass?: "rehearsal") => LinkedProgram,
  issue: () => void,
) => void;

function prepared(step: Draw, list: DrawList, pass?: "rehearsal"): LinkedProgram {
  const program = useProgram(step.program, pass);
  setUniforms(program, step);
  gl.uniform1f(program.control(control.height), list.height / (step.fineness ?? 1));
  return program;
}

const rasteriseWithin =
  (settled?: number): Rasteriser =>
  (step, list, prepare, issue) => {
    const budget =
      settled ?? (step.program.rehearsal ? settleFragmentLoops(prepare("rehearsal"), step, list, issue) : 0);
    gl.uniform1i(prepare().control(control.fragmentBudget), budget);
    setState(step.state ?? {}, list);
    issue();
  };

function drawThroughGeometry(step: Draw, list: DrawList, rasterise: Rasteriser): void {
  for (const batch of emitBatches(step))
    replay(step, batch, (issue) => rasterise(step, list, (pass) => prepared(step, list, pass), issue));
}

function draw(step: Draw, list: DrawList, rasterise: Rasteriser): void {
  if (step.program.geometry) return drawThroughGeometry(step, list, rasterise);
  const budget = step.program.vertexCapture ? captureVertices(step).budget : 0;
  const { indices } = step;
  const primitive = gl[step.primitive ?? "TRIANGLES"];
  const issue = (): void =>
    inPieces(step, primitive, indices?.length ?? step.vertexCount, (first, count) =>
      indices ? gl.drawElements(primitive, count, gl.UNSIGNED_INT, 4 * first) : gl.drawArrays(primitive, first, count),
    );
  const prepare = (pass?: "rehearsal"): LinkedProgram => {
    const program = prepared(step, list, pass);
    gl.uniform1i(program.control(control.vertexBudget), budget);
    setAttributes(program, step.attributes);
    if (indices) bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices);
    return program;
  };
  rasterise(step, list, prepare, issue);
}

/** A probe is hundreds of draws, and most loops are short. If all of them are, one rehearsal shows it. */
function commonBudget(list: DrawList): number | undefined {
  const looping = list.steps.filter((step): step is Draw => step.kind === "draw" && Boolean(step.program.rehearsal));
  if (looping.length < 2 || looping.some(({ fineness, program }) => fineness ?? program.vertexCapture))
    return undefined;
  const rehearseOne: Rasteriser = (step, _, prepare, issue) =>
    rehearse(prepare("rehearsal"), step, list, firstBudget, issue);
  const overrun = onReportFrame(list, () =>
    overrunIn(list, () => looping.forEach((step) => draw(step, list, rehearseOne))),
  );
  return overrun ? undefined : firstBudget;
}

/** What a draw's geometry shader emits. Nothing is drawn. */
export function emit(step: Draw): EmittedBatch[] {
  bindFrame({ width: 1, height: 1 });
  return [...emitBatches(step)];
}

export function play(list: DrawList): Pixels {
  bindFrame(list);
  clear({ kind: "clear", colour: [0, 0, 0, 0], depth: 1 }, list);
  const rasterise = rasteriseWithin(commonBudget(list));
  for (const step of list.steps) {
    if (step.kind === "clear") clear(step, list);
    else if (step.fineness) onFineFrame(list, step.fineness, (fine) => draw(step, fine, rasterise));
    else draw(step, list, rasterise);
  }
  return readFrame(list);
}
