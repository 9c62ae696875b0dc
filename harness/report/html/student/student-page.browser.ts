import { enablePictureControls } from "./picture-controls.js";

/** Not every browser unfolds a listing to reach a line in it. */
function revealTarget(): void {
  const target = document.getElementById(location.hash.slice(1));
  const folded = target?.closest("details");
  if (!folded || folded.open) return;
  folded.open = true;
  target?.scrollIntoView();
}

enablePictureControls(document);
addEventListener("hashchange", revealTarget);
revealTarget();
