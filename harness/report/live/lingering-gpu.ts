import type { Gpu } from "../../render/gpu.js";
import type { RenderPool } from "../../render/pool.js";

const LINGER_MILLISECONDS = 100;

/**
 * A Gpu that outlives any one loan from the pool. It keeps the browser, and so its compiled programs, while
 * requests follow each other closely, and then hands it back for grading.
 */
export function lingeringGpu(pool: RenderPool): Gpu {
  let loan: Promise<Gpu> | undefined;
  let handBack: (() => void) | undefined;
  let pending = 0;
  let timer: NodeJS.Timeout | undefined;

  async function borrow<Result>(request: (gpu: Gpu) => Promise<Result>): Promise<Result> {
    clearTimeout(timer);
    pending++;
    loan ??= new Promise((lend) => {
      void pool.use((gpu) => {
        lend(gpu);
        return new Promise<void>((end) => (handBack = end));
      });
    });
    try {
      return await request(await loan);
    } finally {
      if (--pending === 0) {
        timer = setTimeout(() => {
          loan = undefined;
          handBack?.();
        }, LINGER_MILLISECONDS);
      }
    }
  }

  return {
    read: (...args) => borrow((gpu) => gpu.read(...args)),
    readAll: (...args) => borrow((gpu) => gpu.readAll(...args)),
    emitted: (...args) => borrow((gpu) => gpu.emitted(...args)),
    compare: (...args) => borrow((gpu) => gpu.compare(...args)),
    photograph: (...args) => borrow((gpu) => gpu.photograph(...args)),
  };
}
