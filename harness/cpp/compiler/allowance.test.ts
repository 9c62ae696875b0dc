import { expect, test } from "@jest/globals";
import { HandInError, UnsupportedError } from "../../errors.js";
import { allowanceFor } from "./allowance.js";

const recursive = "template <class A, int N> struct T { enum { v = T<A*, N - 1>::v + T<A**, N - 1>::v }; };";

test.each([
  [recursive, HandInError],
  [`#include <regex>\n${recursive}`, UnsupportedError],
  ["template <class T> void send(T value) { std::vector<T> all; }", UnsupportedError],
  ["void draw() { std::sort(all.begin(), all.end()); }", UnsupportedError],
])("a slow compile is the student's fault only with a recursive template: %s", (text, kind) => {
  expect(allowanceFor("a.cpp", [{ path: "a.cpp", text }])[1]).toBeInstanceOf(kind);
});
