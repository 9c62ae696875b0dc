import type { JSX } from "preact";
import type { BindingResult, ItemResult, SubmissionResult } from "../../../grading/results.js";
import { type Assets, sourceLinesOf } from "../../assets.js";
import { onePerLine } from "../../excerpt.js";
import { blockedWords, counted, points, toldBy } from "../../wording.js";
import { anchor, decisionLink } from "../links.js";
import { Score, Scroller, StatusBadge, SubmissionMark, toneOf } from "../parts.js";
import { ItemEvidence } from "./evidence.js";
import { Quotation, type SourceLines, Sources } from "./sources.js";

interface SubmissionProps {
  submission: SubmissionResult;
  assets: Assets;
  /** Adds the links to the class page's decisions. */
  forInstructor?: boolean;
}

const MAX_QUOTATIONS = 5;

const certaintyWords: Record<BindingResult["certainty"], string> = {
  sure: "Sure",
  unsure: "Not sure",
  pinned: "Pinned",
};

function OverrideRemark({ override }: Required<Pick<ItemResult, "override">>): JSX.Element {
  const { comment, stale, measured } = override;
  return (
    <>
      <p class="message remark">
        <b>Marked by the instructor{stale && ", before the hand-in changed"}.</b> {comment}
      </p>
      <p class="quiet">
        {measured.status === "review" ? "fragmark left it undecided:" : `fragmark gave ${points(measured.score)}:`}
      </p>
    </>
  );
}

function Item(props: SubmissionProps & { item: ItemResult; sources: SourceLines; quotesErrors: boolean }): JSX.Element {
  const { submission, item, sources, assets, forInstructor, quotesErrors } = props;
  const { student, exercise, items } = submission;
  const teller = toldBy(item, items);
  return (
    <li class={`item ${item.status}`} id={anchor(exercise, item.id)}>
      <StatusBadge status={item.status} />
      <h3>
        {item.title} <code class="quiet">{item.id}</code>
      </h3>
      <Score {...item} />
      <div class="finding">
        {item.override && <OverrideRemark override={item.override} />}
        <p class="message">
          {teller ? `${blockedWords(item)}, for the reason given under ${teller.id}.` : item.message}
        </p>
        {quotesErrors &&
          item.diagnostics?.map(({ message, at }) => (
            <div class="diagnostic">
              {!item.message.includes(message) && <p class="message">{message}</p>}
              {at && <Quotation exercise={exercise} sources={sources} at={at} />}
            </div>
          ))}
        {item.hint && (
          <p class="message hint">
            <b>Hint.</b> {item.hint}
          </p>
        )}
        {onePerLine(item.lines)
          .slice(0, MAX_QUOTATIONS)
          .map((at) => (
            <Quotation exercise={exercise} sources={sources} at={at} />
          ))}
        <ItemEvidence item={item} assets={assets} />
      </div>
      {forInstructor && (
        <a
          class="decide"
          href={decisionLink(student, exercise, item.id)}
          aria-label={`Override ${exercise} ${item.id}`}
        >
          Override
        </a>
      )}
    </li>
  );
}

function Bindings({ submission, forInstructor }: SubmissionProps): JSX.Element {
  const { student, exercise, bindings = [] } = submission;
  return (
    <details class="part" open={bindings.some(({ certainty }) => certainty !== "sure")}>
      <summary>
        <h3>How your names were read</h3>
      </summary>
      <Scroller label={`Bindings of ${exercise}`}>
        <table>
          <thead>
            <tr>
              {["Your name", "Was used as", "Why", "Certainty"].map((heading) => (
                <th scope="col">{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {bindings.map(({ role, name, reason, certainty }) => (
              <tr>
                <td>{name === undefined ? <span class="quiet">none found</span> : <code>{name}</code>}</td>
                <td>{role}</td>
                <td>{reason}</td>
                <td>
                  <span class={certainty === "unsure" ? "badge review" : undefined}>{certaintyWords[certainty]}</span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {forInstructor && (
        <a class="decide" href={decisionLink(student, exercise)}>
          Pin other names
        </a>
      )}
    </details>
  );
}

export function Submission(props: SubmissionProps & { title: string }): JSX.Element {
  const { submission, assets, title } = props;
  const { exercise, status, message, items, latePenalty, notes = [], bindings = [] } = submission;
  const sources = sourceLinesOf(submission, assets);
  const errors = items.map(({ diagnostics }) => JSON.stringify(diagnostics));
  const nothingToTell = status === "missing" && items.every((item) => item.status === "skipped");
  return (
    <section class="card submission" id={anchor(exercise)}>
      <header>
        <h2>
          {title} <code class="quiet">{exercise}</code>
        </h2>
        <SubmissionMark submission={submission} />
      </header>
      {message && <p class={`notice message ${toneOf(submission)}`}>{message}</p>}
      {status === "review" && (
        <p class="notice review">This mark is not final: the items in review are left to the instructor.</p>
      )}
      {latePenalty && (
        <p class="notice partial">
          Handed in {counted(latePenalty.days, "day")} late: {latePenalty.percent}% of what the items earned is taken
          off, which is {points(latePenalty.points)}.
        </p>
      )}
      {!nothingToTell && (
        <ol class="items">
          {items.map((item, index) => (
            <Item {...props} item={item} sources={sources} quotesErrors={errors.indexOf(errors[index]!) === index} />
          ))}
        </ol>
      )}
      {notes.length > 0 && (
        <div class="part">
          <h3>Notes, at no cost</h3>
          <ul>
            {notes.map((note) => (
              <li class="message">{note}</li>
            ))}
          </ul>
        </div>
      )}
      {bindings.length > 0 && <Bindings {...props} />}
      {sources.size > 0 && <Sources submission={submission} sources={sources} />}
    </section>
  );
}
