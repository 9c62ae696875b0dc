import { readFileSync, realpathSync } from "node:fs";

/** Linux's file with the calling thread's processor time. Other systems tell only the whole process's. */
export function thisThread(): string | undefined {
  try {
    const path = realpathSync("/proc/thread-self/stat");
    return Number.isFinite(threadMs(path)) ? path : undefined;
  } catch {
    return undefined;
  }
}

function threadMs(path: string): number {
  const [userTicks, systemTicks] = readFileSync(path, "latin1").replace(/.*\) /, "").split(" ").slice(11);
  return 10 * (Number(userTicks) + Number(systemTicks));
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** What the loop in `slowness` takes on a current server core, rounded up. */
const usualLoopMs = 25;

/** How many times slower than usual this machine computes: 1 for any that is as fast. */
export function slowness(): number {
  const timings = [1, 2, 3].map(() => {
    const start = processorMs();
    let value = 1;
    for (let turn = 0; turn < 5_000_000; turn++) value = Math.imul(value ^ (value >>> 7), 0x2c1b3c6d);
    return processorMs() - start + (value & 1) * 1e-9;
  });
  return Math.max(1, Math.min(...timings) / usualLoopMs);
}

/**
 * Calls back once the process has worked for that long, and returns a way to cancel. Waiting for a busy processor does
 * not count, nor does the work of V8's optimiser on other cores.
 */
export function afterWorking(seconds: number, thread: string | undefined, callback: () => void): () => void {
  const usedMs = (): number => (thread ? threadMs(thread) : processorMs());
  let [worked, wall, processor] = [0, performance.now(), usedMs()];
  const timer = setInterval(() => {
    const [wallNow, processorNow] = [performance.now(), usedMs()];
    worked += Math.min(wallNow - wall, processorNow - processor);
    [wall, processor] = [wallNow, processorNow];
    if (worked < seconds * 1000) return;
    clearInterval(timer);
    callback();
  }, 100);
  return () => clearInterval(timer);
}
