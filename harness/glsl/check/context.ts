import type { StructType, Type, UserFunction, Variable } from "../ast.js";
import type { Dialect, Feature } from "../dialect.js";
import { invalid, limits, unsupported } from "../problems.js";
import type { Stage } from "../program.js";
import { quoted, type Token } from "../read/tokens.js";
import { builtInType, sizeOf } from "../types.js";
import { builtInVariable } from "./built-in-variables.js";

export type Meaning =
  | { kind: "variable"; variable: Variable }
  | { kind: "type"; type: StructType }
  | { kind: "functions"; overloads: UserFunction[] };

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const keywords = words(`attribute const uniform varying break continue do for while if else in out inout true false
  discard return struct lowp mediump highp precision invariant switch case default`);
const reservedOnDesktop = words(`centroid flat smooth noperspective layout common partition active asm class union enum
  typedef template this goto inline noinline volatile public static extern external interface long short double
  half fixed unsigned superp input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 filter sizeof cast
  namespace using`);
const reservedSince400 = words("sample patch subroutine precise");

/** What is known at one point of a shader while it is checked. */
export class Context {
  readonly structs: StructType[] = [];
  readonly globals: Variable[] = [];
  readonly functions: UserFunction[] = [];
  readonly builtIns = new Map<string, Variable>();
  /** Arrays that were declared without a size, each with the length that its uses need so far. */
  readonly impliedLengths = new Map<Type, number>();
  /** The vertices of a geometry shader's input primitive. */
  corners = 0;
  private readonly scopes = [new Map<string, Meaning>()];
  private totalSize = 0;

  constructor(
    readonly stage: Stage,
    readonly dialect: Dialect,
    /** Every word of the source. */
    readonly words: ReadonlySet<string>,
  ) {}

  get atTopLevel(): boolean {
    return this.scopes.length === 1;
  }

  scoped<Result>(check: () => Result): Result {
    this.scopes.push(new Map());
    const result = check();
    this.scopes.pop();
    return result;
  }

  lookUp({ text, at }: Token): Meaning | undefined {
    const declared = this.scopes.findLast((scope) => scope.has(text))?.get(text);
    if (declared) return declared;
    const variable = this.builtIns.get(text) ?? builtInVariable(text, at, this);
    if (variable) this.builtIns.set(text, variable);
    return variable && { kind: "variable", variable };
  }

  visibleNames(kind: Meaning["kind"]): string[] {
    return this.scopes.flatMap((scope) => [...scope].flatMap(([name, meaning]) => (meaning.kind === kind ? name : [])));
  }

  isReserved(name: string): boolean {
    const { lenient, es, version } = this.dialect;
    if (keywords.has(name) || builtInType(name)) return true;
    return !lenient && (reservedOnDesktop.has(name) || (!es && version >= 400 && reservedSince400.has(name)));
  }

  declare(name: Token, meaning: Meaning): void {
    if (this.isReserved(name.text)) invalid(name.at, `${quoted(name)} is a reserved word, so it cannot be a name.`);
    if (name.text.startsWith("gl_"))
      invalid(name.at, `${quoted(name)} cannot be declared: names in \`gl_\` are reserved.`);
    const scope = this.scopes.at(-1)!;
    const earlier = scope.get(name.text);
    if (earlier?.kind === "variable" && this.impliedLengths.has(earlier.variable.type)) {
      unsupported(name.at, "an array that gets its size in a second declaration");
    }
    if (earlier) {
      const where = earlier.kind === "variable" ? `, on line ${earlier.variable.at.line}` : "";
      invalid(name.at, `${quoted(name)} is already declared${where}.`);
    }
    scope.set(name.text, meaning);
    if (meaning.kind === "variable") this.totalSize += sizeOf(meaning.variable.type);
    if (this.totalSize > limits.totalSize) {
      invalid(name.at, `The shader's variables hold more than ${limits.totalSize} numbers.`);
    }
  }

  /** `what` starts the sentence. */
  require(feature: Feature, { at }: Pick<Token, "at">, what: string): void {
    if (!this.dialect.has(feature)) invalid(at, `${what} ${this.dialect.needs(feature)}`);
  }
}
