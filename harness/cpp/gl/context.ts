import type { Diagnostic } from "../../errors.js";
import { limits } from "../limits.js";
import type { GlEvent, RecordedDraw, StateCall, Trace } from "../recording.js";
import type { Guest, HostFunctions } from "../runtime/guest.js";
import { glConstant, GlError, oneOf } from "./constants.js";
import { queries } from "./queries.js";
import { Shaders } from "./shaders.js";
import { defaultGlState, type GlState, stateChanges } from "./state.js";
import { Textures } from "./textures.js";
import { uniformCalls } from "./uniforms.js";
import { VertexArrays } from "./vertex-arrays.js";

/** These change nothing that a draw list can show. */
const harmless = [
  ...["glFlush", "glFinish", "glHint", "glPointSize", "glClearStencil", "glPixelStorei", "glGenerateMipmap"],
  ...["glValidateProgram", "glBindFragDataLocation", "glDeleteShader", "glDeleteProgram", "glDeleteBuffers"],
  ...["glDeleteVertexArrays", "glDeleteTextures", "glStencilFunc", "glStencilOp", "glStencilOpSeparate"],
  ...["glStencilMask", "glScissor", "glTexParameterfv"],
];
const fixedPipeline = [
  ...["glBegin", "glEnd", "glVertex3f", "glNormal3f", "glColor3f", "glColor4f", "glShadeModel"],
  ...["glPushAttrib", "glPopAttrib"],
];
const mostRefusals = 20;
/** Finding a line takes a stack trace, which is too slow for every call of a runaway loop. */
const locatedCalls = 10_000;

/** An OpenGL core context that draws nothing and records all. */
export class GlContext {
  state: GlState = defaultGlState;
  error = 0;
  readonly refusals: Diagnostic[] = [];
  readonly shaders: Shaders;
  readonly vertexArrays: VertexArrays;
  readonly functions: HostFunctions;
  private readonly textures: Textures;
  private events: GlEvent[] = [];
  private stateCalls: StateCall[] = [];
  private calls = 0;
  private draws = 0;

  constructor(
    private readonly guest: Guest,
    pathByText: ReadonlyMap<string, string>,
  ) {
    this.shaders = new Shaders(guest, pathByText);
    this.textures = new Textures(guest);
    this.vertexArrays = new VertexArrays(guest, (read) =>
      this.draw({ vertices: read(this.shaders.current?.locations ?? {}) }),
    );
    const all: HostFunctions = {
      ...Object.fromEntries(harmless.map((name) => [name, () => {}])),
      ...Object.fromEntries(fixedPipeline.map((name) => [name, refuseFixedPipeline])),
      ...Object.fromEntries(Object.keys(stateChanges).map((name) => [name, this.changeState.bind(this, name)])),
      ...this.shaders.functions,
      ...uniformCalls(guest, this.shaders),
      ...this.vertexArrays.functions,
      ...this.textures.functions,
      ...queries(guest, this),
      ...this.framebufferCalls(),
    };
    this.functions = Object.fromEntries(Object.entries(all).map(([name, call]) => [name, this.guarded(name, call)]));
  }

  draw(what: Pick<RecordedDraw, "object" | "vertices">): void {
    const { linked, values = {} } = this.shaders.current ?? {};
    const textures = linked && this.textures.readBy(linked.program, values);
    this.guest.charge(Object.keys(values).length * 64);
    this.record({ kind: "draw", state: this.state, program: linked, uniforms: { ...values }, textures, ...what });
  }

  takeTrace(): Trace {
    const trace = { events: this.events, stateCalls: this.stateCalls, finalState: this.state };
    [this.events, this.stateCalls] = [[], []];
    return trace;
  }

  private record(event: GlEvent): void {
    if (++this.draws > limits.draws) {
      throw this.guest.fault(`The C++ makes more than ${limits.draws} draws`, "Is there an endless loop?");
    }
    this.events.push({ ...event, at: this.guest.locate() });
  }

  private changeState(name: string, ...args: number[]): void {
    this.state = { ...this.state, ...stateChanges[name]!(this.state, ...args) };
    this.stateCalls.push({ name, args, at: this.calls < locatedCalls ? this.guest.locate() : undefined });
  }

  private framebufferCalls(): HostFunctions {
    const [colour, depth, stencil] = ["COLOR", "DEPTH", "STENCIL"].map((name) => glConstant(`${name}_BUFFER_BIT`)!);
    return {
      glClear: (mask) => {
        if (mask & ~(colour! | depth! | stencil!))
          throw new GlError("INVALID_VALUE", "its argument is no buffer's bit");
        this.record({ kind: "clear", state: this.state, colour: !!(mask & colour!), depth: !!(mask & depth!) });
      },
      glClearBufferfv: (buffer, _, pointer) => {
        const isColour = oneOf(buffer, ["COLOR", "DEPTH"]) === "COLOR";
        const change = stateChanges[isColour ? "glClearColor" : "glClearDepth"]!;
        const state = {
          ...this.state,
          ...change(this.state, ...this.guest.read("Float32", pointer, isColour ? 4 : 1)),
        };
        this.record({ kind: "clear", state, colour: isColour, depth: !isColour });
      },
      glBindFramebuffer: (_, framebuffer) => {
        if (framebuffer !== 0) throw this.guest.lacks("a framebuffer of its own");
      },
    };
  }

  private guarded(name: string, call: HostFunctions[string]): HostFunctions[string] {
    return (...args) => {
      if (++this.calls > limits.calls) {
        throw this.guest.fault(`The C++ makes more than ${limits.calls} OpenGL calls`, "Is there an endless loop?");
      }
      try {
        return call(...args);
      } catch (error) {
        if (!(error instanceof GlError)) throw error;
        this.error ||= glConstant(error.code)!;
        const message = `OpenGL refuses ${name}: ${error.message}.`;
        const isNew = this.refusals.length < mostRefusals && !this.refusals.some((known) => known.message === message);
        if (isNew) this.refusals.push({ message, at: this.guest.locate() });
        return name.endsWith("Location") ? -1 : 0;
      }
    };
  }
}

function refuseFixedPipeline(): never {
  throw new GlError("INVALID_OPERATION", "a core profile has no fixed pipeline");
}
