import type { DriverCall, Executable, TextFile } from "../framework.js";
import { GlContext } from "../gl/context.js";
import type { Recording } from "../recording.js";
import { explainTrap, instrumentation } from "./crashes.js";
import { Guest, type GuestExports, type HostFunctions } from "./guest.js";
import { errno, System } from "./system.js";

export interface RunRequest {
  executable: Executable;
  script: readonly DriverCall[];
  /** What the program may read, and the folder that it runs in. */
  files: readonly TextFile[];
  folder: string;
}

/** The program can import only these functions. Any other name gets one that refuses. */
function importsFor(
  module: WebAssembly.Module,
  host: Record<string, HostFunctions>,
  guest: Guest,
): WebAssembly.Imports {
  const imports: Record<string, HostFunctions> = Object.create(null);
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    const known = Object.hasOwn(host, from) && Object.hasOwn(host[from]!, name);
    const refuse = (): number => {
      if (from === "wasi_snapshot_preview1") return errno.notImplemented;
      throw guest.lacks(name);
    };
    (imports[from] ??= Object.create(null) as HostFunctions)[name] = known ? host[from]![name]! : refuse;
  }
  return imports;
}

export async function execute({ executable, script, files, folder }: RunRequest): Promise<Recording> {
  // The student's line may lie under many of the library's.
  Error.stackTraceLimit = 100;
  const guest = new Guest(executable.lines);
  const system = new System(guest, files, folder);
  const gl = new GlContext(guest, system.pathByText);
  const hooks: HostFunctions = {
    drawObject: (object) => gl.draw({ object }),
    fail(message) {
      throw guest.fault(guest.text(message));
    },
    lacks(feature) {
      throw guest.lacks(guest.text(feature));
    },
  };
  const host = {
    gl: gl.functions,
    fragmark: hooks,
    wasi_snapshot_preview1: system.functions,
    env: instrumentation(guest, executable.catchesExceptions),
  };
  const module = await WebAssembly.compile(executable.wasm as BufferSource);
  const { exports } = await WebAssembly.instantiate(module, importsFor(module, host, guest));
  guest.exports = exports as unknown as GuestExports;

  function call({ entry, args = [] }: DriverCall): void {
    const values = args.map((arg) =>
      typeof arg === "number" ? arg : guest.allocate(new Uint8Array(arg.buffer, arg.byteOffset, arg.byteLength)),
    );
    const target = exports[entry];
    if (typeof target !== "function") throw new Error(`The framework's driver has no entry named ${entry}.`);
    target(...values);
  }

  try {
    call({ entry: "_initialize" });
    const traces = script.map((step) => {
      call(step);
      return gl.takeTrace();
    });
    const { opened, output } = system;
    const { errors: shaderErrors, studentsShaders } = gl.shaders;
    return { traces, refusals: gl.refusals, shaderErrors, studentsShaders, opened, output };
  } catch (error) {
    throw explainTrap(error, guest, system.lastError);
  }
}
