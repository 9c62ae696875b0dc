import type { ExpressionOf, NumericType } from "../ast.js";
import { constantValue } from "../check/constants.js";

/** The result, in terms of the arguments a, b and c, of a built-in that ES lacks or computes differently. */
export function standInFor({ name, type, args }: ExpressionOf<"builtIn">): string | undefined {
  const { scalar, rows } = type as NumericType;
  switch (name) {
    case "fma":
      return "a * b + c";
    case "ldexp":
      return `a * exp2(${type.name}(b))`;
    case "mix": {
      if (scalar === "float") return undefined;
      const choices = [..."xyzw".slice(0, rows)].map((part) => `c.${part} ? b.${part} : a.${part}`);
      return rows === 1 ? "c ? b : a" : `${type.name}(${choices.join(", ")})`;
    }
    case "pow": {
      // Desktop drivers multiply these out, and students rely on it: pow(x, 2) of a negative x is else undefined.
      const [exponent, ...others] = constantValue(args[1]!) ?? [];
      const small =
        exponent !== undefined && [1, 2, 3, 4].includes(exponent) && others.every((each) => each === exponent);
      return small ? Array<string>(exponent).fill("a").join(" * ") : undefined;
    }
    default:
      return undefined;
  }
}
