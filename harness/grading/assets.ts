import { hashOf } from "../hash.js";
import type { AssetName } from "./results.js";

/** The pictures and sources that one submission's result refers to. */
export class Assets extends Map<AssetName, Uint8Array> {
  add(content: Uint8Array | string, extension: "png" | "txt"): AssetName {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const name = `${hashOf(bytes)}.${extension}`;
    this.set(name, bytes);
    return name;
  }
}
