import { execFile, type ExecFileOptions } from "node:child_process";
import { builtFile } from "../installation.js";

export function run(program: string, args: string[], options: ExecFileOptions = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) =>
    execFile(program, args, { maxBuffer: 2 ** 26, ...options, encoding: "utf8" }, (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? (error ? -1 : 0)), stdout, stderr }),
    ),
  );
}

/** Runs the built command line in a folder. */
export function fragmark(cwd: string, ...args: string[]) {
  return run(process.execPath, [builtFile("harness/cli/main.js"), ...args], { cwd });
}

/** What two gradings of the same work must agree on. */
export const marksOf = ({ exercise, status, score, items }) => ({
  exercise,
  status,
  score,
  items: items.map(({ id, status, score }) => ({ id, status, score })),
});
