import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { endings } from "../courses/glarena/find-shaders.js";
import { assetsIn } from "../courses/glarena/script/assets.js";
import { grabFrame } from "../courses/glarena/script/grab-frame.js";
import { playScript, type Grab } from "../courses/glarena/script/play.js";
import { HandInError, UnsupportedError, UsageError } from "../errors.js";
import { analyseShader } from "../glsl/analyse.js";
import { linkProgram } from "../glsl/link.js";
import type { Program, Stage } from "../glsl/program.js";
import { decodeText } from "../intake/decode.js";
import { onFineGrid } from "../render/fine-grid.js";
import { RenderPool } from "../render/pool.js";
import { printable, printLines } from "../report/printable.js";
import { writeWhole } from "../write-whole.js";

interface RenderOptions {
  shaders: string;
  out: string;
  assets?: string[];
  browser?: string;
}

/** Far more than a hand-in gets: pictures are large here, and no class is waiting. */
const cpuSecondsPerPicture = 120;

function readText(path: string, what: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`The ${what} ${path} was not found.`);
  return decodeText(readFileSync(path));
}

function loadProgram(stem: string): Program {
  const pathOf = (stage: Stage): string => `${stem}.${endings[stage]}`;
  const stages: Stage[] = existsSync(pathOf("geometry")) ? ["vertex", "geometry", "fragment"] : ["vertex", "fragment"];
  const files = stages.map((stage) => ({
    stage,
    path: pathOf(stage),
    text: readText(pathOf(stage), `${stage} shader`),
  }));
  return linkProgram(files.map((file) => analyseShader(file)));
}

async function writeGrabs(stem: string, grabs: readonly Grab[], { out, browser }: RenderOptions): Promise<void> {
  const program = loadProgram(stem);
  const pool = new RenderPool(1, browser);
  try {
    (await pool.firstPage()).cpuLimit = cpuSecondsPerPicture;
    await pool.use(async (gpu) => {
      for (const grab of grabs) {
        // A script must not choose the folder that is written to.
        const path = join(out, `${basename(stem)}-out${grab.id.replace(/[^\p{L}\d._-]/gu, "_").slice(0, 80)}.png`);
        await writeWhole(path, (await gpu.photograph(onFineGrid(grabFrame(program, grab)))).actual);
        printLines([`Wrote ${path}`]);
      }
    });
  } finally {
    await pool.close();
  }
}

export async function render(script: string, options: RenderOptions): Promise<void> {
  const stem = options.shaders.replace(/\.(vert|geom|frag)$/, "");
  const absent = options.assets?.find((folder) => !existsSync(folder));
  if (absent) throw new UsageError(`The folder ${absent} was not found.`);
  const folders = [...new Set([dirname(script), dirname(stem), ...(options.assets ?? [])])];
  const { grabs, warnings } = playScript(readText(script, "script"), script, assetsIn(folders));
  for (const warning of warnings) console.error(printable(warning));
  if (grabs.length === 0) throw new UsageError(`${script} has no grab command, so there is no picture to write.`);

  const lacking = grabs.filter(({ missing }) => missing.length > 0);
  try {
    await writeGrabs(
      stem,
      grabs.filter((grab) => !lacking.includes(grab)),
      options,
    );
  } catch (error) {
    if (!(error instanceof HandInError || error instanceof UnsupportedError)) throw error;
    console.error(printable(error.message));
    process.exitCode = 1;
  }
  if (lacking.length === 0) return;
  for (const message of new Set(lacking.flatMap(({ missing }) => missing))) console.error(printable(message));
  const ids = lacking.map(({ id }) => id).join(", ");
  throw new UsageError(
    printable(`Could not draw grab ${ids}. Looked in ${folders.join(", ")}; add a folder with --assets.`),
  );
}
