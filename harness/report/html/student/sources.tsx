import type { JSX } from "preact";
import type { SourceLocation } from "../../../errors.js";
import type { ItemResult, SubmissionResult } from "../../../grading/results.js";
import { caretAfter, excerptAt } from "../../excerpt.js";
import { counted, place } from "../../wording.js";
import { anchor } from "../links.js";
import { highlight } from "./highlight.js";

export type SourceLines = ReadonlyMap<string, readonly string[]>;

// A generated or pasted-in file must not make a page that no browser can open.
const MAX_LINES = 4000;
const MAX_LINE_LENGTH = 1000;
const LONG_FILE_LINES = 120;
const SHORT_FILE_LINES = 40;

function lineAnchor(exercise: string, sources: SourceLines, { path, line }: SourceLocation): string {
  return anchor(exercise, "file", [...sources.keys()].indexOf(path), line);
}

/** A place in the student's code, with its line and a link into the listing. */
export function Quotation(props: { exercise: string; sources: SourceLines; at: SourceLocation }): JSX.Element {
  const { exercise, sources, at } = props;
  const excerpt = excerptAt(sources.get(at.path), at);
  return (
    <div class="quotation">
      {excerpt && at.line <= MAX_LINES ? <a href={`#${lineAnchor(exercise, sources, at)}`}>{place(at)}</a> : place(at)}
      {excerpt && (
        <pre tabIndex={0}>
          {excerpt.text}
          {excerpt.before !== undefined && <b aria-hidden="true">{`\n${caretAfter(excerpt.before)}`}</b>}
        </pre>
      )}
    </div>
  );
}

/** For each line of a file, the items that point at it. */
function concernsIn(path: string, items: readonly ItemResult[]): Map<number, Set<ItemResult>> {
  const concerns = new Map<number, Set<ItemResult>>();
  for (const item of items) {
    for (const at of [...(item.lines ?? []), ...(item.diagnostics ?? []).map((diagnostic) => diagnostic.at)]) {
      if (at?.path === path) concerns.set(at.line, (concerns.get(at.line) ?? new Set<ItemResult>()).add(item));
    }
  }
  return concerns;
}

function Listing(props: { submission: SubmissionResult; sources: SourceLines; path: string }): JSX.Element {
  const { submission, sources, path } = props;
  const lines = sources.get(path) ?? [];
  const concerns = concernsIn(path, submission.items);
  const unfoldedLines =
    concerns.size > 0 ? LONG_FILE_LINES : submission.score < submission.maxScore ? SHORT_FILE_LINES : 0;
  const shown = lines
    .slice(0, MAX_LINES)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line));
  return (
    <details class="source" open={lines.length <= unfoldedLines}>
      <summary>
        <code>{path}</code>{" "}
        <span class="quiet">
          {counted(lines.length, "line")}
          {concerns.size > 0 && `, ${concerns.size} marked`}
        </span>
      </summary>
      <pre class="listing">
        {highlight(path, shown.join("\n")).map((tokens, index) => {
          const code = tokens.map(({ text, kind }) => (kind ? <i class={kind}>{text}</i> : text));
          const items = concerns.get(index + 1);
          if (!items) return <span>{code}</span>;
          return (
            <mark id={lineAnchor(submission.exercise, sources, { path, line: index + 1 })}>
              {code}
              {[...items].map(({ id }) => (
                <a href={`#${anchor(submission.exercise, id)}`}>{id}</a>
              ))}
            </mark>
          );
        })}
      </pre>
      {lines.length > MAX_LINES && <p class="quiet">Only the first {MAX_LINES} lines are shown. All were graded.</p>}
    </details>
  );
}

export function Sources({ submission, sources }: { submission: SubmissionResult; sources: SourceLines }): JSX.Element {
  return (
    <div class="part">
      <h3>Graded files</h3>
      {[...sources.keys()].map((path) => (
        <Listing submission={submission} sources={sources} path={path} />
      ))}
    </div>
  );
}
