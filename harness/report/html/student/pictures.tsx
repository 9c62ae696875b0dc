import type { JSX } from "preact";
import type { AnimationEvidence, AssetName, PicturesEvidence } from "../../../grading/results.js";
import type { Assets, Picture } from "../../assets.js";
import { counted } from "../../wording.js";
import { anchor } from "../links.js";

const SMALLEST_TILE_PIXELS = 160;

const reference = (name: AssetName): string => `#${anchor("picture", name)}`;

/** Holds each picture once, however often the page shows it. */
export function PictureStore(props: { assets: Assets; href(name: AssetName, picture: Picture): string }): JSX.Element {
  return (
    <svg class="picture-store" aria-hidden="true">
      <defs>
        {[...props.assets.pictures].map(([name, picture]) => (
          <image
            id={anchor("picture", name)}
            width={picture.width}
            height={picture.height}
            href={props.href(name, picture)}
          />
        ))}
      </defs>
    </svg>
  );
}

function Tile(props: { role: string; label: string; caption: string; name: AssetName; assets: Assets }): JSX.Element {
  const picture = props.assets.pictures.get(props.name);
  if (!picture) return <p class="quiet">{props.label}: the picture's file is gone. Grade again to restore it.</p>;
  // Only a whole multiple keeps a pattern of single pixels from shimmering.
  const width = picture.width * Math.ceil(SMALLEST_TILE_PIXELS / picture.width);
  return (
    <div class={`tile ${props.role}`} style={`--natural:${width}px`}>
      <svg
        viewBox={`0 0 ${picture.width} ${picture.height}`}
        role="img"
        aria-label={`${props.label}: ${props.caption}`}
      >
        <use href={reference(props.name)} />
      </svg>
      <span aria-hidden="true">{props.label}</span>
    </div>
  );
}

export function Pictures({ evidence, assets }: { evidence: PicturesEvidence; assets: Assets }): JSX.Element {
  const { caption, width, height, differingPixels, difference } = evidence;
  const shared = { caption, assets };
  return (
    <figure class={difference ? "pictures" : "pictures alike"}>
      <figcaption>
        {caption}{" "}
        <span class="quiet">
          {differingPixels === 0
            ? "no pixel differs"
            : `${differingPixels} of ${counted(width * height, "pixel")} ${differingPixels === 1 ? "differs" : "differ"}`}
        </span>
      </figcaption>
      <div class="tiles">
        <Tile role="expected" label="Expected" name={evidence.expected} {...shared} />
        <Tile role="actual" label="Actual" name={evidence.actual} {...shared} />
        {difference && <Tile role="difference" label="Difference" name={difference} {...shared} />}
      </div>
      <div class="controls scripted">
        <label>
          Zoom <input class="zoom" type="range" min="0" max="5" value="0" aria-valuetext="1×" />
          <span class="factor" aria-hidden="true">
            1×
          </span>
        </label>
        <label>
          <input class="overlay" type="checkbox" /> Slider
        </label>
        <input class="wipe" type="range" value="50" aria-label="Border between expected and actual" />
      </div>
    </figure>
  );
}

export function Animation({ evidence, assets }: { evidence: AnimationEvidence; assets: Assets }): JSX.Element | null {
  const { caption, frames } = evidence;
  const [first] = frames;
  if (!first) return null;
  const reel = frames.map(({ label, expected, actual }) => [label, reference(expected), reference(actual)]);
  return (
    <figure class="animation" data-reel={JSON.stringify(reel)}>
      <figcaption>
        {caption} <span class="quiet frame-label">{first.label}</span>
      </figcaption>
      <div class="tiles">
        <Tile role="expected" label="Expected" name={first.expected} caption={caption} assets={assets} />
        <Tile role="actual" label="Actual" name={first.actual} caption={caption} assets={assets} />
      </div>
      <div class="controls scripted">
        <button type="button">Play</button>
        <label>
          Frame <input type="range" min="0" max={frames.length - 1} value="0" />
        </label>
      </div>
    </figure>
  );
}
