import type { JSX } from "preact";
import { totalOf } from "../../../decisions/scores.js";
import type { StudentTotal } from "../../../decisions/student-totals.js";
import type { Results } from "../../../grading/results.js";
import { type Assets, pngUrl } from "../../assets.js";
import { anchor, FEEDBACK_FOLDER } from "../links.js";
import { loadTrimmings, renderPage, type Trimmings } from "../page.js";
import { Footer, Score, SubmissionMark, Wordmark } from "../parts.js";
import type { RosterEntry } from "../roster.js";
import { PictureStore } from "./pictures.js";
import { Submission } from "./submission.js";

type Run = Pick<Results, "exercises" | "renderer" | "seed">;

const PICTURE_GAP = "picture-gap";

let trimmings: Trimmings | undefined;

export function studentTrimmings(): Trimmings {
  return (trimmings ??= loadTrimmings(["base", "student", "evidence"], "student-page", "img-src 'self' file: data:"));
}

function identityOf({ student, lms }: StudentTotal): string {
  if (!lms) return "";
  const facts = [
    lms.name !== student && lms.name,
    `${lms.system.replace(/^./, (initial) => initial.toUpperCase())} id ${lms.id}`,
    lms.submittedAt && `handed in ${lms.submittedAt.replace("T", " ")}`,
    lms.late && "late",
  ];
  return facts.filter(Boolean).join(" · ");
}

function Marks(props: { run: Run; student: StudentTotal; assets: Assets; forInstructor?: boolean }): JSX.Element {
  const { run, student, assets, forInstructor } = props;
  const { submissions } = student;
  const identity = identityOf(student);
  return (
    <main>
      <div class="masthead">
        <div>
          <h1>{student.student}</h1>
          {identity && <p class="quiet">{identity}</p>}
        </div>
        {submissions.length > 1 && (
          <p class="total">
            <Score score={totalOf(submissions, "score")} maxScore={student.maxScore} />{" "}
            {student.score === undefined && <span class="quiet">so far</span>}
          </p>
        )}
      </div>
      {submissions.length > 1 && (
        <nav class="overview" aria-label="Exercises">
          {submissions.map((submission) => (
            <a class="card" href={`#${anchor(submission.exercise)}`}>
              {submission.exercise} <SubmissionMark submission={submission} />
            </a>
          ))}
        </nav>
      )}
      {submissions.map((submission) => (
        <Submission
          title={run.exercises.find(({ id }) => id === submission.exercise)?.title ?? ""}
          submission={submission}
          assets={assets}
          forInstructor={forInstructor}
        />
      ))}
    </main>
  );
}

export function renderStudentPage(
  run: Run,
  student: RosterEntry,
  assets: Assets,
  { previous, next }: { previous?: string; next?: string },
): string {
  return renderPage(
    `${student.student} · fragmark`,
    studentTrimmings(),
    <>
      <header class="bar">
        <Wordmark />
        <nav aria-label="Report">
          <a href="../index.html">Class</a>
          {previous && <a href={encodeURIComponent(previous)}>Previous</a>}
          {next && <a href={encodeURIComponent(next)}>Next</a>}
          <a href={`../${FEEDBACK_FOLDER}/${encodeURIComponent(student.page)}`}>Feedback file</a>
        </nav>
      </header>
      <PictureStore assets={assets} href={(name) => `../assets/${encodeURIComponent(name)}`} />
      <Marks run={run} student={student} assets={assets} forInstructor />
      <Footer renderer={run.renderer} seed={run.seed} />
    </>,
  );
}

/** Fills the gaps as bytes: passing megabytes of pictures through the page's string doubles the cost of a report. */
function withPictures(html: string, { pictures }: Assets): Buffer {
  // Quotes in a user's text are escaped, so only our own gaps match.
  const [start, ...afterGaps] = html.split(`href="${PICTURE_GAP}"`);
  const filled = [...pictures.values()].flatMap(({ png }, index) => [
    Buffer.from(`href="${pngUrl(png)}"`, "latin1"),
    Buffer.from(afterGaps[index]!),
  ]);
  return Buffer.concat([Buffer.from(start!), ...filled]);
}

/** One file that needs no other, and is made from this student's results alone. */
export function renderFeedback(run: Run, student: StudentTotal, assets: Assets): Buffer {
  const html = renderPage(
    `Feedback for ${student.student}`,
    studentTrimmings(),
    <>
      <header class="bar">
        <Wordmark /> <span class="quiet">Feedback</span>
      </header>
      <Marks run={run} student={student} assets={assets} />
      <Footer renderer={run.renderer} />
      <PictureStore assets={assets} href={() => PICTURE_GAP} />
    </>,
  );
  return withPictures(html, assets);
}
