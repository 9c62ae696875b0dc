import type { SourceLocation } from "../errors.js";
import type { ItemResult, ItemStatus, SubmissionResult } from "../grading/results.js";
import { pinFileName } from "../intake/file-kinds.js";
import { caretAfter, excerptAt, onePerLine } from "./excerpt.js";
import { printable } from "./printable.js";
import { blockedWords, counted, itemStatusSigns, place, points, toldBy } from "./wording.js";

export interface Terminal {
  colour: boolean;
  /** Left out when lines need no wrapping. */
  columns?: number;
}

type SourceLines = ReadonlyMap<string, readonly string[]>;
type Style = ItemStatus | "bold" | "faint" | "hint";

const MAX_QUOTATIONS = 3;
const WIDEST_COLUMNS = 120;
const NARROWEST_TEXT = 30;
const INDENT = "    ";
const codes: Record<Style, number> = {
  pass: 32,
  partial: 33,
  fail: 31,
  review: 35,
  skipped: 2,
  bold: 1,
  faint: 2,
  hint: 36,
};

export function terminalOf(stream: NodeJS.WriteStream): Terminal {
  return stream.isTTY ? { colour: stream.hasColors(), columns: stream.columns || undefined } : { colour: false };
}

function wrap(line: string, width: number): string[] {
  const rows: string[][] = [];
  for (const word of line.split(" ")) {
    const row = rows.at(-1);
    if (row && row.join(" ").length + 1 + word.length <= width) row.push(word);
    else rows.push([word]);
  }
  return rows.map((row) => row.join(" "));
}

/** Every text passes through `paint`, which makes its control characters harmless. */
class VerdictPrinter {
  constructor(
    private readonly terminal: Terminal,
    private readonly sources: SourceLines,
  ) {}

  paint(text: string, style?: Style): string {
    return style && this.terminal.colour ? `\x1b[${codes[style]}m${printable(text)}\x1b[0m` : printable(text);
  }

  paragraph(text: string, style?: Style, indent: string = INDENT): string[] {
    const { columns } = this.terminal;
    const width = columns ? Math.max(NARROWEST_TEXT, Math.min(columns, WIDEST_COLUMNS) - indent.length) : Infinity;
    return text.split("\n").flatMap((line) => wrap(line, width).map((row) => indent + this.paint(row, style)));
  }

  /** The place is never wrapped, so that an editor can follow it. */
  quotation(at: SourceLocation, message?: string): string[] {
    const heading = `${INDENT}${this.paint(place(at), "bold")}${message ? `: ${this.paint(message)}` : ""}`;
    const number = String(at.line).padStart(3);
    const { columns } = this.terminal;
    const room = columns && Math.max(NARROWEST_TEXT, columns - INDENT.length - `${number} | ……`.length);
    const excerpt = excerptAt(this.sources.get(at.path), at, room);
    if (!excerpt) return [heading];
    const gutter = (label: string): string => INDENT + this.paint(`${label.padStart(number.length)} | `, "faint");
    const caret =
      excerpt.before === undefined ? [] : [gutter("") + this.paint(caretAfter(printable(excerpt.before)), "fail")];
    return [heading, gutter(number) + this.paint(excerpt.text), ...caret];
  }

  item(item: ItemResult, alreadyTold: boolean, idWidth: number, scoreWidth: number): string[] {
    const { id, title, status, message, hint, lines, diagnostics = [] } = item;
    const heading = [
      this.paint(`${itemStatusSigns[status]} ${id.padEnd(idWidth)}`, status),
      scoreOf(item).padStart(scoreWidth),
      this.paint(title, status === "pass" || status === "skipped" ? undefined : "bold"),
    ];
    if (alreadyTold)
      return [`  ${heading.with(-1, this.paint(`${blockedWords(item)}, for the reason above.`, "faint")).join("  ")}`];
    return [
      `  ${heading.join("  ")}`,
      ...(message ? this.paragraph(message, status === "pass" || status === "skipped" ? "faint" : undefined) : []),
      ...diagnostics.flatMap(({ message: error, at }) => {
        const untold = message.includes(error) ? undefined : error;
        if (at) return this.quotation(at, untold);
        return untold ? this.paragraph(untold) : [];
      }),
      ...(hint ? this.paragraph(`Hint: ${hint}`, "hint") : []),
      ...onePerLine(lines)
        .slice(0, MAX_QUOTATIONS)
        .flatMap((at) => this.quotation(at)),
    ];
  }

  submission(submission: SubmissionResult, title: string): string[] {
    const { exercise, status, message, items, notes = [], bindings = [], sources = [] } = submission;
    const idWidth = Math.max(...items.map(({ id }) => id.length));
    const scoreWidth = Math.max(...items.map((item) => scoreOf(item).length));
    const used = bindings.flatMap(({ role, name, certainty }) =>
      name === undefined || (certainty === "sure" && sources.some(({ path }) => path === name))
        ? []
        : `${name} as ${role}${certainty === "sure" ? "" : ` (${certainty})`}`,
    );
    const aside = (label: string, parts: string[]): string[] =>
      parts.length > 0 ? this.paragraph(`${label}: ${parts.join(", ")}`, "faint", "  ") : [];
    const [closing, tone] = closingOf(submission);
    const blocks = [
      [
        this.paint(`${exercise}: ${title}`, "bold"),
        ...aside(
          "Files",
          sources.map(({ path }) => path),
        ),
        ...aside("Using", used),
      ],
      message ? this.paragraph(message, undefined, "  ") : [],
      status === "missing"
        ? []
        : items.flatMap((item) => this.item(item, toldBy(item, items) !== undefined, idWidth, scoreWidth)),
      notes.flatMap((note) => this.paragraph(`Note: ${note}`, undefined, "  ")),
      status === "review" ? pinAdvice(submission).flatMap((line) => this.paragraph(line, "hint", "  ")) : [],
      [`${this.paint(`${exercise}: ${scoreOf(submission)}`, "bold")}  ${this.paint(closing, tone)}`],
    ];
    return blocks.filter((block) => block.length > 0).map((block) => block.join("\n"));
  }
}

function scoreOf({ score, maxScore }: Pick<ItemResult, "score" | "maxScore">): string {
  return `${points(score)}/${points(maxScore)}`;
}

function pinAdvice({ exercise, bindings = [] }: SubmissionResult): string[] {
  const unsure = bindings.filter(({ certainty }) => certainty === "unsure");
  if (unsure.length === 0) return [];
  const pins = Object.fromEntries(
    unsure.map(({ role, name, candidates }) => [role, name ?? candidates[0] ?? "your name for it"]),
  );
  return [
    `To say which names you meant, put a ${pinFileName} in your work. For example:`,
    JSON.stringify({ [exercise]: pins }),
  ];
}

function closingOf({ status, items }: SubmissionResult): [text: string, tone: ItemStatus] {
  if (status === "missing") return ["Nothing to grade was found.", "fail"];
  if (status === "error") return ["This is fragmark's fault, not yours. Show it to your instructor.", "review"];
  const count = (...statuses: ItemStatus[]): number => items.filter((item) => statuses.includes(item.status)).length;
  const parts = [
    count("fail", "partial") > 0 && `${counted(count("fail", "partial"), "item")} to fix`,
    count("skipped") > 0 && `${counted(count("skipped"), "item")} not measured`,
    count("review") > 0 && `${counted(count("review"), "item")} left to your instructor`,
  ].filter(Boolean);
  return parts.length === 0
    ? ["Full marks!", "pass"]
    : [`${parts.join(", ")}.`, status === "review" ? "review" : "partial"];
}

/** The verdicts on one hand-in, as a student reads them. */
export function terminalVerdicts(
  submission: SubmissionResult,
  title: string,
  sources: SourceLines,
  terminal: Terminal,
): string {
  return new VerdictPrinter(terminal, sources).submission(submission, title).join("\n\n");
}

/** One line with every score, for when the first verdicts have scrolled away. */
export function scoresInBrief(submissions: readonly SubmissionResult[]): string {
  return submissions.map((submission) => `${submission.exercise} ${scoreOf(submission)}`).join(" · ");
}
