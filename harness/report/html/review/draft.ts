import { decisionKey } from "../../../decisions/apply-decisions.js";
import type { Decision, Decisions } from "../../../decisions/decisions.js";

interface Edit {
  decision: Decision;
  /** The report's own decision when this edit began. */
  was: string;
  saved: boolean;
}

const keyOf = ({ student, exercise }: Decision): string => decisionKey(student, exercise);

/** Equal for decisions that say the same, whatever the order of their keys. Empty for one that says nothing. */
function meaningOf({ overrides = {}, pins = {}, daysLate }: Partial<Decision> = {}): string {
  const parts = [
    ...Object.entries(overrides).map(([id, one]) => [id, one.score, one.outOf, one.comment || "", one.fingerprint]),
    ...Object.entries(pins),
    ...(daysLate === undefined ? [] : [[daysLate]]),
  ];
  return parts
    .map((part) => JSON.stringify(part))
    .sort()
    .join();
}

/** The decisions in the report, with the instructor's edits. The browser keeps the edits between visits. */
export class Draft {
  /** False if the browser refuses to keep them. */
  kept = true;
  private readonly reported: Map<string, Decision>;
  private edits = new Map<string, Edit>();
  private readonly storageKey = `fragmark decisions ${location.pathname}`;

  constructor(decisions: readonly Decision[]) {
    this.reported = new Map(decisions.map((decision) => [keyOf(decision), decision]));
    this.load();
    // Else an edit that was taken in would come back once its entry is removed from the file.
    this.store();
  }

  get unsaved(): number {
    return [...this.edits.values()].filter(({ saved }) => !saved).length;
  }

  /** How many hand-ins have a decision that the marks in the report do not reflect yet. */
  get unapplied(): number {
    return this.edits.size;
  }

  decisionOn(student: string, exercise: string): Decision | undefined {
    const key = decisionKey(student, exercise);
    const decision = this.edits.get(key)?.decision ?? this.reported.get(key);
    return decision && meaningOf(decision) ? decision : undefined;
  }

  change(student: string, exercise: string, changes: Partial<Decision>): void {
    const key = decisionKey(student, exercise);
    const decision = { student, exercise, ...this.decisionOn(student, exercise), ...changes };
    this.edits.set(key, { decision, was: meaningOf(this.reported.get(key)), saved: false });
    this.store();
  }

  discard(): void {
    this.edits.clear();
    this.store();
  }

  /** The whole decisions file. From then on the edits count as saved. */
  save(): Decisions {
    const all = new Map(this.reported);
    for (const [key, edit] of this.edits) {
      all.set(key, edit.decision);
      edit.saved = true;
    }
    this.store();
    return { formatVersion: 1, decisions: [...all.values()].filter((decision) => meaningOf(decision)) };
  }

  /** Leaves out the edits that the report has taken in, and saved ones that the file has since overruled. */
  load(): void {
    try {
      const stored = JSON.parse(localStorage.getItem(this.storageKey) ?? "[]") as Edit[];
      const pending = stored.filter(({ decision, was, saved }) => {
        const reported = meaningOf(this.reported.get(keyOf(decision)));
        return reported !== meaningOf(decision) && (!saved || reported === was);
      });
      this.edits = new Map(pending.map((edit) => [keyOf(edit.decision), edit]));
    } catch {
      this.kept = false;
    }
  }

  private store(): void {
    try {
      localStorage.setItem(this.storageKey, JSON.stringify([...this.edits.values()]));
    } catch {
      this.kept = false;
    }
  }
}
