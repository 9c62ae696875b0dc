import type { RecordedDraw, Trace } from "fragmark/cpp";
import { passesOf } from "./passes.js";

type Offset = RecordedDraw["state"]["polygonOffset"];

const none: Offset = { factor: 0, units: 0 };

/** Each pass is judged by the switch for the mode that it should have: a wrong mode costs another item. */
function offsetOf({ state }: RecordedDraw, mode: "FILL" | "LINE"): Offset | undefined {
  return state.enabled[`POLYGON_OFFSET_${mode}`] ? state.polygonOffset : undefined;
}

function spelled(offset?: Offset): string {
  return offset
    ? `the offset (${[offset.factor, offset.units].map((part) => Number(part.toPrecision(4))).join(", ")})`
    : "no offset";
}

export interface Lead {
  /** Positive when the lines are in front of the fill. */
  amount: number;
  isEnabled: boolean;
  measured: string;
}

/** The least lead of any outline over the fill. Nothing if the frame has no outline pass. */
export function leadOfLines(frame: Trace): Lead | undefined {
  const { fill, outline } = passesOf(frame);
  const leads = outline.map((draw): Lead => {
    const partner = fill.find(({ object }) => object === draw.object) ?? fill[0];
    const [behind, ahead] = [partner && offsetOf(partner, "FILL"), offsetOf(draw, "LINE")];
    const difference = (part: keyof Offset): number => (behind ?? none)[part] - (ahead ?? none)[part];
    return {
      amount: difference("factor") || difference("units"),
      isEnabled: behind !== undefined || ahead !== undefined,
      measured: `The filled pass has ${spelled(behind)}, and the lines have ${spelled(ahead)}.`,
    };
  });
  return leads.sort((a, b) => a.amount - b.amount)[0];
}
