// The thread that compiles and runs. Both block it, so the process's main thread keeps the time.
import { parentPort } from "node:worker_threads";
import { HandInError } from "../../errors.js";
import { limits } from "../limits.js";
import { type Allowance, failureOf, type Job, type Reply } from "./protocol.js";
import { thisThread } from "./work-clock.js";

const thread = thisThread();
const post = (message: Allowance | Reply): void => parentPort!.postMessage(message);
const allow = (seconds: number, error: Error): void => post({ seconds, overrun: failureOf(error), thread });

async function perform(job: Job): Promise<Reply["result"]> {
  if (job.kind === "build") {
    const { build } = await import("../compiler/build.js");
    return build(job, allow);
  }
  const { execute } = await import("../runtime/execute.js");
  allow(limits.runSeconds, new HandInError("The C++ runs for too long. Is there an endless loop?"));
  return execute(job);
}

parentPort!.on("message", (job: Job) => {
  void perform(job)
    .then((result) => post({ result }))
    .catch((error) => post({ failure: failureOf(error) }))
    // Each start of LLVM leaves a large memory behind, which the collector is in no hurry to free.
    .finally(() => job.kind === "build" && globalThis.gc?.());
});
