import type { StructType, Type, UserFunction, Variable } from "../ast.js";
import { signatureOf } from "../types.js";

/** ES reserves double underscores, and WebGL limits a name's length. */
const tidy = (name: string): string => name.replace(/_+/g, "_").replace(/^_/, "").slice(0, 40);

/** Gives everything in a program a name of its own, which no keyword, built-in or inner declaration can hide. */
export class Names {
  private readonly given = new Map<object | string, string>();
  private readonly signatures = new WeakMap<StructType, string>();

  private unique(key: object | string, letter: string, name: string): string {
    if (!this.given.has(key)) this.given.set(key, `${letter}${this.given.size}_${tidy(name)}`);
    return this.given.get(key)!;
  }

  /** The stages share their uniforms. */
  variable(variable: Variable): string {
    const { storage, name } = variable;
    return storage === "uniform" ? this.unique(`uniform ${name}`, "u", name) : this.unique(variable, "v", name);
  }

  function(callee: UserFunction): string {
    return this.unique(callee, "f", callee.name);
  }

  struct(type: StructType): string {
    if (!this.signatures.has(type)) this.signatures.set(type, signatureOf(type));
    return this.unique(this.signatures.get(type)!, "S", type.name);
  }

  field({ fields }: StructType, name: string): string {
    return `m${fields.findIndex((field) => field.name === name)}_${tidy(name)}`;
  }

  /** The scalars, vectors, matrices and samplers in a value, each with the selectors that reach it. */
  leaves(type: Type, path: string = "", glPath: string = ""): Leaf[] {
    if (type.kind === "struct") {
      return type.fields.flatMap(({ name, type: inner }) =>
        this.leaves(inner, `${path}.${name}`, `${glPath}.${this.field(type, name)}`),
      );
    }
    if (type.kind !== "array") return [{ type, path, glPath }];
    return Array.from({ length: type.length }, (_, i) =>
      this.leaves(type.element, `${path}[${i}]`, `${glPath}[${i}]`),
    ).flat();
  }
}

export interface Leaf {
  type: Type;
  /** As the author would write it, and in the translation. */
  path: string;
  glPath: string;
}
