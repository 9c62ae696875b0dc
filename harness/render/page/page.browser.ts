import { messageOf } from "../../errors.js";
import type { Pixels } from "../draw-list.js";
import { arrayTypeOf, arrayTypes, bytesOf, isPackedArray } from "../protocol.js";
import type { Call, NumberedList, PageCommands, Reply, Request, TypedArray } from "../protocol.js";
import { valueOf } from "../value-table.js";
import { fromBase64, toBase64 } from "./base64.js";
import { gl, release } from "./context.js";
import { PageFailure } from "./failure.js";
import { compare, differencePng, picturePng } from "./pictures.js";
import { emit, play } from "./player.js";

const keptFrames = 12;
const frames = new Map<number, Pixels>();

/** Left alone, each page would let a hundred megabytes of old frames pile up. */
const framesPerCollection = 24;
let framesPlayed = 0;

function frameOf({ number, list }: NumberedList): Pixels {
  if (!frames.has(number)) {
    if (++framesPlayed % framesPerCollection === 0) globalThis.gc?.();
    frames.set(number, play(list));
  }
  if (frames.size > keptFrames) frames.delete(frames.keys().next().value!);
  return frames.get(number)!;
}

const commands: PageCommands = {
  describe: () => gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  read: (lists) => lists.map(play),
  rehearse(steps) {
    const start = performance.now();
    for (const step of steps) void ("steps" in step ? play(step) : emit(step));
    return performance.now() - start;
  },
  emit,
  compare: (frame, expected, colourDistance) => compare(frameOf(frame), expected, colourDistance),
  photograph(numbered, against) {
    const frame = frameOf(numbered);
    const difference = against ? differencePng(frame, against.expected, against.colourDistance) : undefined;
    return { actual: picturePng(frame), difference };
  },
};

const sharedData = new Map<string, object>();

function unpack({ calls, shared, forget }: Request): Call[] {
  for (const name of forget) {
    release(sharedData.get(name)!);
    sharedData.delete(name);
  }
  for (const [name, value] of Object.entries(shared)) {
    sharedData.set(name, isPackedArray(value) ? new arrayTypes[value.$array](fromBase64(value.base64).buffer) : value);
  }
  return valueOf(calls, (name) => sharedData.get(name)) as Call[];
}

function run({ command, args }: Call): Reply {
  try {
    return { value: (commands[command] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { failure: error instanceof PageFailure ? error.failure : { cause: "bug", message: messageOf(error) } };
  }
}

function answer(request: Request): Reply[] {
  const replies = unpack(request).map(run);
  const errors: GLenum[] = [];
  for (let error = gl.getError(); error !== gl.NO_ERROR; error = gl.getError()) errors.push(error);
  // When the GPU process dies, reads give zeros for a while before the context admits to being lost.
  const isLost = gl.isContextLost() || gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_UNSUPPORTED;
  if (isLost) return replies.map(() => ({ failure: { cause: "lost", message: "The WebGL context was lost." } }));
  if (errors.length === 0) return replies;
  frames.clear();
  const message = `WebGL refused a draw with error 0x${errors[0]!.toString(16)}.`;
  return replies.map((reply) => ("failure" in reply ? reply : { failure: { cause: "unsupported", message } }));
}

Object.assign(globalThis, {
  fragmark: (request: string): string =>
    JSON.stringify(answer(JSON.parse(request) as Request), (_key, value: unknown) =>
      ArrayBuffer.isView(value)
        ? { $array: arrayTypeOf(value as TypedArray), base64: toBase64(bytesOf(value as TypedArray)) }
        : value,
    ),
});
