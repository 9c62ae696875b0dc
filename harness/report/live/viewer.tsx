import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Slider } from "../../grading/exercise.js";
import { cameraLimits, type Shot, type Stage } from "./protocol.js";
import { useFrame } from "./use-frame.js";

const FREE_CAMERA = "free";
const DEGREES_PER_PIXEL = 0.5;
const WHEEL_PIXELS_PER_DOUBLING = 700;

/** By their names in the query. */
type Settings = Record<string, number>;

function Screen({ label, shot }: { label: string; shot?: Shot }): JSX.Element {
  return (
    <figure>
      <figcaption>{label}</figcaption>
      {shot && "picture" in shot ? (
        <img src={shot.picture} alt={`${label}, as drawn now`} draggable={false} />
      ) : (
        <p class="message quiet">{shot?.absence ?? "Drawing…"}</p>
      )}
    </figure>
  );
}

function Knob({ slider, onInput }: { slider: Slider; onInput(value: number): void }): JSX.Element {
  const { name, min, max, step, value } = slider;
  return (
    <label>
      <span>{name}</span>
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true">{Number(value.toFixed(step >= 1 ? 0 : 3))}</span>
    </label>
  );
}

export function Viewer({ stage, revision }: { stage: Stage; revision: number }): JSX.Element {
  const { exercise, sliders, hasSolution, cases } = stage;
  const [chosenView, setView] = useState<string>();
  const [settings, setSettings] = useState<Settings>({});
  const [difference, setDifference] = useState(false);
  const pointer = useRef<PointerEvent>();
  const view = chosenView ?? (cases.length > 0 && !(sliders && hasSolution) ? "0" : FREE_CAMERA);
  const asked = view === FREE_CAMERA ? Object.entries(settings) : [["case", view]];
  const query = new URLSearchParams({ exercise, revision: String(revision), ...Object.fromEntries(asked) });
  if (difference) query.set("difference", "");
  const { frame, current } = useFrame(query.toString());

  const change = (changes: (earlier: Settings) => Settings): void => {
    if (!sliders) return;
    setView(FREE_CAMERA);
    setSettings((earlier) => ({ ...earlier, ...changes(earlier) }));
  };
  const within = (name: "pitch" | "distance", value: number): number =>
    Math.min(cameraLimits[name].max, Math.max(cameraLimits[name].min, value));
  const orbit = (event: PointerEvent): void => {
    if (!pointer.current) return;
    const right = (event.clientX - pointer.current.clientX) * DEGREES_PER_PIXEL;
    const down = (event.clientY - pointer.current.clientY) * DEGREES_PER_PIXEL;
    pointer.current = event;
    change(({ yaw = cameraLimits.yaw.value, pitch = cameraLimits.pitch.value }) => ({
      yaw: ((yaw - right + 540) % 360) - 180,
      pitch: within("pitch", pitch + down),
    }));
  };
  const dolly = (event: WheelEvent): void => {
    if (!sliders) return;
    event.preventDefault();
    change(({ distance = cameraLimits.distance.value }) => ({
      distance: within("distance", distance * 2 ** (event.deltaY / WHEEL_PIXELS_PER_DOUBLING)),
    }));
  };
  const knob = (key: string, slider: Slider): JSX.Element => (
    <Knob
      slider={{ ...slider, value: settings[key] ?? slider.value }}
      onInput={(value) => change(() => ({ [key]: value }))}
    />
  );

  return (
    <>
      <div
        class={sliders ? "screens orbiting" : "screens"}
        aria-busy={!current}
        onPointerDown={(event) => event.currentTarget.setPointerCapture((pointer.current = event).pointerId)}
        onPointerMove={orbit}
        onLostPointerCapture={() => (pointer.current = undefined)}
        onWheel={dolly}
      >
        <Screen label="Yours" shot={frame?.actual} />
        <Screen label={difference ? "Difference" : "Expected"} shot={frame?.expected} />
      </div>
      <div class="views">
        <select aria-label="View" value={view} onChange={(event) => setView(event.currentTarget.value)}>
          {sliders && <option value={FREE_CAMERA}>Free camera</option>}
          {cases.map((caption, index) => (
            <option value={String(index)}>Public case: {caption}</option>
          ))}
        </select>
        <label>
          <input type="checkbox" onChange={(event) => setDifference(event.currentTarget.checked)} /> Difference
        </label>
        {sliders && (
          <>
            <button type="button" onClick={() => setSettings({})}>
              Reset
            </button>
            <span class="quiet">Drag a picture to orbit, and scroll to move closer.</span>
          </>
        )}
      </div>
      {sliders && (
        <div class="knobs">
          <fieldset>
            <legend>Camera</legend>
            {Object.entries(cameraLimits).map(([name, limits]) => knob(name, { name, ...limits }))}
          </fieldset>
          {sliders.length > 0 && (
            <fieldset>
              <legend>Uniforms</legend>
              {sliders.map((slider) => knob(`slider.${slider.name}`, slider))}
            </fieldset>
          )}
        </div>
      )}
    </>
  );
}
