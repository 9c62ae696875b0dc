import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { textFile } from "../../intake/files.js";
import { readBlending } from "./blend-facts.js";
import { Codebase } from "./codebase.js";
import { liveCode } from "./preprocess.js";
import { readSampling } from "./sampling-facts.js";
import { simulateApplication } from "./simulation/simulate.js";
import { readWrapping } from "./uniform-facts.js";

const scene = {
  objects: [0, 1, 2].map((z) => ({ position: [0, 0, z], transparent: z > 0 })),
  cameras: [9, -9].map((z) => ({ position: [0, 0, z], target: [0, 0, 0] })),
};
const inFrames = (body) => `struct Model { glm::vec3 origin; void draw() { glDrawArrays(GL_TRIANGLES, 0, 3); } };
  std::vector<Model> all; int main() { all.push_back(Model()); while (open) { ${body}\n glfwSwapBuffers(w); } }`;

async function readEverything(text) {
  const files = [textFile("a.cpp", text)];
  const code = await Codebase.of(files);
  readSampling(code);
  readWrapping(code, "t");
  return { blending: readBlending(code), simulations: await simulateApplication(files, scene) };
}

test("preprocessing keeps every line at its number", () => {
  const pieces = fc.constantFrom(
    "#if 0",
    "#ifdef A",
    "#else",
    "#endif",
    "#define A \\",
    "/*",
    "*/",
    "//",
    '"',
    "'",
    'R"(',
    "x",
    "\n",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30, size: "max" }), (parts) => {
      const text = parts.join("");
      return liveCode(text, () => undefined).split("\n").length === text.split("\n").length;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a call is placed on its own line", async () => {
  const { blending } = await readEverything("/* one\ntwo */\n#if 0\n#endif\nvoid A::f()\n{\n  glEnable(GL_BLEND);\n}");
  expect(blending.enables).toMatchObject([{ where: "A::f", at: { path: "a.cpp", line: 7 } }]);
});

test("damaged code is read without an error", async () => {
  const tokens = `std::vector<Model*> v; for (auto& m : all) { if (m.transparent) v.push_back(&m); else m.draw(); }
    std::sort(v.begin(), v.end(), [&](auto a, auto b) { return glm::length(a->origin - camera.pos) > b->origin[2]; });
    glEnable(GL_BLEND); glBlendFunc(a ? GL_ONE : b, c); glTexParameteri(t, GL_TEXTURE_WRAP_S, f(x));
    switch (k) { case 1: glUniform1f(loc("t"), t--); break; } for (int i = 0; i < v.size(); i++) v[i]->draw();`.match(
    /\w+|\S/g,
  );
  const edit = fc.tuple(fc.nat(tokens.length), fc.nat(3), fc.subarray(tokens, { maxLength: 2 }));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
      const damaged = edits.reduce((all, [at, cut, added]) => all.toSpliced(at, cut, ...added), tokens);
      const text = damaged.join(" ").replace(/([:+-]) (?=[:+>-])/g, "$1");
      expect((await readEverything(inFrames(text))).simulations.length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test.each([
  ["deep nesting", `${"{".repeat(3000)}x = ${"(".repeat(3000)}1${")".repeat(3000)};${"}".repeat(3000)}`],
  ["endless loops", "for (auto& m : all) while (true) for (;;) while (1) m.origin.x++;"],
  ["endless recursion", "auto f = [&]() { f(); f(); }; f();"],
  ["a list that doubles", "for (auto& m : all) for (auto& n : all) all.insert(all.end(), all.begin(), all.end());"],
])("%s comes to an end", async (_name, body) => {
  expect((await readEverything(inFrames(body))).simulations[0].frames.length).toBeGreaterThan(0);
});

test.each([
  "void blend(GLenum to = GL_ONE) { glBlendFunc(GL_SRC_ALPHA, to); }",
  "void blend(GLenum = GL_ONE); void blend(GLenum to) { glBlendFunc(GL_SRC_ALPHA, to); }",
  "struct State { void blend(GLenum to = GL_ONE); }; void State::blend(GLenum to) { glBlendFunc(GL_SRC_ALPHA, to); }",
])("a default argument is followed: %s", async (declarations) => {
  const code = await Codebase.of([textFile("a.cpp", `${declarations} int main() { blend(); }`)]);
  expect(readBlending(code).factors).toMatchObject([{ source: ["SRC_ALPHA"], destination: ["ONE"] }]);
});

test.each([
  ["", 1],
  ["class Window {};", 0],
])("a method that nothing calls counts only if a library may call it (%#)", async (base, enables) => {
  const text = `${base} class View : public Window { void start() { glEnable(GL_BLEND); } }; int main() { View view; }`;
  expect(readBlending(await Codebase.of([textFile("a.cpp", text)])).enables).toHaveLength(enables);
});
