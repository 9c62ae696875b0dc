import type { JSX } from "preact";
import type { CurveEvidence } from "../../../grading/results.js";

type Point = readonly [x: number, y: number];

const SIZE = { width: 480, height: 270 };
const PLOT = { left: 58, right: 464, top: 12, bottom: 226 };
const TICKS_WANTED = 6;
/** Up to this many, the measured points are marked, since the line between them is only a guess. */
const MOST_DOTS = 40;

interface Axis {
  ticks: number[];
  position(value: number): number;
}

/** An axis with round ticks that covers the values and runs between two positions. */
function axisFor(values: readonly number[], from: number, to: number): Axis {
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  const rough = Math.max(most - least || 1, Math.abs(most) / 1000) / TICKS_WANTED;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  // The slack keeps a measured 1.0001 from adding a whole step.
  const first = Math.floor(least / step + 0.01);
  const steps = Math.max(1, Math.ceil(most / step - 0.01) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => Number(((first + index) * step).toPrecision(8))),
    position: (value) => Number((from + ((value / step - first) / steps) * (to - from)).toFixed(1)),
  };
}

const isDrawable = (point: Point): boolean => point.every((value) => Number.isFinite(value));
const tickText = (tick: number): string => (String(tick).length > 6 ? tick.toExponential(1) : String(tick));

/** Leaves a gap where a value is not a number. */
function pathThrough(curve: readonly Point[], x: Axis, y: Axis): string {
  return curve
    .map((point, index) => {
      if (!isDrawable(point)) return "";
      const position = `${x.position(point[0])} ${y.position(point[1])}`;
      return index > 0 && isDrawable(curve[index - 1]!) ? `L${position}` : `M${position}h0`;
    })
    .join("");
}

export function Curve({ evidence }: { evidence: CurveEvidence }): JSX.Element {
  const { caption, xLabel, yLabel, expected, actual } = evidence;
  const drawable = [...expected, ...actual].filter(isDrawable);
  const coordinates = (index: 0 | 1): number[] => drawable.map((point) => point[index]);
  const x = axisFor(coordinates(0), PLOT.left, PLOT.right);
  const y = axisFor(coordinates(1), PLOT.bottom, PLOT.top);
  return (
    <figure class="curve">
      <figcaption>{caption}</figcaption>
      <svg
        viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
        role="img"
        aria-label={`Expected and actual ${yLabel} against ${xLabel}`}
      >
        {y.ticks.map((tick) => (
          <g transform={`translate(0 ${y.position(tick)})`}>
            <line x1={PLOT.left} x2={PLOT.right} />
            <text x={PLOT.left - 8} dy="0.35em" text-anchor="end">
              {tickText(tick)}
            </text>
          </g>
        ))}
        {x.ticks.map((tick) => (
          <g transform={`translate(${x.position(tick)} 0)`}>
            <line y1={PLOT.top} y2={PLOT.bottom} />
            <text y={PLOT.bottom + 18} text-anchor="middle">
              {tickText(tick)}
            </text>
          </g>
        ))}
        <text x={(PLOT.left + PLOT.right) / 2} y={SIZE.height - 5} text-anchor="middle">
          {xLabel}
        </text>
        <text transform={`translate(13 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)`} text-anchor="middle">
          {yLabel}
        </text>
        <path class="actual" d={pathThrough(actual, x, y)} />
        {actual.length <= MOST_DOTS && (
          <path class="actual dots" d={actual.map((point) => pathThrough([point], x, y)).join("")} />
        )}
        <path class="expected" d={pathThrough(expected, x, y)} />
      </svg>
      <p class="legend">
        <span class="expected">Expected</span>
        <span class="actual">Actual</span>
      </p>
    </figure>
  );
}
