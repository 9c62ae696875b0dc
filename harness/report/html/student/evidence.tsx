import type { JSX } from "preact";
import type { Evidence, ItemResult, TableEvidence } from "../../../grading/results.js";
import type { Assets } from "../../assets.js";
import { counted } from "../../wording.js";
import { Scroller } from "../parts.js";
import { Curve } from "./curve.js";
import { Animation, Pictures } from "./pictures.js";

const kindWords: Record<Evidence["kind"], string> = {
  pictures: "view",
  animation: "animation",
  curve: "curve",
  table: "table",
};

function Table({ evidence: { caption, columns, rows } }: { evidence: TableEvidence }): JSX.Element {
  return (
    <figure class="table">
      <figcaption>{caption}</figcaption>
      <Scroller label={caption}>
        <table>
          <thead>
            <tr>{columns.map((column) => (column ? <th scope="col">{column}</th> : <td />))}</tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((cell) => (
                  <td>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </figure>
  );
}

function Exhibit({ evidence, assets }: { evidence: Evidence; assets: Assets }): JSX.Element {
  switch (evidence.kind) {
    case "pictures":
      return <Pictures evidence={evidence} assets={assets} />;
    case "animation":
      return <Animation evidence={evidence} assets={assets} />;
    case "curve":
      return <Curve evidence={evidence} />;
    case "table":
      return <Table evidence={evidence} />;
  }
}

/** Folded away when the item passed. */
export function ItemEvidence({ item, assets }: { item: ItemResult; assets: Assets }): JSX.Element | null {
  const { evidence = [] } = item;
  if (evidence.length === 0) return null;
  const kinds = evidence.map(({ kind }) => kind);
  const contents = [...new Set(kinds)].map((kind) => counted(kinds.filter((k) => k === kind).length, kindWords[kind]));
  return (
    <details class="evidence" open={item.status !== "pass"}>
      <summary>Evidence: {contents.join(", ")}</summary>
      <div class="exhibits">
        {evidence.map((exhibit) => (
          <Exhibit evidence={exhibit} assets={assets} />
        ))}
      </div>
    </details>
  );
}
