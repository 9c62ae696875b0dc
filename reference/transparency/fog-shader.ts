import {
  analyseShader,
  constantValue,
  type Expression,
  expressionsIn,
  functionsReachedFrom,
  linkProgram,
  printShader,
  type Program,
  type Shader,
  statementsIn,
  type Variable,
} from "fragmark/glsl";

export const fogWord = /fog|mlh|mist(?!ak)|haze/i;

/** A program whose fog colour can be set. */
export interface FogProgram {
  program: Program;
  /** The uniform that holds the colour. */
  colourUniform: string;
  /** Its initialiser, or the constant that it replaces. */
  ownColour?: readonly number[];
  /** Scalars that the shaders fix, by name. */
  constants: ReadonlyMap<string, number>;
}

const isColour = (type: string): boolean => type === "vec3" || type === "vec4";

function liveBodies(shader: Shader): NonNullable<Shader["functions"][number]["body"]>[] {
  return [...functionsReachedFrom(shader.functions.find(({ name }) => name === "main")!)].flatMap(
    ({ body }) => body ?? [],
  );
}

function variablesOf(shader: Shader): Variable[] {
  const locals = liveBodies(shader).flatMap((body) =>
    statementsIn(body).flatMap((statement) => (statement.kind === "declare" ? statement.variable : [])),
  );
  return [...shader.globals, ...locals];
}

const fixedValue = ({ value, initialiser }: Variable): readonly number[] | undefined =>
  value ?? (initialiser && constantValue(initialiser));

const mixedIn = (expressions: readonly Expression[]): Expression[] =>
  expressions.flatMap((node) => (node.kind === "builtIn" && node.name === "mix" ? node.args.slice(0, 2) : []));

/** The shader with a uniform in place of a colour that it has written in. */
function withColourUniform(fragment: Shader): { shader: Shader; colour: readonly number[] } | undefined {
  const all = liveBodies(fragment).flatMap(expressionsIn);
  const named = variablesOf(fragment).find(
    (variable) => fogWord.test(variable.name) && isColour(variable.type.name) && fixedValue(variable),
  );
  const mixed = mixedIn(all).findLast((node) => isColour(node.type.name) && constantValue(node));
  const uses = named ? all.filter((node) => node.kind === "variable" && node.variable === named) : mixed ? [mixed] : [];
  const [first] = uses;
  if (!first) return undefined;
  const variable: Variable = { name: "writtenFogColour", type: first.type, storage: "uniform", at: first.at };
  const replace = new Map(
    uses.map((use): [Expression, Expression] => [use, { kind: "variable", variable, type: use.type, at: use.at }]),
  );
  const text = printShader({ ...fragment, globals: [variable, ...fragment.globals] }, { replace });
  return {
    shader: analyseShader({ ...fragment.file, text }),
    colour: (named ? fixedValue(named) : constantValue(first))!,
  };
}

/** Fog is the last thing to be mixed in, whatever its colour is called. */
function lastMixedUniform(fragment: Shader): string | undefined {
  const mixed = mixedIn(liveBodies(fragment).flatMap(expressionsIn));
  const variables = mixed.flatMap((node) => (node.kind === "variable" ? node.variable : []));
  return variables.findLast(({ storage, type }) => storage === "uniform" && isColour(type.name))?.name;
}

/** The ways in which a pair of shaders may take its fog colour, the likeliest first. */
export function fogPrograms(vertex: Shader, fragment: Shader): FogProgram[] {
  const program = linkProgram([vertex, fragment]);
  const constants = new Map(
    [vertex, fragment].flatMap(variablesOf).flatMap((variable) => {
      const value = variable.storage !== "uniform" && variable.type.name === "float" ? fixedValue(variable) : undefined;
      return value ? [[variable.name, value[0]!] as const] : [];
    }),
  );
  const taking = (fits: (name: string) => boolean): FogProgram[] =>
    program.uniforms
      .filter(({ name, type }) => isColour(type) && fits(name))
      .map(({ name, initial }) => ({ program, colourUniform: name, ownColour: initial, constants }));
  const written = withColourUniform(fragment);
  const lastMixed = lastMixedUniform(fragment);
  return [
    ...taking((name) => fogWord.test(name)),
    ...(written
      ? [
          {
            program: linkProgram([vertex, written.shader]),
            colourUniform: "writtenFogColour",
            ownColour: written.colour,
            constants,
          },
        ]
      : []),
    ...taking((name) => /sky|clear|back|horizon|bg/i.test(name)),
    ...taking((name) => name === lastMixed),
  ];
}
