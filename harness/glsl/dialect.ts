/** The GLSL versions in which a feature came, and the extensions that bring it earlier. */
const features = {
  implicitConversions: { desktop: 120, es: Infinity },
  uniformInitialisers: { desktop: 120, es: Infinity },
  runtimeGlobalInitialisers: { desktop: 110, es: Infinity },
  oldSpellings: { desktop: 110, es: Infinity },
  doubles: { desktop: 400, es: Infinity, extensions: ["gpu_shader_fp64"] },
  shader5: { desktop: 400, es: 310, extensions: ["gpu_shader5"] },
  varyingLocations: { desktop: 410, es: 310, extensions: ["separate_shader_objects", "enhanced_layouts"] },
  pack420: { desktop: 420, es: 310, extensions: ["shading_language_420pack"] },
  uniformLocations: { desktop: 430, es: 310, extensions: ["explicit_uniform_location"] },
  arraysOfArrays: { desktop: 430, es: 310, extensions: ["arrays_of_arrays"] },
  mixedInterpolation: { desktop: 440, es: 310 },
} satisfies Record<string, { desktop: number; es: number; extensions?: string[] }>;

export type Feature = keyof typeof features;

const extensionsOf = (feature: { desktop: number; extensions?: string[] }): string[] =>
  (feature.extensions ?? []).map((name) => `GL_ARB_${name}`);

export const knownExtensions: readonly string[] = [
  ...Object.values(features).flatMap(extensionsOf),
  "GL_ARB_explicit_attrib_location",
  "GL_OES_standard_derivatives",
  "GL_EXT_shader_texture_lod",
];

/** The language that one shader is written in. */
export class Dialect {
  readonly extensions = new Set<string>();

  constructor(
    readonly version: number = 100,
    readonly profile: "core" | "compatibility" | "es" = "es",
  ) {}

  /** Courses run ES 1.00 on emulators that hand it to a desktop driver, which takes nearly anything. */
  get lenient(): boolean {
    return this.version === 100;
  }

  get es(): boolean {
    return this.profile === "es";
  }

  has(name: Feature): boolean {
    const feature = features[name];
    if (this.lenient || this.version >= (this.es ? feature.es : feature.desktop)) return true;
    return extensionsOf(feature).some((extension) => this.extensions.has(extension));
  }

  /** The end of a message about a feature that this dialect lacks. */
  needs(name: Feature): string {
    if (this.es) return `is not part of GLSL ES ${this.version}.`;
    return `needs #version ${features[name].desktop} or later, and this shader is version ${this.version}.`;
  }
}
