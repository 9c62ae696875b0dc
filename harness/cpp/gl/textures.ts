import type { Program } from "../../glsl/program.js";
import type { Texture, UniformValue } from "../../render/draw-list.js";
import type { Guest, HostFunctions } from "../runtime/guest.js";
import { glConstant, GlError, glName, nameAmong } from "./constants.js";

/** Two-dimensional textures of bytes. */
export class Textures {
  private readonly textures = new Map<number, Partial<Texture>>();
  private readonly boundByUnit = new Map<number, number>();
  private unit = 0;
  private lastName = 0;

  constructor(private readonly guest: Guest) {}

  /** The texture that each of the program's samplers would read now. */
  readBy({ uniforms }: Program, values: Readonly<Record<string, UniformValue>>): Record<string, Texture> {
    const read: Record<string, Texture> = {};
    for (const { name } of uniforms.filter(({ type }) => type.includes("sampler"))) {
      const { image, ...sampling } = this.textures.get(this.boundByUnit.get(Number(values[name] ?? 0)) ?? 0) ?? {};
      if (image) read[name] = { image, ...sampling };
    }
    return read;
  }

  private change(target: number, change: Partial<Texture>): void {
    if (!nameAmong(target, ["TEXTURE_2D"])) throw this.guest.lacks(`textures bound to ${glName(target)}`);
    const name = this.boundByUnit.get(this.unit) ?? 0;
    this.textures.set(name, { ...this.textures.get(name), ...change });
  }

  private readonly setParameter = (target: number, parameter: number, value: number): void => {
    if (nameAmong(parameter, ["TEXTURE_WRAP_S"])) {
      this.change(target, { wrap: nameAmong(value, ["REPEAT"]) ? "repeat" : "clamp" });
    } else if (nameAmong(parameter, ["TEXTURE_MIN_FILTER"])) {
      const plain = nameAmong(value, ["NEAREST", "LINEAR"]);
      this.change(target, { filter: plain ? (plain === "NEAREST" ? "nearest" : "linear") : "mipmap" });
    }
  };

  readonly functions: HostFunctions = {
    glGenTextures: (count, result) => {
      this.guest.charge(count * 64);
      this.guest.write(
        "Int32",
        result,
        Array.from({ length: count }, () => ++this.lastName),
      );
    },
    glActiveTexture: (unit) => void (this.unit = unit - glConstant("TEXTURE0")!),
    glBindTexture: (_, name) => void this.boundByUnit.set(this.unit, name),
    glTexParameteri: this.setParameter,
    glTexParameterf: this.setParameter,
    glTexImage2D: (target, level, _storage, width, height, _border, format, type, pixels) => {
      if (width < 0 || height < 0) throw new GlError("INVALID_VALUE", "the size is negative");
      if (level !== 0 || width * height === 0) return;
      this.guest.charge(width * height * 4);
      const data = new Uint8Array(width * height * 4);
      if (pixels) {
        const isRgba = nameAmong(format, ["RGBA"]) && nameAmong(type, ["UNSIGNED_BYTE"]);
        if (!isRgba) throw this.guest.lacks(`textures given as ${glName(format)} and ${glName(type)}`);
        data.set(this.guest.bytes(pixels, data.length));
      }
      this.change(target, { image: { width, height, data } });
    },
  };
}
