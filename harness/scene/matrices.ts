import { type mat3, mat4, vec3 } from "gl-matrix";
import type { Vector3 } from "./vectors.js";

/** 4x4, column-major. */
export type Matrix = readonly number[];

// Plain arrays keep double precision, and go into a draw list as they are.
const blank = (): mat4 => new Array<number>(16).fill(0) as unknown as mat4;
const asGl = (matrix: Matrix): mat4 => matrix as unknown as mat4;
const plain = (matrix: mat3 | mat4): Matrix => Array.from(matrix);
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const identity: Matrix = plain(mat4.identity(blank()));

/** The last one acts first. */
export function product(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce((left, right) => plain(mat4.multiply(blank(), asGl(left), asGl(right))), identity);
}

export const inverse = (matrix: Matrix): Matrix => plain(mat4.invert(blank(), asGl(matrix)) ?? blank());
export const transpose = (matrix: Matrix): Matrix => plain(mat4.transpose(blank(), asGl(matrix)));
export const translation = (offset: Vector3): Matrix => plain(mat4.fromTranslation(blank(), offset));
export const scaling = (factors: Vector3): Matrix => plain(mat4.fromScaling(blank(), factors));
export const rotation = (degrees: number, axis: Vector3): Matrix =>
  plain(mat4.fromRotation(blank(), radians(degrees), axis));
export const lookAt = (eye: Vector3, target: Vector3, up: Vector3 = [0, 1, 0]): Matrix =>
  plain(mat4.lookAt(blank(), eye, target, up));
export const perspective = (fovyDegrees: number, aspect: number, near: number, far: number): Matrix =>
  plain(mat4.perspective(blank(), radians(fovyDegrees), aspect, near, far));

/** The top left 3x3. */
export const linearPart = (matrix: Matrix): readonly number[] =>
  [0, 1, 2, 4, 5, 6, 8, 9, 10].map((index) => matrix[index]!);
export const normalMatrixOf = (matrix: Matrix): readonly number[] => linearPart(transpose(inverse(matrix)));

export function transformPoint(matrix: Matrix, point: Vector3): Vector3 {
  return vec3.transformMat4([0, 0, 0], point, asGl(matrix)) as unknown as Vector3;
}

export function transformDirection(matrix: Matrix, direction: Vector3): Vector3 {
  return vec3.transformMat3([0, 0, 0], direction, linearPart(matrix) as unknown as mat3) as unknown as Vector3;
}
