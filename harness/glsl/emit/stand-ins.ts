import type { ExpressionOf, NumericType } from "../ast.js";
import { constantValue } from "../check/constants.js";
import { numeric } from "../types.js";

/** The result, in terms of the arguments a, b and c, of a built-in that ES lacks or computes differently. */
export function standInFor({ name, type, args }: ExpressionOf<"builtIn">): string | undefined {
  const { scalar, rows } = type as NumericType;
  switch (name) {
    case "fma":
      return "a * b + c";
    case "ldexp":
      return `a * exp2(${type.name}(b))`;
    case "min":
    case "max":
      // Desktop drivers return the operand that is a number. SwiftShader returns the second.
      return scalar === "float" && constantValue(args[0]!) ? `${name}(${type.name}(b), a)` : undefined;
    case "mix": {
      if (scalar === "float") return undefined;
      const choices = [..."xyzw".slice(0, rows)].map((part) => `c.${part} ? b.${part} : a.${part}`);
      return rows === 1 ? "c ? b : a" : `${type.name}(${choices.join(", ")})`;
    }
    case "pow": {
      // Desktop drivers multiply these out, and students rely on it: pow(x, 2) of a negative x is else undefined.
      // Other powers of a negative number show as 0 there, and SwiftShader would drop the sign.
      const [exponent, ...others] = constantValue(args[1]!) ?? [];
      const small =
        exponent !== undefined && [1, 2, 3, 4].includes(exponent) && others.every((each) => each === exponent);
      return small ? Array<string>(exponent).fill("a").join(" * ") : "pow(max(a, 0.0), b)";
    }
    default:
      return undefined;
  }
}

/** `a % b` on ints. With a negative operand it is undefined, and Mesa divides them as unsigned numbers. */
export function signedRemainder({ name, rows }: NumericType): string {
  const unsigned = numeric("uint", rows).name;
  return `${name}(${unsigned}(a) % ${unsigned}(b))`;
}
