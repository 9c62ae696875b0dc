import { expect, test } from "@jest/globals";
import fc from "fast-check";
import iconv from "iconv-lite";
import { decodeText } from "./decode.js";
import { storedFile } from "./files.js";
import { decodeName } from "./names.js";

const shader = (comment) => `#version 330 core\n// ${comment}\nvoid main() {}\n`;

test.each([
  ["utf-8", "Příliš žluťoučký kůň"],
  ["utf-16le", "Příliš žluťoučký kůň"],
  ["utf-16be", "霧の色"],
  ["windows-1252", "La posición de la cámara, en el espacio del mundo"],
  ["windows-1250", "Výpočet mlhy podle vzdálenosti, protože průhledné objekty se kreslí až na konci"],
  ["windows-1251", "Цвет тумана зависит от расстояния до камеры"],
  ["shift_jis", "カメラからの距離によって霧の色を決める。これは透明な物体にも適用できる機能"],
  ["shift_jis", "表"],
])("reads %s without a byte-order mark", (encoding, comment) => {
  expect(decodeText(iconv.encode(shader(comment), encoding))).toBe(shader(comment));
});

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])("reads %s with one", (encoding) => {
  expect(decodeText(iconv.encode(shader("ț"), encoding, { addBOM: true }))).toBe(shader("ț"));
});

test.each(["\r\n", "\r", "\r\r\n"])("reads the line end %j", (lineEnd) => {
  expect(decodeText(Buffer.from(`${shader("x").replaceAll("\n", lineEnd)}\x1a`))).toBe(shader("x"));
});

test("one stray byte leaves the rest of a UTF-8 file alone", () => {
  expect(decodeText(Buffer.concat([Buffer.from("žluťoučký kůň "), Buffer.of(0xe9)]))).toMatch(/^žluťoučký kůň /);
});

test("no bytes in a comment change the code around it", () => {
  const comment = fc.uint8Array({ min: 0x80, maxLength: 60 });
  const property = fc.property(comment, (bytes) => {
    const text = decodeText(Buffer.concat([Buffer.from("float a; /* "), bytes, Buffer.from("*/ float b;\n")]));
    expect(text).toMatch(/^float a; \/\* [^\n]*\*\/ float b;\n$/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a binary file is unreadable, and says so", () => {
  const file = storedFile("a.frag", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0", "latin1"));
  expect(storedFile("a.frag", Buffer.from(shader("\0"))).readable).toBe(true);
  expect(file.readable).toBe(false);
  expect(() => file.text).toThrow("a.frag is a binary file");
});

test.each([
  ["utf-8", "Ștefan Țurcanu"],
  ["cp437", "José Muñoz"],
  ["cp437", "Jürgen Weiß"],
  ["cp850", "João Àlvarez"],
  ["cp852", "Jiří Dvořák"],
  ["windows-1252", "José Muñoz"],
  ["cp866", "Иван Петров"],
])("reads a name in %s: %s", (encoding, name) => {
  expect(decodeName(iconv.encode(name, encoding))).toBe(name);
});
