/** What one hand-in's C++ may use. All but the seconds are counts, which no machine's speed or load can change. */
export const limits = {
  sourceFiles: 40,
  compilerMegabytes: 256,
  /** Of processor time, for each source file. */
  compilerSeconds: 40,
  /** The same, where the hand-in has a recursive template and uses none of the standard library's large ones. */
  templateSeconds: 6,
  /** Basic blocks entered. */
  steps: 50_000_000,
  /** Of processor time. It backs up `steps`, which cannot see into the standard library. */
  runSeconds: 5,
  megabytes: 128,
  outputBytes: 1_000_000,
  calls: 100_000,
  draws: 5_000,
  links: 50,
  /** Buffers, textures, shader text and the vertices of recorded draws. */
  recordedMegabytes: 64,
} as const;
