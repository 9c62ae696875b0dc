import type { JSX } from "preact";
import { counted } from "../../wording.js";
import type { Draft } from "./draft.js";

const FILE_NAME = "decisions.json";

function download(text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = FILE_NAME;
  link.click();
}

export function SaveBar({
  draft,
  onSave,
  onDiscard,
}: {
  draft: Draft;
  onSave(): void;
  onDiscard(): void;
}): JSX.Element {
  const save = (): void => {
    download(`${JSON.stringify(draft.save(), null, 2)}\n`);
    onSave();
  };
  const discard = (): void => {
    if (!confirm(`Forget your changes to ${counted(draft.unapplied, "hand-in")}? A saved file is not touched.`)) return;
    draft.discard();
    onDiscard();
  };
  return (
    <div class="toolbar save" hidden={draft.unapplied === 0}>
      <p role="status">
        <b>{draft.unsaved > 0 ? `Changes to ${counted(draft.unsaved, "hand-in")} not saved yet.` : "Saved."}</b> To
        apply them, put <code>{FILE_NAME}</code> beside this page, then run <code>fragmark grade</code> again.
      </p>
      <button type="button" onClick={discard}>
        Discard changes
      </button>
      <button type="button" class="primary" onClick={save}>
        Save {FILE_NAME}
      </button>
    </div>
  );
}
