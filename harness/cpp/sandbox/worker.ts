// The thread that compiles and runs. Both block it, so the process's main thread keeps the time.
import { parentPort } from "node:worker_threads";
import { limits } from "../limits.js";
import { type Allowance, failureOf, type Job, type Reply } from "./protocol.js";
import { thisThread } from "./work-clock.js";

const largeHeader =
  /#\s*include\s*<(regex|random|chrono|thread|future|mutex|filesystem|format|print|ranges|execution)>/;

/** The compiler's first run is slower, until V8 has optimised it. */
let warmingSeconds = 2;

const thread = thisThread();
const post = (message: Allowance | Reply): void => parentPort!.postMessage(message);
const allow = (seconds: number, message: string): void => post({ seconds, message, thread });

async function perform(job: Job): Promise<Reply["result"]> {
  if (job.kind === "build") {
    const { build } = await import("../compiler/build.js");
    const isLarge = job.files.some(({ text }) => largeHeader.test(text));
    const seconds = isLarge ? limits.compilerSecondsWithLargeHeaders : limits.compilerSeconds;
    return build(job, (path) => {
      allow(
        seconds + warmingSeconds,
        `Compiling ${path} takes too long. Does a macro or a template expand without end?`,
      );
      warmingSeconds = 0;
    });
  }
  const { execute } = await import("../runtime/execute.js");
  allow(limits.runSeconds, "The C++ runs for too long. Is there an endless loop?");
  return execute(job);
}

parentPort!.on("message", (job: Job) => {
  void perform(job)
    .then((result) => post({ result }))
    .catch((error) => post({ failure: failureOf(error) }))
    // Each start of LLVM leaves a large memory behind, which the collector is in no hurry to free.
    .finally(() => job.kind === "build" && globalThis.gc?.());
});
