import type { Decision } from "../decisions/decisions.js";
import type { Diagnostic, SourceLocation } from "../errors.js";
import type { LmsIdentity, Stray } from "../intake/hand-in.js";

/** The name of a file in the `assets` folder beside results.json. Equal content has one name. */
export type AssetName = string;

export interface PicturesEvidence {
  kind: "pictures";
  caption: string;
  width: number;
  height: number;
  expected: AssetName;
  actual: AssetName;
  /** Left out when no pixel differs. */
  difference?: AssetName;
  differingPixels: number;
}

export interface AnimationEvidence {
  kind: "animation";
  caption: string;
  frames: { label: string; expected: AssetName; actual: AssetName }[];
}

export interface CurveEvidence {
  kind: "curve";
  caption: string;
  xLabel: string;
  yLabel: string;
  expected: [x: number, y: number][];
  actual: [x: number, y: number][];
}

export interface TableEvidence {
  kind: "table";
  caption: string;
  columns: string[];
  rows: string[][];
}

export type Evidence = PicturesEvidence | AnimationEvidence | CurveEvidence | TableEvidence;

export type ItemStatus = "pass" | "partial" | "fail" | "review" | "skipped";

export interface ItemResult {
  id: string;
  title: string;
  status: ItemStatus;
  score: number;
  maxScore: number;
  /** What was measured, and what was expected. */
  message: string;
  /** The likely cause, only when the measurement fits it. */
  hint?: string;
  /** The mistake in a few words, free of names and numbers, so that a class's can be grouped. */
  mistake?: string;
  /** The lines concerned. */
  lines?: SourceLocation[];
  /** Compiler errors. */
  diagnostics?: Diagnostic[];
  evidence?: Evidence[];
  /** Present when `score` and `status` are the instructor's. */
  override?: {
    comment?: string;
    /** The hand-in has changed since. The score stands, but the item is back in `review`. */
    stale: boolean;
    measured: { status: ItemStatus; score: number };
  };
}

/** Which of the student's own names was taken to play a role. */
export interface BindingResult {
  role: string;
  /** Left out when nothing in the hand-in plays the role. */
  name?: string;
  /** Why it was chosen. */
  reason: string;
  certainty: "sure" | "unsure" | "pinned";
  /** The names that could be pinned instead. */
  candidates: string[];
}

export type SubmissionStatus = "graded" | "review" | "missing" | "error";

export interface SubmissionResult {
  student: string;
  exercise: string;
  status: SubmissionStatus;
  score: number;
  maxScore: number;
  /** Every item of the rubric, in its order. */
  items: ItemResult[];
  /** Why it is missing, or what went wrong in the grader. */
  message?: string;
  /** Remarks that cost nothing. */
  notes?: string[];
  bindings?: BindingResult[];
  /** The student's files that were graded. */
  sources?: { path: string; asset: AssetName }[];
  /** Changes when the graded files do. */
  fingerprint?: string;
  lms?: LmsIdentity;
  /** The instructor's pins that it was graded with. */
  pins?: Pins;
  /** Its status before any override, when that was another. */
  measuredStatus?: SubmissionStatus;
  /** `score` is the sum of the items less these points, which are `percent` of that sum. */
  latePenalty?: { days: number; percent: number; points: number };
}

export interface LateRule {
  /** Of the points earned. */
  percent: number;
  /** Whether each day begun costs that much again. */
  perDay: boolean;
  /** As `2026-03-01T23:59:00`, on the LMS's clock. */
  deadline?: string;
}

export interface Results {
  formatVersion: 1;
  seed: number;
  renderer: string;
  exercises: { id: string; title: string }[];
  /** Sorted by student, then exercise. */
  submissions: SubmissionResult[];
  strays: Stray[];
  /** The course file's rule. */
  lateRule?: LateRule;
  /** The whole decisions file as it was read, so that the review queue can add to it. */
  decisions?: Decision[];
  /** Where it was read, if not from the output folder. */
  decisionsFile?: string;
}

/** Pins for one hand-in: each role with the student's name for it. */
export type Pins = Readonly<Record<string, string>>;
