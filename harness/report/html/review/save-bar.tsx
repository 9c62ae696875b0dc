import type { JSX } from "preact";
import { counted } from "../../wording.js";
import type { Draft } from "./draft.js";

const FILE_NAME = "decisions.json";

function besideThisPage(): string {
  if (location.protocol !== "file:") return `${FILE_NAME} in the report's folder`;
  // On Windows the path of an address starts with a slash before the drive.
  return decodeURIComponent(new URL(FILE_NAME, location.href).pathname).replace(/^\/(?=[a-z]:)/i, "");
}

function download(text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = FILE_NAME;
  link.click();
}

interface SaveBarProps {
  draft: Draft;
  /** Where `grade` read the decisions, if not from the report's folder. */
  file?: string;
  onSave(): void;
  onDiscard(): void;
}

export function SaveBar({ draft, file, onSave, onDiscard }: SaveBarProps): JSX.Element {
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
        apply them, move the downloaded file to <code>{file ?? besideThisPage()}</code> and grade again.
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
