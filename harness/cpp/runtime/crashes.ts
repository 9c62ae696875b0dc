import { limits } from "../limits.js";
import type { Guest, HostFunctions } from "./guest.js";

/** The stack grows down to address 0. */
const lastOfStackBytes = 65536;

const outOfMemory = `The C++ asks for more than ${limits.megabytes} MB of memory`;

function isMemoryFull(guest: Guest): boolean {
  return guest.exports.memory.buffer.byteLength > 0.9 * (limits.megabytes << 20);
}

/** The calls that the compiler puts into the hand-in's code. */
export function instrumentation(guest: Guest, catchesExceptions: boolean): HostFunctions {
  let steps = 0;
  function raise(): never {
    const stack = new Error().stack ?? "";
    if (/__throw_(length_error|bad_array_new_length)/.test(stack)) throw guest.fault(outOfMemory);
    if (catchesExceptions) throw guest.unsupported("The C++ throws an exception", "fragmark cannot run its handler.");
    const kind = /__throw_(\w+)/.exec(stack)?.[1];
    throw guest.fault(`The C++ crashes: it throws ${kind ? `std::${kind}` : "an exception"}, which nothing catches`);
  }
  return {
    __sanitizer_cov_trace_pc() {
      if (++steps <= limits.steps) return;
      throw guest.fault(
        `The C++ is still running after ${limits.steps / 1e6} million steps`,
        "Is there an endless loop?",
      );
    },
    __ubsan_handle_type_mismatch_v1_abort() {
      if (isMemoryFull(guest)) throw guest.fault(outOfMemory);
      throw guest.fault("The C++ crashes: it uses a pointer that is null or was never set");
    },
    __ubsan_handle_missing_return() {
      throw guest.unsupported(
        "A function that must return a value ends without `return`",
        "Whether that crashes depends on the compiler.",
      );
    },
    __cxa_allocate_exception: (size) => guest.exports.malloc(size),
    __cxa_thread_atexit: () => 0,
    __cxa_throw: raise,
    __cxa_rethrow: raise,
  };
}

/** Says what a WebAssembly trap means in the student's terms. Other errors pass through. */
export function explainTrap(error: unknown, guest: Guest, lastError: string): unknown {
  const overflows = error instanceof RangeError && /call stack/.test(error.message);
  if (!overflows && !(error instanceof WebAssembly.RuntimeError)) return error;
  const stack = error.stack ?? "";
  const at = guest.locate(stack);
  if (overflows || guest.exports.__stack_pointer.value < lastOfStackBytes) {
    return guest.fault("The C++ overflows the stack", "Is there an endless recursion?", at);
  }
  if (/operator new|bad_alloc/.test(stack) || isMemoryFull(guest)) return guest.fault(outOfMemory, "", at);
  const reason = /\babort\b/.test(stack)
    ? lastError.trim().split("\n").at(-1)!.replaceAll("/hand-in/", "") || "it calls abort()"
    : /by zero/.test(error.message)
      ? "it divides an integer by zero"
      : /unreachable/.test(error.message)
        ? "it does something that C++ leaves undefined"
        : "it uses an invalid pointer or index";
  return guest.fault(`The C++ crashes: ${reason}`, "", at);
}
