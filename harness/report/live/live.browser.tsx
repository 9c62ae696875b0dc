import { type JSX, render } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Wordmark } from "../html/parts.js";
import { enablePictureControls } from "../html/student/picture-controls.js";
import type { LiveState } from "./protocol.js";
import { Viewer } from "./viewer.js";

function Verdicts({ html }: { html: string }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => enablePictureControls(root.current!), [html]);
  return <div class="verdicts" ref={root} dangerouslySetInnerHTML={{ __html: html }} />;
}

function Live(): JSX.Element {
  const [state, setState] = useState<LiveState>();
  const [stopped, setStopped] = useState(false);
  const [chosen, setChosen] = useState(0);
  useEffect(() => {
    const events = new EventSource("events");
    events.onerror = () => setStopped(true);
    events.onmessage = ({ data }: MessageEvent<string>) => {
      const latest = JSON.parse(data) as LiveState;
      document.title = `${latest.title} · fragmark`;
      setStopped(false);
      setState(latest);
    };
  }, []);
  const stage = state?.stages[chosen];

  return (
    <>
      <header class="bar">
        <Wordmark />
        <span role="status" class={`badge ${stopped ? "fail" : "skipped"}`}>
          {stopped ? "Stopped: run fragmark check --open again" : `Watching · ${state?.title ?? ""}`}
        </span>
      </header>
      {state && stage && (
        <main>
          <section class="card stage" aria-label="Preview">
            <div class="views">
              <h1>Self-check</h1>
              {state.stages.length > 1 && (
                <select aria-label="Exercise" onChange={(event) => setChosen(event.currentTarget.selectedIndex)}>
                  {state.stages.map(({ exercise }) => (
                    <option>{exercise}</option>
                  ))}
                </select>
              )}
            </div>
            <Viewer key={stage.exercise} stage={stage} revision={state.revision} />
          </section>
          <Verdicts html={state.verdictsHtml} />
        </main>
      )}
    </>
  );
}

render(<Live />, document.getElementById("live")!);
