import type { Shader, Variable } from "../ast.js";
import { trace } from "./expressions.js";
import { Flow, type ProgramInput } from "./graph.js";
import { isMatrix, leavesOf, nodeCount, range } from "./layout.js";
import { traceCall } from "./statements.js";
import { Tracer, type Value } from "./tracer.js";

function inputNodes(tracer: Tracer, { name, type, storage, at }: Variable): Value {
  tracer.spend(nodeCount(type));
  return leavesOf(name, type).flatMap((leaf) => {
    const uniformKind = leaf.type.kind === "sampler" ? "sampler" : isMatrix(leaf.type) ? "matrix" : "number";
    const kind = storage === "in" ? "attribute" : uniformKind;
    const input: ProgramInput = { name: leaf.name, kind, type: leaf.type.name, size: nodeCount(leaf.type), at };
    const matrices = kind === "matrix" ? [input] : undefined;
    return range(0, input.size).map((component) => tracer.node("input", at, [], { input, component, matrices }));
  });
}

/** The data flow of two shaders that link. It may see a dependency that can never take effect, but misses none. */
export function flowOf(vertex: Shader, fragment: Shader): Flow {
  const tracer = new Tracer({ path: vertex.file.path, line: 1 });
  const uniforms = new Map<string, Value>();
  const varyings = new Map<string, Value>();
  const linkName = ({ name, block }: Variable): string => (block?.role === "instance" ? block.name : name);

  function valueAtStart(variable: Variable): Value | undefined {
    const { name, storage, initialiser } = variable;
    if (storage === "uniform") return uniforms.get(name) ?? uniforms.set(name, inputNodes(tracer, variable)).get(name);
    if (storage === "in")
      return tracer.stage === "vertex" ? inputNodes(tracer, variable) : varyings.get(linkName(variable));
    return initialiser && trace(tracer, initialiser);
  }

  for (const shader of [vertex, fragment]) {
    tracer.stage = shader.stage;
    for (const variable of shader.globals) tracer.declare(variable, valueAtStart(variable));
    traceCall(
      tracer,
      shader.functions.find(({ name }) => name === "main")!,
      [],
    );
    for (const variable of shader.globals)
      if (variable.storage === "out") varyings.set(linkName(variable), tracer.read(variable));
  }

  const position = vertex.builtIns.find(({ name }) => name === "gl_Position");
  const colour =
    fragment.builtIns.find(({ name }) => name === "gl_FragColor" || name === "gl_FragData") ??
    fragment.globals.find(({ storage, location = 0 }) => storage === "out" && location === 0);
  const fourOf = (variable: Variable | undefined): Value =>
    range(0, 4).map((component) => (variable && tracer.read(variable)[component]) ?? tracer.constant);
  return new Flow(tracer.nodes, fourOf(position), fourOf(colour), tracer.discards);
}
