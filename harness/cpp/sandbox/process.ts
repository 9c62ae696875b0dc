// The child process: it hands jobs to its worker thread, and gives up on one that uses up its allowance.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { type Allowance, failureOf, type Job, type Reply } from "./protocol.js";
import { afterWorking, slowness } from "./work-clock.js";

const mostResidentBytes = 700 << 20;

// By default V8 spends seconds optimising parts of LLVM that hardly run. A V8 without the flag only warns.
setFlagsFromString("--wasm-tiering-budget=50000000");

const scale = slowness();
const worker = new Worker(new URL("./worker.js", import.meta.url), { resourceLimits: { stackSizeMb: 4 } });
let stopClock = (): void => {};

function reply(message: Reply): void {
  stopClock();
  process.send!({ spent: process.memoryUsage.rss() > mostResidentBytes, ...message });
}

worker.on("message", (message: Allowance | Reply) => {
  if (!("seconds" in message)) return reply(message);
  stopClock();
  stopClock = afterWorking(message.seconds * scale, message.thread, () =>
    reply({ failure: message.overrun, spent: true }),
  );
});
worker.on("error", (error) => reply({ failure: failureOf(error), spent: true }));
process.on("message", (job: Job) => worker.postMessage(job));
// An ordinary exit would wait for the worker and for V8's optimiser.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
