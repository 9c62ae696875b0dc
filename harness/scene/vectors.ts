export type Vector3 = readonly [x: number, y: number, z: number];

// Immutable helpers for rubrics, where gl-matrix's output arguments would hide the formula.
export const add = (a: Vector3, b: Vector3): Vector3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const scale = (a: Vector3, factor: number): Vector3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const subtract = (a: Vector3, b: Vector3): Vector3 => add(a, scale(b, -1));
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector3): number => Math.hypot(...a);
export const distance = (a: Vector3, b: Vector3): number => length(subtract(a, b));
export const unit = (a: Vector3): Vector3 => scale(a, 1 / (length(a) || 1));
export const cross = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
