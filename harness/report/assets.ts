import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { AssetName, Evidence, SubmissionResult } from "../grading/results.js";

/** Gives nothing for an asset that is gone. */
export type AssetReader = (name: AssetName) => Buffer | undefined;

export interface Picture {
  png: Buffer;
  width: number;
  height: number;
}

/** The pictures and sources of one student. */
export interface Assets {
  pictures: Map<AssetName, Picture>;
  texts: Map<AssetName, string>;
  complete: boolean;
}

const PNG_WIDTH_AT = 16;
const PNG_HEIGHT_AT = 20;

export function pngUrl(png: Uint8Array): string {
  return `data:image/png;base64,${Buffer.from(png.buffer, png.byteOffset, png.length).toString("base64")}`;
}

export function assetsIn(resultsFolder: string): AssetReader {
  return (name) => {
    const path = join(resultsFolder, "assets", name);
    return existsSync(path) ? readFileSync(path) : undefined;
  };
}

function picturesOf(evidence: Evidence): AssetName[] {
  if (evidence.kind === "animation") return evidence.frames.flatMap(({ expected, actual }) => [expected, actual]);
  if (evidence.kind !== "pictures") return [];
  return [evidence.expected, evidence.actual, ...(evidence.difference ? [evidence.difference] : [])];
}

export function loadAssets(submissions: readonly SubmissionResult[], read: AssetReader): Assets {
  const assets: Assets = { pictures: new Map(), texts: new Map(), complete: true };
  const evidence = submissions.flatMap(({ items }) => items).flatMap((item) => item.evidence ?? []);
  for (const name of new Set(evidence.flatMap(picturesOf))) {
    const png = read(name);
    if (!png || png.length < PNG_HEIGHT_AT + 4) assets.complete = false;
    else {
      assets.pictures.set(name, {
        png,
        width: png.readUInt32BE(PNG_WIDTH_AT),
        height: png.readUInt32BE(PNG_HEIGHT_AT),
      });
    }
  }
  for (const { asset } of submissions.flatMap(({ sources }) => sources ?? [])) {
    const text = read(asset);
    if (text) assets.texts.set(asset, text.toString("utf8"));
    else assets.complete = false;
  }
  return assets;
}

/** The lines of each graded file, by its path. */
export function sourceLinesOf(submission: SubmissionResult, { texts }: Assets): Map<string, string[]> {
  const present = (submission.sources ?? []).filter(({ asset }) => texts.has(asset));
  return new Map(present.map(({ path, asset }) => [path, texts.get(asset)!.replace(/\n$/, "").split("\n")]));
}
