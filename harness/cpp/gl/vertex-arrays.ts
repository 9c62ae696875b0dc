import type { VertexValues } from "../../render/draw-list.js";
import type { Vertices } from "../recording.js";
import type { Guest, HostFunctions } from "../runtime/guest.js";
import { GlError, glName, nameAmong, oneOf } from "./constants.js";

const primitives = [
  "POINTS",
  "LINES",
  "LINE_STRIP",
  "LINE_LOOP",
  "TRIANGLES",
  "TRIANGLE_STRIP",
  "TRIANGLE_FAN",
] as const;
const indexBytes = { UNSIGNED_BYTE: 1, UNSIGNED_SHORT: 2, UNSIGNED_INT: 4 } as const;

interface VertexArray {
  pointers: Map<number, { buffer: number; size: number; stride: number; offset: number }>;
  enabled: Set<number>;
  elements: number;
}

type ReadVertices = (locations: Readonly<Record<string, number>>) => Vertices;

/** Buffers and vertex arrays, for code that draws geometry of its own. */
export class VertexArrays {
  boundArray = 0;
  boundBuffer = 0;
  private readonly buffers = new Map<number, Buffer>();
  private readonly arrays = new Map<number, VertexArray>();
  private lastName = 0;

  constructor(
    private readonly guest: Guest,
    private readonly draw: (read: ReadVertices) => void,
  ) {}

  private get array(): VertexArray {
    if (!this.arrays.has(this.boundArray)) {
      this.arrays.set(this.boundArray, { pointers: new Map(), enabled: new Set(), elements: 0 });
    }
    return this.arrays.get(this.boundArray)!;
  }

  private isVertexTarget(target: number): boolean {
    const name = nameAmong(target, ["ARRAY_BUFFER", "ELEMENT_ARRAY_BUFFER"]);
    if (!name) throw this.guest.lacks(`buffers bound to ${glName(target)}`);
    return name === "ARRAY_BUFFER";
  }

  private bufferAt(target: number): number {
    return this.isVertexTarget(target) ? this.boundBuffer : this.array.elements;
  }

  private generate(count: number, result: number): void {
    this.guest.charge(count * 64);
    this.guest.write(
      "Int32",
      result,
      Array.from({ length: count }, () => ++this.lastName),
    );
  }

  private values(location: number, first: number, count: number): VertexValues {
    const pointer = this.array.pointers.get(location);
    if (!pointer || !this.array.enabled.has(location)) return { constant: [0, 0, 0, 1] };
    const { size, stride, offset } = pointer;
    const buffer = this.buffers.get(pointer.buffer) ?? Buffer.alloc(0);
    this.guest.charge(count * size * 4);
    const data = Float32Array.from({ length: count * size }, (_, index) => {
      const at = offset + (first + Math.floor(index / size)) * stride + (index % size) * 4;
      return at + 4 <= buffer.length ? buffer.readFloatLE(at) : 0;
    });
    return { size, data };
  }

  private drawVertices(mode: number, first: number, vertexCount: number, indices?: Uint32Array): void {
    const primitive = oneOf(mode, primitives);
    if (first < 0 || vertexCount < 0) throw new GlError("INVALID_VALUE", "an argument is negative");
    if (this.boundArray === 0) throw new GlError("INVALID_OPERATION", "no vertex array is bound");
    this.guest.charge(vertexCount * 4);
    this.draw((locations) => {
      const read = Object.entries(locations).map(([name, location]) => [
        name,
        this.values(location, first, vertexCount),
      ]);
      return { primitive, vertexCount, indices, attributes: Object.fromEntries(read) };
    });
  }

  readonly functions: HostFunctions = {
    glGenBuffers: (count, result) => this.generate(count, result),
    glGenVertexArrays: (count, result) => this.generate(count, result),
    glBindVertexArray: (name) => void (this.boundArray = name),
    glBindBuffer: (target, name) => {
      if (this.isVertexTarget(target)) this.boundBuffer = name;
      else this.array.elements = name;
    },
    glBufferData: (target, size, data) => {
      if (size < 0) throw new GlError("INVALID_VALUE", "the size is negative");
      this.guest.charge(size);
      this.buffers.set(this.bufferAt(target), data ? Buffer.from(this.guest.bytes(data, size)) : Buffer.alloc(size));
    },
    glBufferSubData: (target, offset, size, data) => {
      const buffer = this.buffers.get(this.bufferAt(target));
      if (!buffer || offset < 0 || offset + size > buffer.length)
        throw new GlError("INVALID_VALUE", "the data does not fit");
      this.guest.bytes(data, size).copy(buffer, offset);
    },
    glVertexAttribPointer: (location, size, type, _normalised, stride, offset) => {
      if (size < 1 || size > 4 || stride < 0 || offset < 0)
        throw new GlError("INVALID_VALUE", "an argument is out of range");
      if (!nameAmong(type, ["FLOAT"])) throw this.guest.lacks(`vertex attributes of type ${glName(type)}`);
      this.array.pointers.set(location, { buffer: this.boundBuffer, size, stride: stride || size * 4, offset });
    },
    glEnableVertexAttribArray: (location) => void this.array.enabled.add(location),
    glDisableVertexAttribArray: (location) => void this.array.enabled.delete(location),
    glDrawArrays: (mode, first, count) => this.drawVertices(mode, first, count),
    glDrawElements: (mode, count, type, offset) => {
      const size = indexBytes[oneOf(type, ["UNSIGNED_BYTE", "UNSIGNED_SHORT", "UNSIGNED_INT"])];
      const buffer = this.buffers.get(this.array.elements);
      if (!buffer || offset < 0) throw new GlError("INVALID_OPERATION", "no element buffer is bound");
      const length = Math.max(0, Math.min(count, Math.floor((buffer.length - offset) / size)));
      this.guest.charge(length * 4);
      const indices = Uint32Array.from({ length }, (_, index) => buffer.readUIntLE(offset + index * size, size));
      this.drawVertices(
        mode,
        0,
        indices.reduce((most, index) => Math.max(most, index + 1), 0),
        indices,
      );
    },
  };
}
