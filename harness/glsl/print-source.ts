import type { Expression, Field, Shader, Statement, StructType, Variable } from "./ast.js";
import { Printer } from "./printer.js";

export interface PrintOptions {
  /** Nodes to print in place of others. A replacement may contain the node that it replaces. */
  replace?: ReadonlyMap<Expression | Statement, Expression | Statement>;
}

class SourcePrinter extends Printer {
  constructor(private readonly replacements: Map<Expression | Statement, Expression | Statement>) {
    super();
  }

  private replacing<Node extends Expression | Statement>(node: Node, print: (node: Node) => string): string {
    const replacement = this.replacements.get(node) as Node | undefined;
    this.replacements.delete(node);
    const text = print(replacement ?? node);
    if (replacement) this.replacements.set(node, replacement);
    return text;
  }

  override expression(expression: Expression, least?: number): string {
    return this.replacing(expression, (node) => super.expression(node, least));
  }

  override statement(statement: Statement): string {
    return this.replacing(statement, (node) => super.statement(node));
  }

  global(variable: Variable, { globals, version, stage }: Shader): string {
    const { storage, block, type, name, interpolation } = variable;
    if (storage === "global") return this.declaration(variable);
    const layout = (["location", "binding"] as const).flatMap((key) =>
      variable[key] === undefined ? [] : `layout(${key} = ${variable[key]})`,
    );
    const old = storage === "in" && stage === "vertex" ? "attribute" : "varying";
    const keyword =
      version < 130 && storage !== "uniform" && stage !== "geometry" && (stage === "vertex" || storage === "in")
        ? old
        : storage;
    if (!block) return [...layout, interpolation ?? [], keyword, this.declaration(variable)].flat().join(" ");

    const member = (field: Field, qualifier?: string): string =>
      `${qualifier ?? ""} ${this.typed(field.type, field.name)};`.trim();
    const opening = [...layout, storage, block.name, "{"].join(" ");
    if (block.role === "instance") {
      const { fields } = (type.kind === "array" ? type.element : type) as StructType;
      const members = fields.map((field) => member(field, field.flat ? "flat" : undefined));
      return `${opening} ${members.join(" ")} } ${name}${type.kind === "array" ? `[${type.length}]` : ""};`;
    }
    const siblings = globals.filter((other) => other.storage === storage && other.block?.name === block.name);
    return siblings[0] === variable
      ? `${opening} ${siblings.map((each) => member(each, each.interpolation)).join(" ")} };`
      : "";
  }
}

function preamble({ version, es, geometry, fragCoord }: Shader): string[] {
  const lines = version === 100 ? [] : [`#version ${version}${es ? " es" : ""}`];
  if (es) lines.push("precision highp float;");
  if (geometry) {
    const { input, output, maxVertices, invocations } = geometry;
    lines.push(`layout(${input}${invocations > 1 ? `, invocations = ${invocations}` : ""}) in;`);
    lines.push(`layout(${output}, max_vertices = ${maxVertices}) out;`);
  }
  if (fragCoord) {
    const names = [fragCoord.upperLeft && "origin_upper_left", fragCoord.integerCentres && "pixel_center_integer"];
    lines.push(`layout(${names.filter(Boolean).join(", ")}) in vec4 gl_FragCoord;`);
  }
  return lines;
}

/** A shader as source in its own version of GLSL, with macros expanded and without comments. */
export function printShader(shader: Shader, { replace }: PrintOptions = {}): string {
  const printer = new SourcePrinter(new Map(replace));
  const defined = shader.functions.filter(({ body }) => body);
  const lines = [
    ...preamble(shader),
    ...shader.structs.map((struct) => printer.struct(struct)),
    ...defined.filter(({ name }) => name !== "main").map((each) => `${printer.head(each)};`),
    ...shader.globals.map((variable) => printer.global(variable, shader)),
    ...defined.map((each) => `${printer.head(each)} ${printer.statement(each.body!)}`),
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

/** An expression or a statement as source, for a message. */
export function printNode(node: Expression | Statement): string {
  return "type" in node && node.kind !== "struct" ? new Printer().expression(node) : new Printer().statement(node);
}
