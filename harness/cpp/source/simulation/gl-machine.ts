import type { SourceLocation } from "../../../errors.js";
import { blendFactors, cullFaces } from "../../gl/state.js";
import type { Doubt, Quantity, SimulatedDraw, SimulatedFrame, SimulatedState, Simulation } from "./outcome.js";
import { scalar, unknown, type Value } from "./values.js";

const initialState: SimulatedState = {
  blend: false,
  blendFactors: ["ONE", "ZERO"],
  depthTest: false,
  depthAlwaysPasses: false,
  depthWrite: true,
  cull: false,
  cullFace: "BACK",
};
const capabilities: Partial<Record<string, "blend" | "depthTest" | "cull" | "depthWrite">> = {
  BLEND: "blend",
  DEPTH_TEST: "depthTest",
  CULL_FACE: "cull",
  DEPTH_WRITEMASK: "depthWrite",
};

function constantOf(value: Value | undefined): string | undefined {
  if (value?.kind === "number") return ["ZERO", "ONE"][value.value];
  return value?.kind === "symbol" ? value.name.replace(/^GL_/, "") : undefined;
}

const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);
const isGlConstant = (value: Value): boolean =>
  value.kind === "number" || (value.kind === "symbol" && value.name.startsWith("GL_"));

function quantityOf(values: readonly Value[]): Quantity {
  const numbers = values.flatMap((value) =>
    value.kind === "number" ? value.value : value.kind === "vector" ? value.values : NaN,
  );
  const [first] = values;
  return numbers.slice(0, 3).some(Number.isNaN) ? (first?.kind === "unknown" && first.name) || "" : numbers;
}

/** The little of GL that decides how objects cover one another. */
export class GlMachine {
  state = initialState;
  /** The frame being recorded. */
  frame?: SimulatedFrame;
  /** Counts the calls that mattered. */
  calls = 0;
  tooEarly: Simulation["tooEarly"] = [];
  private readonly switches: Simulation["tooEarly"] = [];
  private hasContext = false;
  private offscreen = false;
  private clearColour: Quantity = [0, 0, 0, 0];
  private uniforms: ReadonlyMap<string, Quantity> = new Map();
  private latestVisit?: object;

  constructor(private readonly doubt: (doubt: Doubt) => void) {}

  setUniform(name: string, values: readonly Value[]): void {
    if (/fog|mlh|mist|alpha|alfa|opac|transp|near|far|col|barv|sky|horizon/i.test(name))
      this.uniforms = new Map(this.uniforms).set(name, quantityOf(values));
  }

  /** The draw calls of one visit to an object count as one, unless the state changes between them. */
  draw(what: Pick<SimulatedDraw, "source" | "object" | "transparent" | "at">, visit: object, primitive?: Value): void {
    this.calls++;
    const { state, uniforms, offscreen } = this;
    if (visit === this.latestVisit && this.frame?.draws.at(-1)?.state === state) return;
    this.latestVisit = visit;
    this.frame?.draws.push({ ...what, primitive: constantOf(primitive) ?? "TRIANGLES", state, uniforms, offscreen });
  }

  /** Does any GL or GLFW call that is not a draw. */
  call(name: string, args: readonly Value[], at: SourceLocation): Value {
    const [first, second] = args.map(constantOf);
    const unclear = (): void =>
      this.doubt({ about: "anything", message: `the argument of ${name} could not be worked out`, at });
    const capability = capabilities[first ?? ""];
    if (!this.hasContext && /^gl(Enable|BlendFunc)$/.test(name))
      this.switches.push({ call: `${name}(GL_${first}${second ? `, GL_${second}` : ""})`, at });
    switch (name) {
      case "glfwCreateWindow":
        // Calls made before there is a context do nothing.
        if (!this.hasContext) [this.state, this.tooEarly] = [initialState, this.switches];
        this.hasContext = true;
        return scalar(true);
      case "glEnable":
      case "glDisable":
        if (capability && capability !== "depthWrite") this.change({ [capability]: name === "glEnable" });
        else if (!first) unclear();
        break;
      case "glIsEnabled":
      case "glGetBooleanv":
        return capability ? scalar(this.state[capability]) : unknown;
      case "glDepthMask":
        if (args[0]?.kind === "number") this.change({ depthWrite: args[0].value !== 0 });
        else unclear();
        break;
      case "glBlendFunc":
      case "glBlendFuncSeparate":
        if (!first || !second) unclear();
        // GL refuses a call with a constant that does not belong there, and the state stays as it was.
        else if (isAmong(blendFactors, first) && isAmong(blendFactors, second))
          this.change({ blendFactors: [first, second] });
        else if (!args.every(isGlConstant)) unclear();
        break;
      case "glBlendFunci":
      case "glBindImageTexture":
        this.doubt({ about: "anything", message: `${name} suggests order-independent transparency`, at });
        break;
      case "glCullFace":
        if (isAmong(cullFaces, first ?? "BACK")) this.change({ cullFace: first ?? "BACK" });
        break;
      case "glDepthFunc":
        if (first) this.change({ depthAlwaysPasses: first === "ALWAYS" });
        break;
      case "glBindFramebuffer":
        if (first !== "READ_FRAMEBUFFER")
          this.offscreen = second !== "ZERO" || (args[1]?.kind === "number" && Boolean(args[1].soft));
        break;
      case "glClearColor":
        this.clearColour = quantityOf(args);
        break;
      case "glClear": {
        const colour = !first || first.includes("COLOR") ? this.clearColour : undefined;
        this.frame?.clears.push({ colour, depth: !first || first.includes("DEPTH"), state: this.state, at });
        break;
      }
      case "glClearBufferfv":
      case "glClearNamedFramebufferfv": {
        const isColour = args.some((value) => constantOf(value) === "COLOR");
        this.frame?.clears.push({
          colour: isColour ? quantityOf(args.slice(-1)) : undefined,
          depth: !isColour,
          state: this.state,
          at,
        });
        break;
      }
      case "glGetUniformLocation":
        return args[1] ?? unknown;
      default: {
        const [, own, isArray] = /^gl(Program)?Uniform\d[fi](v)?$/.exec(name) ?? [name, "none"];
        const [location, ...values] = args.slice(own ? 1 : 0);
        if (own !== "none" && location?.kind === "symbol")
          this.setUniform(location.name, values.slice(isArray ? 1 : 0));
      }
    }
    return unknown;
  }

  private change(changes: Partial<SimulatedState>): void {
    this.calls++;
    const changed = { ...this.state, ...changes };
    if (JSON.stringify(changed) !== JSON.stringify(this.state)) this.state = changed;
  }
}
