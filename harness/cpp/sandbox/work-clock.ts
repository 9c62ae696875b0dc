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
export function afterWorking(seconds: number, callback: () => void): () => void {
  let [worked, wall, processor] = [0, performance.now(), processorMs()];
  const timer = setInterval(() => {
    const [wallNow, processorNow] = [performance.now(), processorMs()];
    worked += Math.min(wallNow - wall, processorNow - processor);
    [wall, processor] = [wallNow, processorNow];
    if (worked < seconds * 1000) return;
    clearInterval(timer);
    callback();
  }, 100);
  return () => clearInterval(timer);
}
