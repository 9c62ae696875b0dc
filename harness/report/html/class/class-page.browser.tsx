import { render } from "preact";
import { Draft } from "../review/draft.js";
import type { QueueData } from "../review/queue-data.js";
import { Queue } from "../review/queue.js";
import { enableTableControls } from "./table-controls.js";

const data = JSON.parse(document.getElementById("queue-data")!.textContent) as QueueData;
const draft = new Draft(data.decisions);

enableTableControls(document.getElementById("marks")!);
if (data.handIns.length > 0) render(<Queue data={data} draft={draft} />, document.getElementById("queue")!);
addEventListener("beforeunload", (event) => {
  if (draft.unsaved > 0 && !draft.kept) event.preventDefault();
});
