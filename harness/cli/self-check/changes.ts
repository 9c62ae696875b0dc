import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isArchive, isClutter, isKept } from "../../intake/file-kinds.js";
import { deepestFolder } from "../../intake/limits.js";

const POLL_MILLISECONDS = 60;
const SETTLE_MILLISECONDS = 20;
/** In a large project the pause grows, so that looking takes no more than this share of a core. */
const BUSY_SHARE = 0.1;

function stampsUnder(path: string, depth: number): string[] {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return [`${path} ${stats.ino} ${stats.size} ${stats.mtimeMs}`];
    if (depth > deepestFolder) return [];
    return readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !isClutter(name))
      .filter((entry) => entry.isDirectory() || (entry.isFile() && (isKept(entry.name) || isArchive(entry.name))))
      .flatMap(({ name }) => stampsUnder(join(path, name), depth + 1));
  } catch {
    // It went away meanwhile, which is a change like any other.
    return [];
  }
}

/**
 * Notices when the files that grading reads have changed. It polls, since the systems' own notifications
 * lose a file that an editor saves by renaming, and never arrive from network drives, WSL or many containers.
 */
export class Changes {
  private seen: string;
  private pause = POLL_MILLISECONDS;

  constructor(private readonly path: string) {
    this.seen = this.look();
  }

  /** True once the files differ from the last time and have stopped changing. False once the signal is aborted. */
  async next(stop: AbortSignal): Promise<boolean> {
    let earlier = this.seen;
    while (!stop.aborted) {
      const now = this.look();
      if (now !== this.seen && now === earlier) {
        this.seen = now;
        return true;
      }
      earlier = now;
      await setTimeout(now === this.seen ? this.pause : SETTLE_MILLISECONDS);
    }
    return false;
  }

  private look(): string {
    const start = process.cpuUsage();
    const stamps = stampsUnder(this.path, 0).sort().join("\n");
    const { user, system } = process.cpuUsage(start);
    this.pause = Math.max(POLL_MILLISECONDS, (user + system) / 1000 / BUSY_SHARE);
    return stamps;
  }
}
