import type { NumericType, Variable } from "../ast.js";
import { unlinkable, unsupported } from "../problems.js";
import type { Program } from "../program.js";
import { control } from "../protocol.js";
import { expressionsIn, rootOf } from "../walk.js";
import type { Wire } from "./ports.js";
import type { Translation } from "./translation.js";

const varying = (wire: Wire, index: number, storage: string): string =>
  `${wire.interpolation === "flat" ? "flat " : ""}${storage} ${wire.type.name} fm_varying${index};`;

/**
 * How the last stage before rasterising hands over its values, once it has set `gl_Position`.
 * ES has no `noperspective`: multiplying by w here and dividing by it in the fragment shader gives the same.
 */
export function handOver(
  wires: readonly Wire[],
  valueOf: (wire: Wire) => string,
): { declarations: string[]; after: string[] } {
  return {
    declarations: wires.map((wire, index) => varying(wire, index, "out")),
    after: wires.map(
      (wire, index) =>
        `fm_varying${index} = ${valueOf(wire)}${wire.interpolation === "noperspective" ? " * gl_Position.w" : ""};`,
    ),
  };
}

/** The output that reaches the frame, which has one colour attachment. */
function colourOutput(fragment: Translation): Variable | undefined {
  const { builtIns, globals, functions } = fragment.shader;
  const outputs = [...builtIns, ...globals].filter(({ storage, name }) => storage === "out" && name !== "gl_FragDepth");
  const used = outputs.filter((each) => fragment.uses(each));
  if (used.length > 1 && used[0]!.builtIn) {
    const written = functions
      .flatMap(({ body }) => (body ? expressionsIn(body) : []))
      .flatMap((node) => (node.kind === "assign" ? rootOf(node.target) : []))
      .flatMap((root) => (root.kind === "variable" ? root.variable : []));
    const [first, second] = used.filter((each) => written.includes(each));
    if (first?.builtIn && second)
      unlinkable(first.at, `A shader cannot write both \`${first.name}\` and \`${second.name}\`.`);
    return first;
  }
  return outputs.find(({ location }) => location === 0) ?? used.find(({ location }) => location === undefined);
}

function colourOf(fragment: Translation): string | undefined {
  const output = colourOutput(fragment);
  if (!output) return undefined;
  const { type } = output;
  const { rows } = (type.kind === "array" ? type.element : type) as NumericType;
  const padding = ["0.0", "0.0", "0.0", "1.0"].slice(rows);
  return `vec4(${[fragment.name(output) + (type.kind === "array" ? "[0]" : ""), ...padding].join(", ")})`;
}

function fragCoordOf({ shader: { fragCoord } }: Translation): string {
  const y = fragCoord?.upperLeft ? `${control.height} - gl_FragCoord.y` : "gl_FragCoord.y";
  return fragCoord
    ? `vec4(vec2(gl_FragCoord.x, ${y})${fragCoord.integerCentres ? " - 0.5" : ""}, gl_FragCoord.zw)`
    : "gl_FragCoord";
}

const overrunReport = [
  "if (fm_overrun == 0) discard;",
  "fm_colour = vec4(fm_overrun & 255, fm_overrun >> 8, 0, 255) / 255.0;",
];

export function fragmentSources(
  fragment: Translation,
  wires: readonly Wire[],
): Pick<Program, "fragment" | "rehearsal"> {
  const primitiveId = fragment.shader.builtIns.find(({ name }) => name === "gl_PrimitiveID");
  if (primitiveId && !wires.some(({ name }) => name === "gl_PrimitiveID")) {
    unsupported(primitiveId.at, "`gl_PrimitiveID` without a geometry shader");
  }
  const depth = fragment.builtIn("gl_FragDepth");
  const declarations = [
    ...wires.map((wire, index) => varying(wire, index, "in")),
    "out vec4 fm_colour;",
    ...(fragment.shader.fragCoord?.upperLeft ? [`uniform float ${control.height};`] : []),
  ];
  const before = [
    ...fragment.fill({
      gl_FragCoord: fragCoordOf(fragment),
      gl_FrontFacing: "gl_FrontFacing",
      gl_PointCoord: "gl_PointCoord",
      gl_FragDepth: "gl_FragCoord.z",
    }),
    ...wires.map(
      (wire, index) =>
        `${wire.to!()} = fm_varying${index}${wire.interpolation === "noperspective" ? " * gl_FragCoord.w" : ""};`,
    ),
  ];
  const after = [`fm_colour = ${colourOf(fragment) ?? "vec4(0.0)"};`, ...(depth ? [`gl_FragDepth = ${depth};`] : [])];
  return {
    fragment: fragment.source({ declarations, before, after }),
    ...(fragment.countsLoops && { rehearsal: fragment.source({ declarations, before, after: overrunReport }) }),
  };
}
