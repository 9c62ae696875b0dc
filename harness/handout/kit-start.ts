// `npm start` in a student kit. It runs before anything is installed, so it can import no library.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { builtFile, packageRoot } from "../installation.js";

const kit = dirname(packageRoot);

function install(): boolean {
  // npm writes this last, so an install that was interrupted is done again.
  if (existsSync(join(kit, "node_modules", ".package-lock.json"))) return true;
  console.error("Installing the checker. This happens once.");
  const command = "npm install --ignore-scripts --no-audit --no-fund";
  return spawnSync(command, { cwd: kit, shell: true, stdio: ["ignore", 2, 2] }).status === 0;
}

function check(args: readonly string[]): number {
  return (
    spawnSync(process.execPath, [builtFile("harness/cli/main.js"), "check", ...args], { stdio: "inherit" }).status ?? 2
  );
}

function run(args: readonly string[]): number {
  const { exercises } = JSON.parse(readFileSync(join(packageRoot, "course.json"), "utf8")) as { exercises: string[] };
  const firstOption = args.findIndex((arg) => arg.startsWith("-"));
  const [id, folder] = firstOption < 0 ? args : args.slice(0, firstOption);
  if (folder !== undefined || (id !== undefined && !exercises.includes(id))) return check(args);

  const options = args.slice(id === undefined ? 0 : 1);
  const chosen = id === undefined ? exercises : [id];
  if (chosen.length > 1 && options.length > 0) {
    console.error(`Name one exercise, as in "npm start -- ${exercises[0]} ${options.join(" ")}".`);
    return 2;
  }
  return Math.max(...chosen.map((id) => check([id, join(kit, id), ...options])));
}

process.exitCode = install() ? run(process.argv.slice(2)) : 2;
