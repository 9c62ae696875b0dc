import type { Type } from "../ast.js";
import type { Dialect, Feature } from "../dialect.js";
import type { Stage } from "../program.js";
import { builtInType } from "../types.js";

export interface Signature {
  returns: Type;
  parameters: readonly { type: Type; direction?: "in" | "out" | "inout" }[];
}

interface Group {
  stage?: Stage;
  feature?: Feature;
  /**
   * Rows of `names: result parameters`, with further overloads after `|`. F, I, U and B are a scalar or vector of
   * floats, ints, uints or bools, # is 2, 3 or 4, and @ is another such size. & marks an out parameter.
   */
  table: string;
}

const groups: readonly Group[] = [
  {
    table: `
      radians degrees sin cos tan asin acos sinh cosh tanh asinh acosh atanh exp log exp2 log2 sqrt inversesqrt: F F
      floor trunc round roundEven ceil fract normalize: F F
      atan: F F | F F F
      pow reflect: F F F
      abs sign: F F | I I
      mod: F F F | F F float
      modf: F F &F
      min max: F F F | F F float | I I I | I I int | U U U | U U uint
      clamp: F F F F | F F float float | I I I I | I I int int | U U U U | U U uint uint
      mix: F F F F | F F F float | F F F B
      step: F F F | F float F
      smoothstep: F F F F | F float float F
      isnan isinf: B F
      floatBitsToInt: I F
      floatBitsToUint: U F
      intBitsToFloat: F I
      uintBitsToFloat: F U
      length: float F
      distance dot: float F F
      cross: vec3 vec3 vec3
      faceforward: F F F F
      refract: F F F float
      matrixCompMult: mat#x@ mat#x@ mat#x@
      outerProduct: mat#x@ vec@ vec#
      transpose: mat#x@ mat@x#
      determinant: float mat#
      inverse: mat# mat#
      lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual: bvec# vec# vec# | bvec# ivec# ivec# | bvec# uvec# uvec#
      equal notEqual: bvec# bvec# bvec#
      any all: bool bvec#
      not: bvec# bvec#
      packSnorm2x16 packUnorm2x16 packHalf2x16: uint vec2
      unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16: vec2 uint
      texture: vec4 sampler2D vec2 | vec4 samplerCube vec3
      texture: vec4 sampler3D vec3 | vec4 sampler2DArray vec3
      texture: float sampler2DShadow vec3 | float samplerCubeShadow vec4 | float sampler2DArrayShadow vec4
      textureProj: float sampler2DShadow vec4
      textureOffset: float sampler2DShadow vec3 ivec2
      textureLod: vec4 sampler3D vec3 float | vec4 sampler2DArray vec3 float
      textureSize: ivec3 sampler3D int | ivec3 sampler2DArray int | ivec2 sampler2DShadow int
      texelFetch: vec4 sampler3D ivec3 int | vec4 sampler2DArray ivec3 int
      textureLod: vec4 sampler2D vec2 float | vec4 samplerCube vec3 float
      textureGrad: vec4 sampler2D vec2 vec2 vec2 | vec4 samplerCube vec3 vec3 vec3
      textureProj: vec4 sampler2D vec3 | vec4 sampler2D vec4
      textureProjLod: vec4 sampler2D vec3 float | vec4 sampler2D vec4 float
      textureOffset: vec4 sampler2D vec2 ivec2
      textureLodOffset: vec4 sampler2D vec2 float ivec2
      textureGradOffset: vec4 sampler2D vec2 vec2 vec2 ivec2
      textureSize: ivec2 sampler2D int | ivec2 samplerCube int
      texelFetch: vec4 sampler2D ivec2 int
      texelFetchOffset: vec4 sampler2D ivec2 int ivec2`,
  },
  {
    stage: "fragment",
    table: `
      dFdx dFdy fwidth: F F
      texture: vec4 sampler2D vec2 float | vec4 samplerCube vec3 float
      textureProj: vec4 sampler2D vec3 float | vec4 sampler2D vec4 float
      textureOffset: vec4 sampler2D vec2 ivec2 float`,
  },
  { stage: "geometry", table: "EmitVertex EndPrimitive: void" },
  {
    feature: "shader5",
    table: `
      fma: F F F F
      ldexp: F F I
      mix: I I I B | U U U B | B B B B`,
  },
];

function expand(overload: string): Map<string, Signature> {
  const signatures = new Map<string, Signature>();
  for (const size of overload.includes("#") ? [2, 3, 4] : [1, 2, 3, 4]) {
    for (const other of ["2", "3", "4"]) {
      const generic = size === 1 ? ["float", "int", "uint", "bool"] : ["", "i", "u", "b"].map((kind) => `${kind}vec#`);
      const spelled = overload
        .replace(/\b[FIUB]\b/g, (letter) => generic["FIUB".indexOf(letter)]!)
        .replaceAll("#", String(size))
        .replaceAll("@", other);
      const [result, ...parameters] = spelled.split(" ").map((word) => ({
        type: builtInType(word.replace("&", ""))!,
        direction: word.startsWith("&") ? ("out" as const) : undefined,
      }));
      signatures.set(spelled, { returns: result!.type, parameters });
    }
  }
  return signatures;
}

const rows = groups.flatMap(({ table, stage, feature }) =>
  table
    .trim()
    .split("\n")
    .map((row) => {
      const [names, overloads] = row.trim().split(": ") as [string, string];
      return { names: names.split(" "), overloads: overloads.split(" | "), stage, feature };
    }),
);

/** Old and alternative names, each with the function that it means and the one sampler that it takes. */
export function modernName(name: string, dialect: Dialect): { name: string; sampler?: string } {
  const [, shape, variant] = /^texture(2D|3D|Cube)(|Proj|Lod|ProjLod|Grad)(?:EXT|ARB)?$/.exec(name) ?? [];
  if (shape && dialect.has("oldSpellings")) return { name: `texture${variant}`, sampler: `sampler${shape}` };
  return { name: dialect.version >= 450 ? name.replace(/^(dFdx|dFdy|fwidth)(Fine|Coarse)$/, "$1") : name };
}

export const builtInFunctionNames: ReadonlySet<string> = new Set(rows.flatMap(({ names }) => names));

/** The one stage that has a function, if the others do not. */
export function stageOfBuiltIn(name: string): Stage | undefined {
  return rows.find(({ names }) => names.includes(name))?.stage;
}

const expanded = new Map<string, readonly Signature[]>();

export function builtInSignatures(name: string, stage: Stage, dialect: Dialect): readonly Signature[] {
  if (!builtInFunctionNames.has(name)) return [];
  const overloads = rows
    .filter((row) => row.names.includes(name) && (row.stage ?? stage) === stage)
    .flatMap((row) => (!row.feature || dialect.has(row.feature) ? row.overloads : []));
  const key = overloads.join();
  if (!expanded.has(key)) expanded.set(key, [...new Map(overloads.flatMap((each) => [...expand(each)])).values()]);
  return expanded.get(key)!;
}

/** Whether it is a function of this dialect that WebGL has no counterpart for. */
export function isUnsupportedFunction(name: string, dialect: Dialect): boolean {
  const always = /^(noise[1-4]|textureProj\w*(Offset|Grad)|(texture|shadow)(1D|2D|3D|2DRect)(Proj)?(Lod)?)$/;
  const modern =
    /^(frexp|bitfield(Extract|Insert|Reverse)|bitCount|find[LM]SB|uaddCarry|usubBorrow|[iu]mulExtended|(un)?pack([SU]norm4x8|Double2x32)|texture(Gather|Query|Samples)\w*|interpolateAt\w+|EmitStreamVertex|EndStreamPrimitive|atomic[A-Z]\w+|image[A-Z]\w+|memoryBarrier\w*)$/;
  if (name === "ftransform") return dialect.profile === "compatibility";
  return always.test(name) || (modern.test(name) && dialect.has("shader5"));
}
