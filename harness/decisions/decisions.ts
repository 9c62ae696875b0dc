/** The instructor's own mark for one item. */
export interface Override {
  score: number;
  /** The item's points when the score was given. If the course file changes them, the score is scaled along. */
  outOf?: number;
  comment?: string;
  /** The submission's fingerprint when the score was given. Without it, a changed hand-in goes unnoticed. */
  fingerprint?: string;
}

/** All that the instructor has decided about one student's work on one exercise. */
export interface Decision {
  student: string;
  exercise: string;
  /** By item id. */
  overrides?: Record<string, Override>;
  /** Each role with the student's name for it. They take effect at the next `grade`. */
  pins?: Record<string, string>;
  /** Replaces what the LMS says. 0 waives the late penalty. */
  daysLate?: number;
}

/** decisions.json. The review queue saves it, and `grade` and `export` read it. */
export interface Decisions {
  formatVersion: 1;
  decisions: Decision[];
}
