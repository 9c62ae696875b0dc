/** The uniforms that the translator adds to shaders, and that the page sets. */
export const control = {
  /** int: how many turns all the loops of one invocation may take together. A geometry shader runs as a vertex shader. */
  vertexBudget: "fm_vertexBudget",
  fragmentBudget: "fm_fragmentBudget",
  /** float: of the frame, for `origin_upper_left`. */
  height: "fm_height",
  /** usampler2D: a row for each input primitive of the geometry stage, with the recorded slots of each corner. */
  primitives: "fm_primitives",
  /** int: `gl_PrimitiveIDIn` of the first row. */
  firstPrimitive: "fm_firstPrimitive",
  /** int: how many times the geometry shader is run for one invocation. Run k records the k-th `EmitVertex`. */
  runs: "fm_runs",
} as const;

/** The output that records a slot, and the attribute that reads it back. */
export const slotName = (slot: number): string => `fm_slot${slot}`;

/** WebGL2 promises 16 attributes and 64 recorded components. */
export const maxSlots = 16;

/** The fields of the first word that is recorded for a vertex. */
export const status = {
  startsStrip: 1,
  /** How many times the invocation called `EmitVertex`, even past `max_vertices`. */
  emitsShift: 1,
  emitsMask: 0x7fff,
  /** 0, or the number, from 1, of the loop that used up the budget. */
  loopShift: 16,
} as const;
