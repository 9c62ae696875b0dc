// The thread that compiles and runs. Both block it, so the process's main thread keeps the time.
import { parentPort } from "node:worker_threads";
import { limits } from "../limits.js";
import { type Allowance, failureOf, type Job, type Reply } from "./protocol.js";

const post = (message: Allowance | Reply): void => parentPort!.postMessage(message);

async function perform(job: Job): Promise<Reply["result"]> {
  if (job.kind === "build") {
    const { build } = await import("../compiler/build.js");
    return build(job, (path) =>
      post({
        seconds: limits.compilerSeconds,
        message: `Compiling ${path} takes too long. Does a macro or a template expand without end?`,
      }),
    );
  }
  const { execute } = await import("../runtime/execute.js");
  post({ seconds: limits.runSeconds, message: "The C++ runs for too long. Is there an endless loop?" });
  return execute(job);
}

parentPort!.on("message", (job: Job) => {
  void perform(job)
    .then((result) => post({ result }))
    .catch((error) => post({ failure: failureOf(error) }))
    // Each start of LLVM leaves a large memory behind, which the collector is in no hurry to free.
    .finally(() => job.kind === "build" && globalThis.gc?.());
});
