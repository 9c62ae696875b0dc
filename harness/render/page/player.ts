import { control } from "../../glsl/protocol.js";
import type { EmittedBatch } from "../assembly.js";
import type { Clear, Draw, DrawList, Pixels } from "../draw-list.js";
import { bindBuffer, setAttributes } from "./attributes.js";
import { captureVertices } from "./capture.js";
import { gl } from "./context.js";
import { onFineFrame } from "./fine-frame.js";
import { settleFragmentLoops } from "./fragment-loops.js";
import { bindFrame, readFrame } from "./frames.js";
import { emitBatches, replay } from "./geometry.js";
import { inPieces } from "./pieces.js";
import { useProgram, type LinkedProgram } from "./programs.js";
import { setState } from "./state.js";
import { setUniforms } from "./uniforms.js";

function clear({ colour, depth }: Clear, list: DrawList): void {
  setState({}, list);
  if (colour) gl.clearBufferfv(gl.COLOR, 0, [...colour]);
  if (depth !== undefined) gl.clearBufferfv(gl.DEPTH, 0, [depth]);
}

/** `feed` connects a linked program to the draw's vertices, and `issue` draws them. */
function rasterise(step: Draw, list: DrawList, issue: () => void, feed?: (program: LinkedProgram) => void): void {
  const prepare = (pass?: "rehearsal"): LinkedProgram => {
    const program = useProgram(step.program, pass);
    setUniforms(program, step);
    gl.uniform1f(program.control(control.height), list.height / (step.fineness ?? 1));
    feed?.(program);
    return program;
  };
  const budget = step.program.rehearsal ? settleFragmentLoops(prepare("rehearsal"), step, list, issue) : 0;
  gl.uniform1i(prepare().control(control.fragmentBudget), budget);
  setState(step.state ?? {}, list);
  issue();
}

function drawThroughGeometry(step: Draw, list: DrawList): void {
  for (const batch of emitBatches(step)) replay(step, batch, (issue) => rasterise(step, list, issue));
}

function draw(step: Draw, list: DrawList): void {
  if (step.program.geometry) return drawThroughGeometry(step, list);
  const budget = step.program.vertexCapture ? captureVertices(step).budget : 0;
  const { indices } = step;
  const primitive = gl[step.primitive ?? "TRIANGLES"];
  const issue = (): void =>
    inPieces(step, primitive, indices?.length ?? step.vertexCount, (first, count) =>
      indices ? gl.drawElements(primitive, count, gl.UNSIGNED_INT, 4 * first) : gl.drawArrays(primitive, first, count),
    );
  rasterise(step, list, issue, (program) => {
    gl.uniform1i(program.control(control.vertexBudget), budget);
    setAttributes(program, step.attributes);
    if (indices) bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices);
  });
}

/** What a draw's geometry shader emits. Nothing is drawn. */
export function emit(step: Draw): EmittedBatch[] {
  bindFrame({ width: 1, height: 1 });
  return [...emitBatches(step)];
}

export function play(list: DrawList): Pixels {
  bindFrame(list);
  clear({ kind: "clear", colour: [0, 0, 0, 0], depth: 1 }, list);
  for (const step of list.steps) {
    if (step.kind === "clear") clear(step, list);
    else if (step.fineness) onFineFrame(list, step.fineness, (fine) => draw(step, fine));
    else draw(step, list);
  }
  return readFrame(list);
}
