import { type Diagnostic, HandInError, type SourceLocation } from "../../errors.js";
import { analyseShader } from "../../glsl/analyse.js";
import { linkProgram } from "../../glsl/link.js";
import type { Program, Stage } from "../../glsl/program.js";
import type { UniformValue } from "../../render/draw-list.js";
import { limits } from "../limits.js";
import type { LinkedProgram } from "../recording.js";
import type { Guest, HostFunctions } from "../runtime/guest.js";
import { GlError, oneOf } from "./constants.js";

const stages = { VERTEX_SHADER: "vertex", GEOMETRY_SHADER: "geometry", FRAGMENT_SHADER: "fragment" } as const;

interface Shader {
  stage: Stage;
  text: string;
  at?: SourceLocation;
}

export interface ProgramObject {
  id: number;
  attached: Set<Shader>;
  boundLocations: Map<string, number>;
  linked?: LinkedProgram;
  /** Of each attribute, once linked. */
  locations: Record<string, number>;
  log: string;
  /** The uniforms that have been set, by name. */
  values: Record<string, UniformValue>;
}

/** Attributes that nothing places take the lowest free locations in their order, as in Mesa. */
function attributeLocations({ attributes }: Program): Record<string, number> {
  const placed = attributes.map(({ location }) => location);
  attributes.forEach((_, index) => {
    for (let free = 0; placed[index] === undefined; free++) if (!placed.includes(free)) placed[index] = free;
  });
  return Object.fromEntries(attributes.map(({ name }, index) => [name, placed[index]!]));
}

/** Shader and program objects. A shader's errors show when its program is linked. */
export class Shaders {
  current?: ProgramObject;
  readonly errors: Diagnostic[] = [];
  private readonly shaders = new Map<number, Shader>();
  private readonly programs = new Map<number, ProgramObject>();
  /** Some plugins link again in every frame. */
  private readonly translated = new Map<string, Program | HandInError>();

  constructor(
    private readonly guest: Guest,
    private readonly pathByText: ReadonlyMap<string, string>,
  ) {}

  get studentsShaders(): number {
    return [...this.shaders.values()].filter(({ text, at }) => text && at).length;
  }

  program(id: number): ProgramObject {
    return this.programs.get(id) ?? noSuch("program");
  }

  linked(id: number): LinkedProgram {
    const { linked } = this.program(id);
    if (!linked) throw new GlError("INVALID_OPERATION", "the program is not linked");
    return linked;
  }

  private shader(id: number): Shader {
    return this.shaders.get(id) ?? noSuch("shader");
  }

  private translate(files: LinkedProgram["shaders"]): Program | HandInError {
    const key = JSON.stringify(files);
    if (!this.translated.has(key)) {
      if (this.translated.size >= limits.links)
        throw this.guest.fault(`The C++ links more than ${limits.links} programs`);
      try {
        this.translated.set(key, linkProgram(files.map((file) => analyseShader(file))));
      } catch (error) {
        if (!(error instanceof HandInError)) throw error;
        this.translated.set(key, error);
      }
    }
    return this.translated.get(key)!;
  }

  private link(object: ProgramObject): void {
    const attached = [...object.attached];
    const shaders = attached.map(({ stage, text }) => {
      const path = this.pathByText.get(text.trim());
      return { stage, text, path: path ?? `the ${stage} shader` };
    });
    const program = this.translate(shaders);
    const linkedAt = this.guest.locate();
    if (!(program instanceof HandInError)) {
      const attributes = program.attributes.map((attribute) => ({
        ...attribute,
        location: attribute.location ?? object.boundLocations.get(attribute.name),
      }));
      object.linked = {
        id: object.id,
        byStudent: linkedAt !== undefined,
        shaders,
        program: { ...program, attributes },
      };
      object.locations = attributeLocations(object.linked.program);
      [object.log, object.values] = ["", {}];
      return;
    }
    [object.linked, object.log] = [undefined, program.message];
    for (const { message, at } of program.diagnostics.length > 0
      ? program.diagnostics
      : [{ message: program.message }]) {
      const inline = attached.find(({ stage }) => at?.path === `the ${stage} shader`);
      const error = inline
        ? { message: `In ${at!.path}, ${excerpt(inline.text, at!)}: ${message}`, at: inline.at }
        : { message, at: at ?? linkedAt };
      if (!this.errors.some((known) => known.message === error.message)) this.errors.push(error);
    }
  }

  private giveLog(log: string, room: number, length: number, buffer: number): void {
    const bytes = Buffer.from(log).subarray(0, Math.max(0, room - 1));
    if (room > 0) this.guest.write("Uint8", buffer, [...bytes, 0]);
    if (length) this.guest.write("Int32", length, [bytes.length]);
  }

  private giveStatus(parameter: number, result: number, succeeded: boolean, log: string): void {
    const asked = oneOf(parameter, ["COMPILE_STATUS", "LINK_STATUS", "VALIDATE_STATUS", "INFO_LOG_LENGTH"]);
    const logLength = log ? Buffer.byteLength(log) + 1 : 0;
    this.guest.write("Int32", result, [asked === "INFO_LOG_LENGTH" ? logLength : Number(succeeded)]);
  }

  readonly functions: HostFunctions = {
    glCreateShader: (type) => {
      const stage = stages[oneOf(type, ["VERTEX_SHADER", "GEOMETRY_SHADER", "FRAGMENT_SHADER"])];
      return this.shaders.set(this.shaders.size + 1, { stage, text: "" }).size;
    },
    glShaderSource: (id, count, pointers, lengthsPointer) => {
      const lengths = lengthsPointer ? this.guest.read("Int32", lengthsPointer, count) : [];
      const parts = this.guest.read("Uint32", pointers, count).map((pointer, index) => {
        const part = this.guest.text(pointer, lengths[index]);
        this.guest.charge(part.length);
        return part;
      });
      Object.assign(this.shader(id), { text: parts.join(""), at: this.guest.locate() });
    },
    glCompileShader: (id) => void this.shader(id),
    glGetShaderiv: (id, parameter, result) => this.giveStatus(parameter, result, this.shader(id).text !== "", ""),
    glGetShaderInfoLog: (_, room, length, buffer) => this.giveLog("", room, length, buffer),
    glCreateProgram: () => {
      const id = this.programs.size + 1;
      this.programs.set(id, { id, attached: new Set(), boundLocations: new Map(), locations: {}, log: "", values: {} });
      return id;
    },
    glAttachShader: (program, shader) => void this.program(program).attached.add(this.shader(shader)),
    glDetachShader: (program, shader) => void this.program(program).attached.delete(this.shader(shader)),
    glBindAttribLocation: (id, location, name) =>
      void this.program(id).boundLocations.set(this.guest.text(name), location),
    glLinkProgram: (id) => this.link(this.program(id)),
    glGetProgramiv: (id, parameter, result) =>
      this.giveStatus(parameter, result, this.program(id).linked !== undefined, this.program(id).log),
    glGetProgramInfoLog: (id, room, length, buffer) => this.giveLog(this.program(id).log, room, length, buffer),
    glUseProgram: (id) => void (this.current = id === 0 ? undefined : this.program(this.linked(id).id)),
    glGetAttribLocation: (id, name) => this.program(id).locations[this.guest.text(name)] ?? -1,
  };
}

function noSuch(kind: string): never {
  throw new GlError("INVALID_VALUE", `there is no such ${kind}`);
}

/** Inline GLSL is often one long line, so its line numbers say little. */
function excerpt(text: string, { line, column = 1 }: SourceLocation): string {
  const row = text.split("\n")[line - 1] ?? "";
  return `near "${row.slice(Math.max(0, column - 30), column + 30).trim()}"`;
}
