import type { SamplingParameter } from "../../../cpp/source/sampling-facts.js";
import type { SourceLocation } from "../../../errors.js";
import type { HandInFile } from "../../../intake/hand-in.js";

/** A value in a config file, under the name that the student gave it. */
export interface Setting<Value> {
  name: string;
  value: Value;
  at: SourceLocation;
}

export interface ShaderResource {
  id: string;
  /** Left out when the path leads to no file of the hand-in. */
  vertex?: HandInFile;
  fragment?: HandInFile;
  /** GL states that the entry turns on, without `GL_`. */
  states: string[];
  at: SourceLocation;
}

export interface TextureResource {
  id: string;
  file: string;
  cube: boolean;
  /** Values are as GL spells them, without `GL_`. */
  sampling: Partial<Record<SamplingParameter, Setting<string>>>;
  at: SourceLocation;
}

export interface SceneObject {
  id: string;
  type?: string;
  name?: string;
  /** The model's file. */
  model?: string;
  shader?: ShaderResource;
  /** Its 2D textures, in order. An id that the resources lack leaves a gap. */
  textures: (TextureResource | undefined)[];
  /** Every plain value in it, at any depth. */
  properties: Setting<string>[];
  at: SourceLocation;
}

export interface FogSettings {
  /** Where the fog begins. */
  inner?: Setting<number>;
  /** Where it is complete. */
  outer?: Setting<number>;
  /** The length from one to the other. */
  range?: Setting<number>;
  /** The names did not tell the two distances apart, so they were taken in the file's order. */
  byOrder: boolean;
  colour?: Setting<number[]>;
  /** Names a texture to take the colour from. */
  colourTexture?: Setting<string>;
  on: "scene" | "object";
  /** It has a `#FOG` section, or an element, of its own. */
  ownSection: boolean;
  at: SourceLocation;
}

export interface Scene {
  path: string;
  objects: SceneObject[];
  fog?: FogSettings;
  /** It is an old copy: the C++ opens another scene file and not this one. */
  stale: boolean;
}

/** All of a project's config files. In every list, what the running program uses comes first. */
export interface ProjectConfig {
  scenes: Scene[];
  shaders: ShaderResource[];
  textures: TextureResource[];
  /** The live config files. */
  files: HandInFile[];
  /** One for each malformed file among them. */
  notes: string[];
}
