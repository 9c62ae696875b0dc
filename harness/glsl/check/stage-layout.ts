import type { SourceLocation } from "../../errors.js";
import type { GeometryLayout, Shader } from "../ast.js";
import { invalid } from "../problems.js";
import type { DeclarationSyntax, DefaultsSyntax } from "../read/syntax.js";
import { quoted } from "../read/tokens.js";
import type { Context } from "./context.js";
import { constantInteger } from "./expressions.js";
import { hasWord } from "./qualifiers.js";

export const cornersOf: Readonly<Record<GeometryLayout["input"], number>> = {
  points: 1,
  lines: 2,
  triangles: 3,
  lines_adjacency: 4,
  triangles_adjacency: 6,
};

/** GL promises 256, and common drivers give this many. */
const maxVertices = 1024;
const maxInvocations = 32;

const layoutNames = (declarations: readonly DeclarationSyntax[], word: string): string[] =>
  declarations.flatMap((each) =>
    each.kind !== "function" && hasWord(each.qualifiers, word)
      ? each.qualifiers.layout.map(({ name }) => name.text.toLowerCase())
      : [],
  );

/** Looked up ahead, because it sizes inputs that may be declared before it. */
export function inputCorners(declarations: readonly DeclarationSyntax[], start: SourceLocation): number {
  const input = layoutNames(declarations, "in").find((name) => Object.hasOwn(cornersOf, name));
  if (!input) invalid(start, "A geometry shader must name its input, as in `layout(triangles) in;`.");
  return cornersOf[input as GeometryLayout["input"]];
}

export function fragCoordLayout(declarations: readonly DeclarationSyntax[]): Shader["fragCoord"] {
  const names = layoutNames(declarations, "in");
  const [upperLeft, integerCentres] = [names.includes("origin_upper_left"), names.includes("pixel_center_integer")];
  return upperLeft || integerCentres ? { upperLeft, integerCentres } : undefined;
}

/** Adds what a declaration such as `layout(triangles) in;` says. */
export function readStageLayout(
  { qualifiers }: DefaultsSyntax,
  layout: Partial<GeometryLayout>,
  context: Context,
): void {
  if (hasWord(qualifiers, "uniform")) return;
  const isInput = hasWord(qualifiers, "in");
  for (const { name, value } of qualifiers.layout) {
    const text = name.text.toLowerCase();
    const set = (key: keyof GeometryLayout, given: string | number): void => {
      if ((layout[key] ?? given) !== given) invalid(name.at, `${quoted(name)} contradicts an earlier layout.`);
      Object.assign(layout, { [key]: given });
    };
    const count = (least: number, most: number): number => {
      const given = value ? constantInteger(value, context, quoted(name)) : -1;
      return given >= least && given <= most
        ? given
        : invalid(name.at, `${quoted(name)} must be from ${least} to ${most}.`);
    };
    if (text === "early_fragment_tests" || text === "stream") continue;
    if (context.stage !== "geometry") invalid(name.at, `A ${context.stage} shader has no layout ${quoted(name)}.`);
    if (isInput && Object.hasOwn(cornersOf, text)) set("input", text);
    else if (!isInput && /^(points|line_strip|triangle_strip)$/.test(text)) set("output", text);
    else if (!isInput && text === "max_vertices") set("maxVertices", count(0, maxVertices));
    else if (isInput && text === "invocations") {
      context.require("shader5", name, "`invocations`");
      set("invocations", count(1, maxInvocations));
    } else invalid(name.at, `${quoted(name)} is not a layout for a geometry shader's ${isInput ? "input" : "output"}.`);
  }
}

export function completeLayout(layout: Partial<GeometryLayout>, start: SourceLocation): GeometryLayout {
  const { input, output, maxVertices, invocations = 1 } = layout;
  if (input && output && maxVertices !== undefined) return { input, output, maxVertices, invocations };
  return invalid(
    start,
    "A geometry shader must name its output, as in `layout(triangle_strip, max_vertices = 3) out;`.",
  );
}
