import { describe, expect, test } from "@jest/globals";
import { textFile } from "../../../intake/files.js";
import { Project } from "./project.js";

const projectOf = (cpp, others = {}) =>
  new Project(Object.entries({ "a.cpp": cpp, ...others }).map(([path, text]) => textFile(path, text)));

describe("blending", () => {
  const both = "glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE);";
  const factsOf = async (cpp) => {
    const { enables, factors } = await projectOf(cpp).blending();
    return [enables.length, ...factors.map(({ source, destination }) => `${source} ${destination}`)];
  };

  test.each([
    `void Init() { ${both} } int main() { Init(); }`,
    `void Draw() { CHECK(glEnable(GL_BLEND)); glBlendFunc(GL_ONE, GL_ONE); glBlendFunc(GL_SRC_ALPHA, 1); } int main() { esRegisterDrawFunc(&c, Draw); }`,
    `#define FROM GL_SRC_ALPHA\nvoid set(GLenum what, GLenum to) { glEnable(what); glBlendFunc(FROM, to); } void f() { set(GL_BLEND, GL_ONE); }`,
    `#define FANCY 1\nvoid f() {\n#if FANCY && !defined(ANDROID)\n${both}\n#else\nglBlendFunc(GL_ONE, GL_ONE);\n#endif\n}`,
  ])("is found in %s", async (cpp) => expect(await factsOf(cpp)).toEqual([1, "SRC_ALPHA ONE"]));

  test.each([
    `void f() { /* ${both} */ // ${both}\n puts("${both}"); }`,
    `void f() {\n#if 0\n${both}\n#endif\n}`,
    `void f() { if (false) { ${both} } return; ${both} }`,
    `void unused() { ${both} } int main() {}`,
    "void f() { glEnable(GL_BLEND); glDisable(GL_BLEND); draw(); }",
  ])("is not found in %s", async (cpp) => expect(await factsOf(cpp)).toEqual([0]));

  test("a library's calls do not count", async () => {
    expect((await projectOf("", { "imgui/backend.cpp": `void f() { ${both} }` }).blending()).enables).toEqual([]);
  });
});

describe("the wrap mode in force", () => {
  const set = (value) => `glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, ${value});`;
  const upload = "glTexImage2D(GL_TEXTURE_2D, 0, f, w, h, 0, f, t, pixels);";

  test.each([
    ["a constant overrides the config", set("GL_CLAMP_TO_EDGE"), "", "CLAMP_TO_EDGE", "CLAMP_TO_EDGE"],
    ["nothing set leaves GL's default", "", "", "REPEAT", "REPEAT"],
    ["the last call wins", set("GL_CLAMP_TO_EDGE") + set("GL_REPEAT"), "", "REPEAT", "REPEAT"],
    [
      "an if",
      `if (!strcmp(w, "REPEAT")) ${set("GL_REPEAT")} else ${set("GL_CLAMP_TO_EDGE")}`,
      "",
      "REPEAT",
      "CLAMP_TO_EDGE",
    ],
    [
      "an if the wrong way round",
      `if (strcmp(w, "REPEAT")) ${set("GL_REPEAT")} else ${set("GL_CLAMP_TO_EDGE")}`,
      "",
      "CLAMP_TO_EDGE",
      "REPEAT",
    ],
    [
      "a function",
      set("parse(r->wrap)"),
      `int parse(string s) { if (s == "CLAMP") return GL_CLAMP_TO_EDGE; return GL_REPEAT; }`,
      "REPEAT",
      "CLAMP_TO_EDGE",
    ],
    [
      "a table",
      set("r->wrap"),
      `map<string, int> modes = {{"REPEAT", GL_REPEAT}, {"CLAMP", GL_CLAMP_TO_EDGE}}; void read() { r->wrap = modes[word]; }`,
      "REPEAT",
      "CLAMP_TO_EDGE",
    ],
    [
      "cube maps and frame buffers",
      "glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);",
      `void fbo() { ${upload.replace("pixels", "NULL")} ${set("GL_CLAMP_TO_EDGE")} }`,
      "REPEAT",
      "REPEAT",
    ],
  ])("%s", async (_name, body, rest, ...expected) => {
    const resources = "#2D Textures: 2\nID 0\nFILE a.tga\nTILING REPEAT\nID 1\nFILE b.tga\nTILING CLAMP";
    const project = projectOf(`${rest}\nvoid Texture::Load() { ${upload} ${body} }`, { "RM.txt": resources });
    const found = await Promise.all(project.config.textures.map((texture) => project.sampling(texture, "wrapT")));
    expect(found.map(({ values }) => values.join())).toEqual(expected);
  });
});

describe("what a uniform is sent", () => {
  test.each([
    `void S::load() { a = glGetUniformLocation(p, "u_a"); b = glGetUniformLocation(p, "u_b"); } void draw() { glUniform1f(s->b, big); glUniform1f(s->a, scene.small); }`,
    `void S::load() { at[0] = glGetUniformLocation(p, "u_b"); at[1] = glGetUniformLocation(p, "u_a"); } int* S::all() { return at; } void draw() { glUniform1f(s.all()[0], big); glUniform1f(s.all()[1], scene.small); }`,
    `void draw() { int at = glGetUniformLocation(p, "u_a"); glUniform1fv(at, 1, &scene.small); at = glGetUniformLocation(p, "u_b"); glUniform1f(at, big); }`,
    `void draw() { shader->SetFloat("u_a", scene.small); }`,
  ])("%s", async (cpp) => {
    const writes = await projectOf(
      `${cpp}\nvoid read() { small = atof(node->first_node("razaMica")->value()); }`,
    ).sentTo("u_a");
    expect(writes.map(({ words }) => words)).toEqual([["scene", "small"]]);
    expect(writes[0].earlierWords).toContain("razaMica");
  });

  test("literals", async () => {
    const [write] = await projectOf(`void f() { glUniform3f(glGetUniformLocation(p, "c"), 0.5f, -1, 2.); }`).sentTo(
      "c",
    );
    expect(write.literal).toEqual([0.5, -1, 2]);
  });

  test.each([
    ["t = fmod(t + dt, 1.0f);", true],
    ["t += dt; if (t >= 1.0f) t -= 1.0f;", true],
    ["t = clock() / 900.0; t -= (int)t;", true],
    ["t = ticks() % 1000 / 1000.f;", true],
    ["t += dt; // t = fmod(t, 1);\n", false],
  ])("whether %s wraps", async (update, wrapped) => {
    const project = projectOf(
      `void F::update() { ${update} } void F::draw() { glUniform1f(glGetUniformLocation(p, "u_time"), t); }`,
    );
    expect((await project.wrapping("u_time")).wrapped).toBe(wrapped);
  });
});
