import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { builtFile } from "../installation.js";

export function startCommand(args: string[], errors: "inherit" | "ignore" = "inherit"): ChildProcess {
  return spawn(process.execPath, [builtFile("harness/cli/main.js"), ...args], { stdio: ["ignore", "pipe", errors] });
}

/** Runs the command line to its end. Returns the milliseconds that it took. */
export async function timeCommand(args: string[], started?: (child: ChildProcess) => void): Promise<number> {
  const start = performance.now();
  const child = startCommand(args);
  child.stdout!.resume();
  started?.(child);
  const [code] = (await once(child, "close")) as [number | null];
  if (code !== 0) throw new Error(`"fragmark ${args.join(" ")}" ended with ${code}.`);
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

export async function repeated(times: number, measure: (turn: number) => Promise<number>): Promise<number[]> {
  const values: number[] = [];
  for (let turn = 0; turn < times; turn++) values.push(await measure(turn));
  return values;
}
