import type { ServerResponse } from "node:http";
import { renderToString } from "preact-render-to-string";
import type { LoadedExercise } from "../../grading/catalogue.js";
import type { Grader } from "../../grading/grader.js";
import type { Results } from "../../grading/results.js";
import type { HandIn } from "../../intake/hand-in.js";
import { type Assets, pngUrl } from "../assets.js";
import { loadTrimmings, renderPage } from "../html/page.js";
import { PictureStore } from "../html/student/pictures.js";
import { Submission } from "../html/student/submission.js";
import { scoresInBrief } from "../terminal.js";
import { type LoopbackServer, type Route, send, serveOnLoopback } from "./loopback-server.js";
import { Previews } from "./previews.js";
import type { LiveState } from "./protocol.js";

interface Checked {
  handIn: HandIn;
  results: Results;
  assets: Assets;
}

function shell(): string {
  const styleSheets = ["base", "student", "evidence", "live"];
  return renderPage(
    "fragmark",
    loadTrimmings(styleSheets, "live", "img-src data:; connect-src 'self'"),
    <div id="live" />,
  );
}

function verdictsHtml({ results, assets }: Checked): string {
  return renderToString(
    <>
      {results.exercises.map(({ id, title }) => (
        <Submission
          title={title}
          submission={results.submissions.find(({ exercise }) => exercise === id)!}
          assets={assets}
        />
      ))}
      <PictureStore assets={assets} href={(_, { png }) => pngUrl(png)} />
    </>,
  );
}

/** The page of `check --open`: the student's render beside the expected one, and the latest verdicts. */
export class LivePage {
  private readonly listeners = new Set<ServerResponse>();
  private revision = 0;
  private server!: LoopbackServer;

  private constructor(
    private readonly previews: ReadonlyMap<string, Previews>,
    private checked: Checked,
  ) {}

  static async serve(grader: Grader, exercises: readonly LoadedExercise[], checked: Checked): Promise<LivePage> {
    const page = new LivePage(
      new Map(exercises.map((loaded) => [loaded.exercise.id, new Previews(grader, loaded)])),
      checked,
    );
    page.server = await serveOnLoopback(
      new Map<string, Route>([
        ["", (response) => send(response, 200, "text/html", shell())],
        ["events", (response) => page.addListener(response)],
        ["frame", (response, query) => page.sendFrame(response, query)],
      ]),
    );
    return page;
  }

  get address(): string {
    return this.server.address;
  }

  show(checked: Checked): void {
    this.checked = checked;
    this.revision++;
    for (const listener of this.listeners) this.sendState(listener);
  }

  close(): void {
    this.server.close();
  }

  private addListener(response: ServerResponse): void {
    response.writeHead(200, { "Content-Type": "text/event-stream" });
    response.on("close", () => this.listeners.delete(response));
    this.listeners.add(response);
    this.sendState(response);
  }

  private sendState(listener: ServerResponse): void {
    const state: LiveState = {
      revision: this.revision,
      title: scoresInBrief(this.checked.results.submissions),
      stages: [...this.previews.values()].map(({ stage }) => stage),
      verdictsHtml: verdictsHtml(this.checked),
    };
    listener.write(`data: ${JSON.stringify(state)}\n\n`);
  }

  private async sendFrame(response: ServerResponse, query: URLSearchParams): Promise<void> {
    const previews = this.previews.get(query.get("exercise") ?? "");
    if (!previews) return send(response, 404, "text/plain", "That exercise is not being checked.");
    send(response, 200, "application/json", JSON.stringify(await previews.frame(this.checked.handIn, query)));
  }
}
