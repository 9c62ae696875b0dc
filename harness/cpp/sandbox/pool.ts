import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism, totalmem } from "node:os";
import pLimit from "p-limit";
import { builtFile } from "../../installation.js";
import { limits } from "../limits.js";
import { errorOf, type Job, type Reply, type ResultOf } from "./protocol.js";

/** Long enough that `check --watch` finds the compiler warm at the next save. */
const idleMs = 120_000;
const wasmPagesPerMegabyte = 16;

const affordable = Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 31);
const inTurn = pLimit(Math.max(1, Math.min(4, affordable, Math.floor(availableParallelism() / 2))));
const idle = new Map<ChildProcess, NodeJS.Timeout>();

function start(): ChildProcess {
  const child = fork(builtFile("harness/cpp/sandbox/process.js"), {
    execArgv: ["--expose-gc", `--wasm-max-mem-pages=${limits.compilerMegabytes * wasmPagesPerMegabyte}`],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const forget = (): void => {
    clearTimeout(idle.get(child));
    idle.delete(child);
  };
  return child.on("exit", forget).on("error", forget);
}

function take(): ChildProcess {
  const [child = start()] = idle.keys();
  clearTimeout(idle.get(child));
  idle.delete(child);
  child.ref();
  child.channel?.ref();
  return child;
}

/** An idle process does not keep ours alive, and ends with it. */
function giveBack(child: ChildProcess): void {
  child.unref();
  child.channel?.unref();
  idle.set(child, setTimeout(() => child.kill("SIGKILL"), idleMs).unref());
}

/** Gives nothing if the process dies first. */
async function attempt(job: Job): Promise<Reply | undefined> {
  const child = take();
  const reply = await new Promise<Reply | undefined>((resolve) => {
    const settle = (reply?: Reply): void => {
      child.off("message", settle).off("exit", died).off("error", died);
      resolve(reply);
    };
    const died = (): void => settle();
    child.on("message", settle).on("exit", died).on("error", died).send(job);
  });
  if (reply && !reply.spent) giveBack(child);
  else child.kill("SIGKILL");
  return reply;
}

/** Does a job in a child process, started when first needed. A process that dies is replaced, and the job tried again. */
export function inSandbox<Asked extends Job>(job: Asked): Promise<ResultOf<Asked>> {
  return inTurn(async () => {
    const reply = (await attempt(job)) ?? (await attempt(job));
    if (!reply) throw new Error("The C++ compiler's process died twice. Is the machine short of memory?");
    if (reply.failure) throw errorOf(reply.failure);
    return reply.result as ResultOf<Asked>;
  });
}
