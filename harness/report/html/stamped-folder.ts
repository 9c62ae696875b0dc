import { closeSync, existsSync, openSync, readdirSync, readSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../write-whole.js";

const STAMP = /^<!-- fragmark (\w+) -->/;
const STAMP_BYTES = 64;
const ABANDONED_DRAFT = /\.html\.[\da-f-]{36}\.tmp$/;

function stampOf(path: string): string | undefined {
  const file = openSync(path, "r");
  try {
    const start = Buffer.alloc(STAMP_BYTES);
    return STAMP.exec(start.toString("latin1", 0, readSync(file, start)))?.[1];
  } finally {
    closeSync(file);
  }
}

/**
 * A folder of pages that each begin with a hash of their input. The stamp tells which pages are up to date,
 * even after a killed run, and which files are ours to remove.
 */
export class StampedFolder {
  private readonly stamps = new Map<string, string | undefined>();

  constructor(private readonly path: string) {
    for (const entry of existsSync(path) ? readdirSync(path, { withFileTypes: true }) : []) {
      if (!entry.isFile()) continue;
      if (entry.name.endsWith(".html")) this.stamps.set(entry.name, stampOf(join(path, entry.name)));
      else if (ABANDONED_DRAFT.test(entry.name)) rmSync(join(path, entry.name), { force: true });
    }
  }

  /** Call it before writing: where case is ignored, an old name and a new one may be the same file. */
  keepOnly(names: ReadonlySet<string>): void {
    for (const [name, stamp] of this.stamps) {
      if (stamp && !names.has(name)) rmSync(join(this.path, name), { force: true });
    }
  }

  holds(name: string, stamp: string): boolean {
    return this.stamps.get(name) === stamp;
  }

  write(name: string, stamp: string, html: string | Buffer): Promise<void> {
    return writeWhole(
      join(this.path, name),
      Buffer.concat([Buffer.from(`<!-- fragmark ${stamp} -->`), typeof html === "string" ? Buffer.from(html) : html]),
    );
  }
}
