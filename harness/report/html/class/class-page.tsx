import type { JSX } from "preact";
import { totalOf } from "../../../decisions/scores.js";
import { isSettled } from "../../../decisions/student-totals.js";
import type { Results } from "../../../grading/results.js";
import { counted } from "../../wording.js";
import { loadTrimmings, renderPage } from "../page.js";
import { Footer, Scroller, Wordmark } from "../parts.js";
import { queueDataOf } from "../review/queue-data.js";
import type { RosterEntry } from "../roster.js";
import { ExerciseCard, PassRateLegend } from "./exercise-card.js";
import { MarksTable } from "./marks-table.js";
import { statisticsOf } from "./statistics.js";

function Figure({ label, tone, children }: { label: string; tone?: string; children: string | number }): JSX.Element {
  return (
    <div class={`card ${tone ?? ""}`}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function Figures({ submissions }: Results): JSX.Element {
  const graded = submissions.filter(({ status }) => status === "graded");
  const missing = submissions.filter(({ status }) => status === "missing").length;
  const waiting = submissions.filter((submission) => !isSettled(submission)).length;
  const possible = totalOf(graded, "maxScore");
  return (
    <dl class="figures">
      <Figure label="Hand-ins graded">{graded.length}</Figure>
      <Figure label="Mean score">
        {possible > 0 ? `${Math.round((100 * totalOf(graded, "score")) / possible)}%` : "–"}
      </Figure>
      <Figure label="With full marks">{graded.filter(({ score, maxScore }) => score >= maxScore).length}</Figure>
      <Figure label="To review" tone={waiting > 0 ? "review" : undefined}>
        {waiting}
      </Figure>
      <Figure label="Missing">{missing}</Figure>
    </dl>
  );
}

function Strays({ strays }: Results): JSX.Element {
  return (
    <section id="strays">
      <h2>Files that belong to no student</h2>
      <div class="card">
        <Scroller label="Files that belong to no student">
          <table class="strays">
            <thead>
              <tr>
                <th scope="col">File</th>
                <th scope="col">Cause</th>
              </tr>
            </thead>
            <tbody>
              {strays.map(({ path, cause }) => (
                <tr>
                  <td>
                    <code>{path}</code>
                  </td>
                  <td>{cause}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </div>
    </section>
  );
}

export function renderClassPage(results: Results, roster: readonly RosterEntry[]): string {
  const { submissions, strays } = results;
  const pages = new Map(roster.map(({ student, page }) => [student, page]));
  const exercises = results.exercises.map((exercise) => ({
    ...exercise,
    ...statisticsOf(submissions.filter((submission) => submission.exercise === exercise.id)),
  }));
  // With no "<" left in it, no text in the data can end the element.
  const queueData = JSON.stringify(queueDataOf(results, roster)).replaceAll("<", "\\u003c");
  return renderPage(
    "Class report · fragmark",
    loadTrimmings(["base", "class", "review"], "class-page", "img-src data:"),
    <>
      <header class="bar">
        <Wordmark />
        <nav aria-label="Sections">
          <a href="#students">Students</a>
          <a href="#review">Review queue</a>
          <a href="#exercises">Exercises</a>
        </nav>
      </header>
      <main>
        <div class="masthead">
          <h1>Class report</h1>
          <p class="quiet">
            {counted(roster.length, "student")} · {counted(exercises.length, "exercise")}
          </p>
        </div>
        <Figures {...results} />
        {strays.length > 0 && (
          <p class="notice partial">
            <a href="#strays">{counted(strays.length, "file")}</a> in the download could not be given to a student.
          </p>
        )}
        <section id="students">
          <h2>Students</h2>
          <MarksTable roster={roster} exercises={exercises} lateRule={results.lateRule} />
        </section>
        <section id="review">
          <h2>Review queue</h2>
          <div id="queue" />
          <noscript>The queue needs JavaScript. The marks that await review have a ? in the table.</noscript>
        </section>
        <section id="exercises">
          <div class="heading">
            <h2>Exercises</h2>
            <PassRateLegend />
          </div>
          {exercises.map((summary) => (
            <ExerciseCard summary={summary} pages={pages} />
          ))}
        </section>
        {strays.length > 0 && <Strays {...results} />}
      </main>
      <Footer renderer={results.renderer} seed={results.seed} />
      <script type="application/json" id="queue-data" dangerouslySetInnerHTML={{ __html: queueData }} />
    </>,
  );
}
