import type { Expression, Shader, UserFunction } from "../ast.js";
import { invalid, limits } from "../problems.js";
import { expressionsIn, subexpressionsOf } from "../walk.js";

interface Extent {
  size: number;
  depth: number;
}

/** Refuses recursion, calls of functions without a body, and call trees that no driver could expand. */
export function checkCallGraph({ functions, globals }: Shader): void {
  const extents = new Map<UserFunction, Extent | "open">();

  function extentOf(expressions: readonly Expression[], level: number): Extent {
    const total = { size: expressions.length, depth: 0 };
    for (const expression of expressions) {
      if (expression.kind !== "call") continue;
      const { callee, at } = expression;
      const tooDeep = (): never => invalid(at, `Calls are nested more than ${limits.nesting} deep.`);
      if (!callee.body) invalid(at, `\`${callee.name}\` is declared, but never defined.`);
      if (level > limits.nesting) tooDeep();
      let extent = extents.get(callee);
      if (extent === "open") invalid(at, `\`${callee.name}\` calls itself, and GLSL has no recursion.`);
      if (!extent) {
        extents.set(callee, "open");
        extents.set(callee, (extent = extentOf(expressionsIn(callee.body), level + 1)));
      }
      total.size += extent.size;
      total.depth = Math.max(total.depth, extent.depth + 1);
      if (total.depth > limits.nesting) tooDeep();
      if (total.size > limits.inlinedSize) {
        invalid(at, `With its calls expanded, the shader has more than ${limits.inlinedSize} operations.`);
      }
    }
    return total;
  }

  const initialisers = globals.flatMap(({ initialiser }) => (initialiser ? subexpressionsOf(initialiser) : []));
  extentOf([...initialisers, ...expressionsIn(functions.find(({ name }) => name === "main")!.body!)], 0);
}
