import type { JSX } from "preact";
import type { ItemStatus } from "../../../grading/results.js";
import { counted, itemStatusWords, points } from "../../wording.js";
import { anchor, studentLink } from "../links.js";
import { type ExerciseStatistics, HISTOGRAM_BINS, type ItemTally, mean, median, type Mistake } from "./statistics.js";

export interface ExerciseSummary extends ExerciseStatistics {
  id: string;
  title: string;
}

const MISTAKES_UNFOLDED = 5;
const BAR_ORDER: readonly ItemStatus[] = ["pass", "partial", "fail", "skipped", "review"];

function Histogram({ histogram, maxScore }: ExerciseStatistics): JSX.Element {
  const tallest = Math.max(1, ...histogram);
  const last = HISTOGRAM_BINS - 1;
  const from = (bin: number): string => points((bin * maxScore) / last);
  const range = (bin: number): string => (bin === last ? "full marks" : `${from(bin)} to under ${from(bin + 1)}`);
  const description = histogram.flatMap((count, bin) => (count > 0 ? [`${count} with ${range(bin)}`] : []));
  return (
    <div class="histogram" role="img" aria-label={`Final scores: ${description.join("; ") || "none yet"}`}>
      {histogram.map((count, bin) => (
        <div title={`${counted(count, "student")} with ${range(bin)}`}>
          <b>{count || ""}</b>
          <i style={`--share:${(count / tallest).toFixed(3)}`} />
          <span>{maxScore === last || bin % 5 === 0 ? from(bin) : "\u00a0"}</span>
        </div>
      ))}
    </div>
  );
}

function PassRate({ id, title, counts }: ItemTally): JSX.Element {
  const present = BAR_ORDER.filter((status) => counts[status] > 0);
  const total = present.reduce((sum, status) => sum + counts[status], 0);
  const description = present.map((status) => `${itemStatusWords[status]} ${counts[status]}`).join(", ") || "None";
  // Rounded down, so that 100% means everybody.
  const rate = total > 0 ? `${Math.floor((100 * counts.pass) / total)}%` : "–";
  return (
    <tr>
      <th scope="row" title={title}>
        {id}
      </th>
      <td>
        <div class="stack" role="img" aria-label={description} title={description}>
          {present.map((status) => (
            <i class={status} style={`flex:${counts[status]}`} />
          ))}
        </div>
      </td>
      <td>{rate}</td>
    </tr>
  );
}

export function PassRateLegend(): JSX.Element {
  return (
    <p class="swatches" aria-hidden="true">
      {BAR_ORDER.map((status) => (
        <span class={status}>{itemStatusWords[status]}</span>
      ))}
    </p>
  );
}

function Mistakes(props: { exercise: string; mistakes: Mistake[]; pages: ReadonlyMap<string, string> }): JSX.Element {
  return (
    <>
      {props.mistakes.map(({ text, items, students, pointsLost }) => (
        <details class="mistake">
          <summary>
            <span>{text}</span> <b>{counted(students.size, "student")}</b>
          </summary>
          <p class="quiet">
            It cost {points(pointsLost / students.size)} on average, in {items.join(", ")}.
          </p>
          <p class="who">
            {[...students].map(([student, item]) => (
              <a href={studentLink(props.pages.get(student)!, props.exercise, item)}>{student}</a>
            ))}
          </p>
        </details>
      ))}
    </>
  );
}

export function ExerciseCard(props: { summary: ExerciseSummary; pages: ReadonlyMap<string, string> }): JSX.Element {
  const { summary, pages } = props;
  const { id, title, scores, handedIn, missing, items, mistakes } = summary;
  const rarer = mistakes.slice(MISTAKES_UNFOLDED);
  const facts = [
    `${handedIn} handed in`,
    missing > 0 && `${missing} missing`,
    handedIn > scores.length && `${handedIn - scores.length} undecided`,
    scores.length > 0 && `mean\u00a0${points(mean(scores))}`,
    scores.length > 0 && `median\u00a0${points(median(scores))}`,
  ];
  return (
    <section class="card exercise" id={anchor("exercise", id)}>
      <header>
        <h3>
          {title} <code class="quiet">{id}</code>
        </h3>
        <p class="quiet">{facts.filter(Boolean).join(" · ")}</p>
      </header>
      <div>
        <h4>Final scores</h4>
        <Histogram {...summary} />
      </div>
      <div>
        <h4>Pass rate per item</h4>
        <table class="rates" aria-label={`Pass rate per item of ${id}`}>
          <tbody>{items.map(PassRate)}</tbody>
        </table>
      </div>
      <div>
        <h4>Most common mistakes</h4>
        {mistakes.length === 0 && <p class="quiet">None.</p>}
        <Mistakes exercise={id} mistakes={mistakes.slice(0, MISTAKES_UNFOLDED)} pages={pages} />
        {rarer.length > 0 && (
          <details class="rarer">
            <summary>{rarer.length} more</summary>
            <Mistakes exercise={id} mistakes={rarer} pages={pages} />
          </details>
        )}
      </div>
    </section>
  );
}
