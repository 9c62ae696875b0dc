import { expect, test } from "@jest/globals";
import { isMisspelling } from "./blame.js";

const known = new Set(["glPolygonMode", "glUniform1i", "glColorMask", "glGetIntegerv", "GL_LINE", "setUniformValue"]);

test.each(["glPolygonmode", "glPolygonMod", "glPolgyonMode", "setUniformValeu", "GL_Line"])("%s is a slip", (name) => {
  expect(isMisspelling(name, known)).toBe(true);
});

test.each(["glUniform1d", "glUniform2i", "glColorMaski", "GL_LINES", "glClipControl"])("%s may be real", (name) => {
  expect(isMisspelling(name, known)).toBe(false);
});
