import { counted } from "../../wording.js";

/** Laying out thousands of cells is what makes a large class slow to open, so the rest wait until asked for. */
export const ROWS_AT_FIRST = 50;

const withoutAccents = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function scoreIn(row: HTMLTableRowElement, column: number): number {
  const score = parseFloat(row.cells[column]!.textContent);
  return Number.isNaN(score) ? -1 : score;
}

/** Makes the table of marks sortable and searchable. */
export function enableTableControls(card: HTMLElement): void {
  const body = card.querySelector("tbody")!;
  const search = card.querySelector("input")!;
  const kind = card.querySelector("select")!;
  const unfold = card.querySelector<HTMLButtonElement>(".unfold")!;
  const rows = [...body.rows].map((row) => ({ row, name: withoutAccents(row.cells[0]!.textContent) }));
  const headings = [...card.querySelectorAll<HTMLElement>("thead th:not(.lost)")];
  let limit = ROWS_AT_FIRST;

  const filter = (): void => {
    const words = withoutAccents(search.value).split(/\s+/);
    let matches = 0;
    for (const { row, name } of rows) {
      row.hidden = !words.every((word) => name.includes(word)) || !row.dataset.kinds!.includes(kind.value);
      if (!row.hidden) row.classList.toggle("folded", ++matches > limit);
    }
    const everybody = counted(rows.length, "student");
    card.querySelector("[role=status]")!.textContent = matches < rows.length ? `${matches} of ${everybody}` : everybody;
    unfold.hidden = matches <= limit;
    unfold.textContent = `Show all ${matches}`;
  };

  const sortBy = (heading: HTMLElement, column: number): void => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    rows.sort(
      (a, b) => sign * (column > 0 ? scoreIn(a.row, column) - scoreIn(b.row, column) : compare(a.name, b.name)),
    );
    body.append(...rows.map(({ row }) => row));
    filter();
  };

  search.addEventListener("input", filter);
  kind.addEventListener("change", filter);
  headings.forEach((heading, column) => heading.addEventListener("click", () => sortBy(heading, column)));
  unfold.addEventListener("click", () => {
    const firstFolded = body.querySelector<HTMLElement>(".folded:not([hidden]) a");
    limit = Infinity;
    filter();
    firstFolded?.focus();
  });
  // After going back to the page, the browser restores the fields later than this script runs.
  addEventListener("pageshow", () => setTimeout(filter));
  filter();
}
