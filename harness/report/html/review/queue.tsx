import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { isSettled } from "../../../decisions/student-totals.js";
import { counted } from "../../wording.js";
import { Case, decidedSubmission } from "./case.js";
import type { Draft } from "./draft.js";
import type { QueueData, QueueHandIn } from "./queue-data.js";
import { SaveBar } from "./save-bar.js";

type View = "waiting" | "decided" | "any";

const CASES_AT_A_TIME = 5;

interface PickerProps {
  handIns: readonly QueueHandIn[];
  picked: QueueHandIn;
  onPick(handIn: QueueHandIn): void;
}

function Picker({ handIns, picked, onPick }: PickerProps): JSX.Element {
  const choice = (field: "student" | "exercise", label: string): JSX.Element => {
    const pick = (value: string): void => {
      const [student, exercise] = field === "student" ? [value, picked.exercise] : [picked.student, value];
      onPick(handIns.find((handIn) => handIn.student === student && handIn.exercise === exercise) ?? picked);
    };
    return (
      <select aria-label={label} value={picked[field]} onChange={(event) => pick(event.currentTarget.value)}>
        {[...new Set(handIns.map((handIn) => handIn[field]))].map((value) => (
          <option value={value}>{value}</option>
        ))}
      </select>
    );
  };
  return (
    <>
      {choice("student", "Student")}
      {choice("exercise", "Exercise")}
    </>
  );
}

/** The hand-in that a student page's link asks for. */
function linkedHandIn(handIns: readonly QueueHandIn[]): QueueHandIn | undefined {
  const link = new URLSearchParams(location.hash.slice(1));
  return handIns.find(({ student, exercise }) => student === link.get("student") && exercise === link.get("exercise"));
}

function focusLinkedForm(queue: HTMLElement): void {
  const item = new URLSearchParams(location.hash.slice(1)).get("item");
  const field = queue.querySelector<HTMLElement>(item ? `[data-item="${CSS.escape(item)}"] input` : ".pins select");
  field?.focus();
  field?.scrollIntoView({ block: "center" });
}

export function Queue({ data, draft }: { data: QueueData; draft: Draft }): JSX.Element {
  const { handIns } = data;
  const [picked, setPicked] = useState(() => linkedHandIn(handIns));
  const [view, setView] = useState<View>(picked ? "any" : "waiting");
  const [limit, setLimit] = useState(CASES_AT_A_TIME);
  const [, setEdits] = useState(0);
  const [reloads, setReloads] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  const redraw = (): void => setEdits((count) => count + 1);
  const reload = (): void => setReloads((count) => count + 1);

  useLayoutEffect(() => picked && focusLinkedForm(root.current!), []);
  useEffect(() => {
    // Another tab, or this report opened again after a visit to a student's page, may have edited the draft.
    const catchUp = (): void => {
      draft.load();
      reload();
    };
    addEventListener("storage", catchUp);
    addEventListener("pageshow", ({ persisted }) => persisted && catchUp());
  }, []);

  const decisionOn = ({ student, exercise }: QueueHandIn): ReturnType<Draft["decisionOn"]> =>
    draft.decisionOn(student, exercise);
  const waiting = handIns.filter((handIn) => handIn.waiting);
  const open = waiting.filter((handIn) => !isSettled(decidedSubmission(handIn, data, decisionOn(handIn))));
  // Not recomputed on an edit, so that a hand-in stays in its place while it is being decided.
  const listed = useMemo(() => {
    if (view === "any") return [picked ?? handIns[0]!];
    return view === "decided" ? handIns.filter(decisionOn) : [...new Set([...open, ...waiting])];
  }, [view, picked, reloads]);

  const tab = (target: View, label: string): JSX.Element => (
    <button type="button" aria-pressed={view === target} onClick={() => setView(target)}>
      {label}
    </button>
  );
  return (
    <div class="card" ref={root}>
      <div class="toolbar">
        {tab("waiting", `To review (${open.length})`)}
        {tab("decided", `Your decisions (${handIns.filter(decisionOn).length})`)}
        {tab("any", "Any hand-in")}
        {view === "any" && <Picker handIns={handIns} picked={listed[0]!} onPick={setPicked} />}
      </div>
      {listed.length === 0 && (
        <p class="case quiet">{view === "waiting" ? "Nothing awaits review." : "You have made no decision yet."}</p>
      )}
      {listed.slice(0, limit).map((handIn) => (
        <Case
          key={JSON.stringify([view, reloads, handIn.student, handIn.exercise])}
          handIn={handIn}
          data={data}
          decision={decisionOn(handIn)}
          whole={view === "any"}
          onChange={(changes) => {
            draft.change(handIn.student, handIn.exercise, changes);
            redraw();
          }}
        />
      ))}
      {listed.length > limit && (
        <p class="case">
          <button type="button" onClick={() => setLimit(limit * 3)}>
            Show more
          </button>{" "}
          <span class="quiet">{counted(listed.length - limit, "more hand-in")}</span>
        </p>
      )}
      <SaveBar draft={draft} file={data.decisionsFile} onSave={redraw} onDiscard={reload} />
    </div>
  );
}
