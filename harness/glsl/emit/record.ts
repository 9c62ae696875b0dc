import type { NumericType } from "../ast.js";
import { unsupported } from "../problems.js";
import type { Capture } from "../program.js";
import { maxSlots, slotName } from "../protocol.js";
import { sizeOf } from "../types.js";
import type { Wire } from "./ports.js";
import type { Translation } from "./translation.js";

function componentsOf(value: string, type: NumericType): string[] {
  if (type.rows === 1) return [value];
  return Array.from({ length: sizeOf(type) }, (_, i) =>
    type.columns > 1 ? `${value}[${Math.floor(i / type.rows)}][${i % type.rows}]` : `${value}[${i}]`,
  );
}

/** How a stage's outputs lie in the slots that are recorded for a vertex: bit for bit, after the status word. */
export class VertexRecord {
  readonly slots: number;
  readonly outputs: Capture["outputs"];
  private readonly firstWords = new Map<Wire, number>();

  constructor(
    readonly wires: readonly Wire[],
    { shader }: Translation,
  ) {
    let words = 1;
    this.outputs = wires.map((wire) => {
      const [word, size] = [words, sizeOf(wire.type)];
      this.firstWords.set(wire, word);
      words += size;
      return { name: wire.name, scalar: wire.type.scalar as "float" | "int" | "uint", word, size };
    });
    this.slots = Math.ceil(words / 4);
    if (this.slots > maxSlots) {
      unsupported(
        { path: shader.file.path, line: 1 },
        `more than ${4 * maxSlots - 1} numbers for each vertex around a geometry shader`,
      );
    }
  }

  /** One line for each slot. */
  each(line: (name: string, slot: number) => string): string[] {
    return Array.from({ length: this.slots }, (_, slot) => line(slotName(slot), slot));
  }

  /** Statements that store every output, with `status` as the first word. */
  store(status: string, slot: (index: number) => string = slotName): string[] {
    const words = this.wires.flatMap(({ from, type }) =>
      componentsOf(from, type).map((part) => `${type.scalar === "float" ? "floatBitsToUint" : "uint"}(${part})`),
    );
    const padded = [status, ...words, "0u", "0u", "0u"];
    return this.each((_, index) => `${slot(index)} = uvec4(${padded.slice(4 * index, 4 * index + 4).join(", ")});`);
  }

  /** An expression for one stored output. */
  load(wire: Wire, slot: (index: number) => string = slotName): string {
    const { type } = wire;
    const parts = Array.from({ length: sizeOf(type) }, (_, i) => {
      const index = this.firstWords.get(wire)! + i;
      const word = `${slot(Math.floor(index / 4))}.${"xyzw"[index % 4]}`;
      return type.scalar === "float" ? `uintBitsToFloat(${word})` : word;
    });
    return `${type.name}(${parts.join(", ")})`;
  }
}
