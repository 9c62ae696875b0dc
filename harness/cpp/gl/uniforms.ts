import type { Guest, HostFunctions } from "../runtime/guest.js";
import { GlError } from "./constants.js";
import type { Shaders } from "./shaders.js";

const kinds = {
  f: { scalar: "float", vector: "vec", memory: "Float32" },
  i: { scalar: "int", vector: "ivec", memory: "Int32" },
  ui: { scalar: "uint", vector: "uvec", memory: "Uint32" },
} as const;

/** A boolean takes any kind of number, and a sampler an int. Nothing else is converted. */
function accepts(declared: string, given: string): boolean {
  if (declared === given) return true;
  if (declared === "bool") return !/\d/.test(given);
  if (declared.startsWith("bvec")) return given.endsWith(declared.slice(1));
  return declared.includes("sampler") && given === "int";
}

function transposed(matrix: readonly number[], size: number): number[] {
  return matrix.map((_, index) => matrix[(index % size) * size + Math.floor(index / size)]!);
}

/** A uniform's location is its place in the program's list, where an array's elements follow one another. */
export function uniformCalls(guest: Guest, shaders: Shaders): HostFunctions {
  function set(location: number, type: string, count: number, valueAt: (index: number) => number[]): void {
    if (location === -1) return;
    const { current } = shaders;
    if (!current?.linked) throw new GlError("INVALID_OPERATION", "no program is bound");
    const { uniforms } = current.linked.program;
    const first = uniforms[location];
    if (!first) throw new GlError("INVALID_OPERATION", "the uniform belongs to a program that is not bound");
    if (!accepts(first.type, type)) {
      throw new GlError("INVALID_OPERATION", `${first.name} is declared as ${first.type}, and is sent as ${type}`);
    }
    const arrayOf = (name: string): string => name.replace(/\[\d+\]$/, "");
    const targets = uniforms
      .slice(location, location + count)
      .filter(({ name }) => arrayOf(name) === arrayOf(first.name));
    targets.forEach(({ name, type }, index) => {
      const value = valueAt(index).map((part) => (type.startsWith("b") ? Number(part !== 0) : part));
      current.values[name] = value.length === 1 ? value[0]! : value;
    });
  }

  const calls: HostFunctions = {
    glGetUniformLocation(id, pointer) {
      const wanted = guest.text(pointer);
      return shaders.linked(id).program.uniforms.findIndex(({ name }) => name === wanted || name === `${wanted}[0]`);
    },
  };
  for (const size of [1, 2, 3, 4]) {
    for (const [suffix, { scalar, vector, memory }] of Object.entries(kinds)) {
      const type = size === 1 ? scalar : `${vector}${size}`;
      calls[`glUniform${size}${suffix}`] = (location, ...value) => set(location, type, 1, () => value);
      calls[`glUniform${size}${suffix}v`] = (location, count, pointer) =>
        set(location, type, count, (index) => guest.read(memory, pointer + index * size * 4, size));
    }
    if (size === 1) continue;
    calls[`glUniformMatrix${size}fv`] = (location, count, byRows, pointer) =>
      set(location, `mat${size}`, count, (index) => {
        const matrix = guest.read("Float32", pointer + index * size * size * 4, size * size);
        return byRows ? transposed(matrix, size) : matrix;
      });
  }
  return calls;
}
