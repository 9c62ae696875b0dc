import type { SourceLocation } from "../errors.js";
import type { ShaderFile, Stage } from "./program.js";

export type Scalar = "float" | "int" | "uint" | "bool";

/** A scalar (1 by 1), a vector (one column) or a matrix. There is one object for each name. Doubles are floats. */
export interface NumericType {
  kind: "numeric";
  name: string;
  scalar: Scalar;
  columns: number;
  rows: number;
}

export interface Field {
  name: string;
  type: Type;
  /** In a block of inputs or outputs. */
  flat?: boolean;
}

/** A struct, or the members of an interface block that has an instance name. */
export interface StructType {
  kind: "struct";
  name: string;
  fields: readonly Field[];
}

export interface ArrayType {
  kind: "array";
  name: string;
  element: Type;
  /** 0 for a built-in or geometry input whose size nothing has given. */
  length: number;
}

/** `name` is the type as GLSL spells it: `vec3`, `sampler2D`, `Light`, `float[4]`. */
export type Type =
  NumericType | StructType | ArrayType | { kind: "sampler"; name: string } | { kind: "void"; name: "void" };

/** `attribute` and `varying` are `in` and `out` here. */
export type Storage = "in" | "out" | "uniform" | "global" | "local" | "parameter";

/** One object for each declaration: compare variables with `===`. */
export interface Variable {
  name: string;
  type: Type;
  storage: Storage;
  at: SourceLocation;
  /** Such as `gl_Position`. */
  builtIn?: boolean;
  /** Declared `const`. */
  readOnly?: boolean;
  /** Of a parameter. */
  direction?: "in" | "out" | "inout";
  /** Also a parameter's default argument. */
  initialiser?: Expression;
  /** Of a constant, or of a uniform's initialiser: all components in order, matrices by column, booleans 0 or 1. */
  value?: readonly number[];
  interpolation?: "flat" | "noperspective";
  /** From `layout(location = n)` and `layout(binding = n)`. */
  location?: number;
  binding?: number;
  /** The interface block that this is the instance of or, if the block has no instance name, a member of. */
  block?: { name: string; role: "instance" | "member" };
}

/** One object for each overload. Its prototypes and its definition share it. */
export interface UserFunction {
  name: string;
  returns: Type;
  parameters: readonly Variable[];
  /** Left out when there is only a prototype. */
  body?: Block;
  at: SourceLocation;
}

export type UnaryOperator = "+" | "-" | "!" | "~";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^";
export type BinaryOperator = ArithmeticOperator | "<" | ">" | "<=" | ">=" | "==" | "!=" | "&&" | "||" | "^^";
export type AssignmentOperator = "=" | `${ArithmeticOperator}=`;

/** Parentheses leave no node. `at` is the operator of an operation, and else the first token. */
export type Expression = { type: Type; at: SourceLocation } & (
  | { kind: "literal"; value: number }
  | { kind: "variable"; variable: Variable }
  | { kind: "unary"; operator: UnaryOperator; operand: Expression }
  | { kind: "increment"; operator: "++" | "--"; prefix: boolean; target: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "assign"; operator: AssignmentOperator; target: Expression; value: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  /** The comma operator: the value is the last one's. */
  | { kind: "sequence"; expressions: readonly Expression[] }
  | { kind: "index"; base: Expression; index: Expression }
  | { kind: "field"; base: Expression; name: string }
  /** `v.zy` and `v.bg` have the components [2, 1]. */
  | { kind: "swizzle"; base: Expression; components: readonly number[] }
  /** Default arguments are filled in. */
  | { kind: "call"; callee: UserFunction; args: readonly Expression[] }
  /** Under its modern name: `texture2D` and `textureCube` are `texture`. */
  | { kind: "builtIn"; name: string; args: readonly Expression[] }
  /** A constructor of `type`, or an initialiser list. */
  | { kind: "construct"; args: readonly Expression[] }
  /** An implicit conversion to `type`, which the source does not spell. */
  | { kind: "convert"; operand: Expression }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface Block {
  kind: "block";
  at: SourceLocation;
  statements: readonly Statement[];
}

/** An empty statement is an empty block. `float a, b;` is two `declare`s. */
export type Statement =
  | Block
  | ({ at: SourceLocation } & (
      | { kind: "declare"; variable: Variable }
      | { kind: "struct"; type: StructType }
      | { kind: "expression"; expression: Expression }
      | { kind: "if"; condition: Expression; whenTrue: Statement; whenFalse?: Statement }
      | {
          kind: "loop";
          form: "for" | "while" | "do";
          start: readonly Statement[];
          condition?: Expression;
          step?: Expression;
          body: Statement;
        }
      /** Its `case` labels stand among the statements of its body. */
      | { kind: "switch"; selector: Expression; body: Block }
      /** `default` has no value. */
      | { kind: "case"; value?: Expression }
      | { kind: "return"; value?: Expression }
      | { kind: "break" | "continue" | "discard" }
    ));

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export interface GeometryLayout {
  input: "points" | "lines" | "triangles" | "lines_adjacency" | "triangles_adjacency";
  output: "points" | "line_strip" | "triangle_strip";
  maxVertices: number;
  invocations: number;
}

/** A valid shader, preprocessed and typed. Trees are shared between callers: copy what you change. */
export interface Shader {
  stage: Stage;
  file: ShaderFile;
  /** As `#version` gives it. Without one: 100 and `es`, under the lenient rules of a desktop emulator. */
  version: number;
  es: boolean;
  /** The structs that are declared outside functions, in order. */
  structs: readonly StructType[];
  /** The declared inputs, outputs, uniforms, constants and other globals, in order. */
  globals: readonly Variable[];
  /** The built-in variables that the code mentions. */
  builtIns: readonly Variable[];
  /** In the order of their first declaration. `main` is among them. */
  functions: readonly UserFunction[];
  geometry?: GeometryLayout;
  /** From `layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord`. */
  fragCoord?: { upperLeft: boolean; integerCentres: boolean };
}
