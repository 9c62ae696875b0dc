/** What a course gives its students to compile against, and the driver that calls their code. */
export interface Framework {
  /** Names its entry in the user's cache. */
  name: string;
  standard: "c++17" | "c++20";
  /** The stand-in libraries that it uses, besides OpenGL. */
  libraries: readonly ("glm" | "qt")[];
  /** A flat folder. Its headers can be included, and its .cpp files are linked with every hand-in. */
  folder: string;
  /** The header in that folder that brings in all the rest. It is precompiled, and every source file starts with it. */
  prelude: string;
  /** The names, in lower case, of the course's headers that the prelude stands for. Copies in a hand-in are ignored. */
  headers: readonly string[];
  /** Names of the course's that the headers lack, and classes that may have more members. Using those means review. */
  realNames?: readonly string[];
}

/** A call of one of the driver's `FRAGMARK_ENTRY` functions. An array arrives as a pointer to a copy. */
export interface DriverCall {
  entry: string;
  args?: readonly (number | Float32Array | Uint32Array)[];
}

export interface TextFile {
  path: string;
  text: string;
}

/** A hand-in, linked with its framework. */
export interface Executable {
  wasm: Uint8Array;
  /** Where the code of each of the hand-in's lines starts in `wasm`, in ascending order. */
  lines: readonly { offset: number; path?: string; line: number }[];
  catchesExceptions: boolean;
}
