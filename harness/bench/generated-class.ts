import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { LoadedExercise } from "../grading/catalogue.js";
import { fixturesOf } from "../grading/fixtures.js";
import { isCode } from "../intake/file-kinds.js";

/**
 * Moves a constant by a few millionths. A comment would not do: the browser caches compiled shaders by what they
 * compute, and a class of copies would be graded faster than any real one.
 */
function madeDistinct(source: string, serial: number): string {
  const code = source.replace(/\/\/.*|\/\*[^]*?\*\/|^#version.*/gm, (comment) => " ".repeat(comment.length));
  const constant = [...code.matchAll(/(?<![\w.])\d*\.\d+(?![\de])/g)].findLast(([digits]) => Number(digits) !== 0);
  const tail = `\n// Hand-in ${serial}\n`;
  if (!constant) return source + tail;
  const moved = (Number(constant[0]) * (1 + serial * 2 ** -22)).toFixed(9);
  return source.slice(0, constant.index) + moved + source.slice(constant.index + constant[0].length) + tail;
}

export function copyDistinct(from: string, to: string, serial: number): void {
  for (const name of readdirSync(from, { recursive: true, encoding: "utf8" })) {
    if (!statSync(join(from, name)).isFile()) continue;
    const text = readFileSync(join(from, name), "latin1");
    mkdirSync(dirname(join(to, name)), { recursive: true });
    writeFileSync(join(to, name), isCode(name) ? madeDistinct(text, serial) : text, "latin1");
  }
}

/** Students from an exercise's fixtures, every other one correct. Returns their folders. */
export function generateClass(loaded: LoadedExercise, folder: string, size: number): string[] {
  // One that loses most items usually does not compile, and would cost next to nothing.
  const usable = fixturesOf(loaded).filter(
    ({ loses, review }) => review.length === 0 && loses.length <= loaded.exercise.items.length / 2,
  );
  const kinds = [usable.filter(({ loses }) => loses.length === 0), usable.filter(({ loses }) => loses.length > 0)];
  return Array.from({ length: size }, (_, index) => {
    const kind = kinds[index % 2]!;
    const student = join(folder, `student-${String(index).padStart(4, "0")}`);
    copyDistinct(kind[Math.floor(index / 2) % kind.length]!.folder, student, index + 1);
    return student;
  });
}
