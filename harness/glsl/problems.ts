import { HandInError, UnsupportedError, type SourceLocation } from "../errors.js";

/** Far above what real shaders need, and low enough that any input is dealt with in seconds. */
export const limits = {
  tokens: 50_000,
  expressionTokens: 20_000,
  macroSteps: 200_000,
  includes: 200,
  /** Of brackets, statements, macros within macros and calls. */
  nesting: 64,
  /** Browsers refuse expressions that are more than 256 operations deep. */
  expressionDepth: 200,
  /** The numbers in one variable, and in all of a shader's. */
  variableSize: 16_384,
  totalSize: 65_536,
  /** The operations in `main` with every call expanded in place, as drivers do. */
  inlinedSize: 50_000,
} as const;

export function invalid(at: SourceLocation, message: string): never {
  throw new HandInError(`${at.path} does not compile. Line ${at.line}: ${message}`, [{ message, at }]);
}

export function unlinkable(at: SourceLocation, message: string): never {
  throw new HandInError(`The shaders do not link. ${at.path}, line ${at.line}: ${message}`, [{ message, at }]);
}

export function unsupported(at: SourceLocation, feature: string): never {
  const message = `fragmark cannot run ${feature}.`;
  throw new UnsupportedError(`${at.path}, line ${at.line}: ${message}`, [{ message, at }]);
}
