import type { ArrayType, GeometryLayout, Shader } from "./ast.js";
import { checkCallGraph } from "./check/call-graph.js";
import { Context } from "./check/context.js";
import { declareFunction } from "./check/functions.js";
import { completeLayout, fragCoordLayout, inputCorners, readStageLayout } from "./check/stage-layout.js";
import { declareBlock, declareVariables } from "./check/variables.js";
import { Memo } from "./memo.js";
import { invalid } from "./problems.js";
import type { ShaderFile } from "./program.js";
import { parseShader } from "./read/parse.js";
import { preprocess, type IncludeResolver, type SourceText } from "./read/preprocess.js";
import { arrayOf } from "./types.js";

export interface AnalysisOptions {
  include?: IncludeResolver;
}

function analyse(file: ShaderFile, include: IncludeResolver): Shader {
  const { stage, path } = file;
  const start = { path, line: 1 };
  const { tokens, dialect } = preprocess(file, include);
  if (tokens.length === 0) invalid(start, "The shader has no code.");
  const declarations = parseShader(tokens, path);
  const context = new Context(stage, dialect, new Set(tokens.map(({ text }) => text)));
  const layout: Partial<GeometryLayout> = {};
  if (stage === "geometry") context.corners = inputCorners(declarations, start);
  for (const declaration of declarations) {
    if (declaration.kind === "function") declareFunction(declaration, context);
    else if (declaration.kind === "defaults") readStageLayout(declaration, layout, context);
    else if (declaration.kind === "interface") declareBlock(declaration, context);
    else declareVariables(declaration, context);
  }
  for (const [type, length] of context.impliedLengths)
    Object.assign(type, arrayOf((type as ArrayType).element, length));

  const { structs, globals, functions } = context;
  if (!functions.some(({ name, body }) => name === "main" && body))
    invalid(start, "The shader has no `main` function.");
  const shader: Shader = {
    stage,
    file: { stage, path, text: file.text },
    version: dialect.version,
    es: dialect.es,
    structs,
    globals,
    builtIns: [...context.builtIns.values()],
    functions,
    geometry: stage === "geometry" ? completeLayout(layout, start) : undefined,
    fragCoord: fragCoordLayout(declarations),
  };
  checkCallGraph(shader);
  return shader;
}

interface Analysis {
  shader: Shader;
  included: { name: string; from: string; found?: SourceText }[];
}

// A tree takes about fifty times the memory of its text.
const analyses = new Memo<Analysis>(200_000);

/** Preprocesses, parses and checks a shader. Throws a HandInError if it is invalid, or an UnsupportedError. */
export function analyseShader(file: ShaderFile, { include }: AnalysisOptions = {}): Shader {
  const analyseAfresh = (): Analysis => {
    const included: Analysis["included"] = [];
    const shader = analyse(file, (name, from) => {
      const found = include?.(name, from);
      included.push({ name, from, found: found && { path: found.path, text: found.text } });
      return found;
    });
    return { shader, included };
  };
  const includesTheSame = ({ included }: Analysis): boolean =>
    included.every(({ name, from, found }) => {
      const now = include?.(name, from);
      return now?.path === found?.path && now?.text === found?.text;
    });
  return analyses.get(`${file.stage}\0${file.path}\0${file.text}`, analyseAfresh, includesTheSame).shader;
}
