import { messageOf } from "../../errors.js";
import { arrayTypeOf, arrayTypes, bytesOf, isPackedArray } from "../protocol.js";
import type { PageCommands, Reference, Reply, Request, TypedArray } from "../protocol.js";
import { fromBase64, toBase64 } from "./base64.js";
import { gl, release } from "./context.js";
import { PageFailure } from "./failure.js";
import { compare, differencePng, picturePng } from "./pictures.js";
import { emit, play } from "./player.js";

const commands: PageCommands = {
  describe: () => gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  read: (lists) => lists.map(play),
  rehearse(steps) {
    const start = performance.now();
    for (const step of steps) void ("steps" in step ? play(step) : emit(step));
    return performance.now() - start;
  },
  emit,
  compare: (list, expected, colourDistance) => compare(play(list), expected, colourDistance),
  photograph(list, against) {
    const frame = play(list);
    const difference = against ? differencePng(frame, against.expected, against.colourDistance) : undefined;
    return { actual: picturePng(frame), difference };
  },
};

const sharedData = new Map<string, object>();

function unpack({ args, repeated, shared, forget }: Request): unknown[] {
  for (const name of forget) {
    release(sharedData.get(name)!);
    sharedData.delete(name);
  }
  for (const [name, value] of Object.entries(shared)) {
    sharedData.set(name, isPackedArray(value) ? new arrayTypes[value.$array](fromBase64(value.base64).buffer) : value);
  }
  const resolved = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    const reference = value as Reference;
    if ("$repeated" in reference) return repeated[reference.$repeated];
    if ("$shared" in reference) return sharedData.get(reference.$shared);
    if ("$number" in reference) return Number(reference.$number);
    const fields = value as Record<string, unknown>;
    if (Array.isArray(value)) for (let index = 0; index < value.length; index++) value[index] = resolved(value[index]);
    else for (const key in fields) fields[key] = resolved(fields[key]);
    return value;
  };
  repeated.forEach((value, index) => (repeated[index] = resolved(value)));
  return resolved(args) as unknown[];
}

function run(request: Request): Reply {
  try {
    return { value: (commands[request.command] as (...args: unknown[]) => unknown)(...unpack(request)) };
  } catch (error) {
    return { failure: error instanceof PageFailure ? error.failure : { cause: "bug", message: messageOf(error) } };
  }
}

function answer(request: Request): Reply {
  const reply = run(request);
  const errors: GLenum[] = [];
  for (let error = gl.getError(); error !== gl.NO_ERROR; error = gl.getError()) errors.push(error);
  // When the GPU process dies, reads give zeros for a while before the context admits to being lost.
  const isLost = gl.isContextLost() || gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_UNSUPPORTED;
  if (isLost) return { failure: { cause: "lost", message: "The WebGL context was lost." } };
  if (errors.length === 0 || "failure" in reply) return reply;
  return {
    failure: { cause: "unsupported", message: `WebGL refused a draw with error 0x${errors[0]!.toString(16)}.` },
  };
}

Object.assign(globalThis, {
  fragmark: (request: string): string =>
    JSON.stringify(answer(JSON.parse(request) as Request), (_key, value: unknown) =>
      ArrayBuffer.isView(value)
        ? { $array: arrayTypeOf(value as TypedArray), base64: toBase64(bytesOf(value as TypedArray)) }
        : value,
    ),
});
