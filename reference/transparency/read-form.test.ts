import { describe, expect, test } from "@jest/globals";
import { Random } from "../../harness/grading/random.js";
import { textFile } from "../../harness/intake/files.js";
import { weigh } from "./decide.js";
import { farToNear, opaqueFirst } from "./order-checks.js";
import { blending, culling, depthMask, restored } from "./state-checks.js";
import { readLoop } from "./read-form.js";
import { makeScene } from "./scene.js";

const scene = makeScene(new Random("1"));
const checks = {
  "opaque-first": opaqueFirst,
  sort: farToNear,
  blend: blending,
  "depth-mask": depthMask,
  culling,
  restore: restored,
};

const usual = {
  model: "bool transparent = false;",
  types: "",
  fields: "std::unordered_map<std::string, Model> scene;",
  start: `scene.emplace("crate", Model("crate.obj"));`,
  before: "",
  split:
    "std::vector<Model*> later; for (auto& [name, m] : scene) { if (!m.transparent) m.draw(); else later.push_back(&m); }",
  sort: "std::sort(later.begin(), later.end(), [&](Model* a, Model* b) { return glm::distance(camera.Position, a->origin) > glm::distance(camera.Position, b->origin); });",
  enter: "glEnable(GL_BLEND); glDepthMask(GL_FALSE); glDisable(GL_CULL_FACE);",
  draw: "for (auto* m : later) m->draw();",
  leave: "glDisable(GL_BLEND); glDepthMask(GL_TRUE); glEnable(GL_CULL_FACE);",
  after: "",
};

function application(changes) {
  const part = { ...usual, ...changes };
  return [
    textFile(
      "Model.h",
      `struct Mesh { GLuint VAO; void draw() { if (VAO == 0) return; glDrawArrays(GL_TRIANGLES, 0, n); } };
      class Model { public: glm::vec3 origin; glm::mat4 model_matrix; float gap; std::vector<Mesh> meshes; ${part.model}
        void draw() { for (auto& mesh : meshes) mesh.draw(); } };`,
    ),
    textFile(
      "App.h",
      `${part.types}\nclass App { public: bool init(); int run(); GLFWwindow* window; Camera camera; ${part.fields} };`,
    ),
    textFile(
      "App.cpp",
      `bool App::init() { window = glfwCreateWindow(8, 6, "", NULL, NULL); if (!window) return false;
        glEnable(GL_DEPTH_TEST); glEnable(GL_CULL_FACE); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); ${part.start} return true; }
      int App::run() { ${part.before}
        while (!glfwWindowShouldClose(window)) { glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
          ${[part.split, part.sort, part.enter, part.draw, part.leave, part.after].join("\n")}
          glfwSwapBuffers(window); } return 0; }`,
    ),
    textFile("main.cpp", "App app; int main() { if (app.init()) return app.run(); }"),
  ];
}

/** The items that are lost, and with a question mark those left to review. */
async function verdicts(files) {
  const traces = await readLoop(files, scene);
  return Object.entries(checks).flatMap(([id, check]) => {
    const { finding, doubt } = weigh(traces, scene, check);
    return doubt ? `${id}?` : finding.mistake ? id : [];
  });
}

const gap = (object) => `glm::distance(camera.Position, ${object}origin)`;
const sortBy = (comparison) =>
  `std::sort(later.begin(), later.end(), [&](const auto& a, const auto& b) { ${comparison} });`;
const atPlaces = {
  before: "std::vector<glm::vec3> windows { glm::vec3(1, 0, 2), glm::vec3(-3, 0, 1) }; windows.push_back({ 0, 0, 5 });",
  split: `scene["crate"].draw();`,
};
const collect = (declaration, put) =>
  `${declaration} for (auto& [name, m] : scene) { if (m.transparent) ${put}; else m.draw(); }`;

// Each is written with `>`, and must lose `sort` alone when that is turned into `<`.
const orders = {
  "a lambda": (is) => ({ sort: sortBy(`return ${gap("a->")} ${is} ${gap("b->")};`) }),
  "ranges with a projection": (is) => ({
    sort: `for (auto m : later) m->gap = ${gap("m->")};
      std::ranges::sort(later, std::ranges::${is === ">" ? "greater" : "less"}{}, &Model::gap);`,
  }),
  "places at which one model is drawn": (is) => ({
    ...atPlaces,
    sort: `std::sort(windows.begin(), windows.end(), [&](glm::vec3 a, glm::vec3 b) { return glm::distance(a, camera.Position) ${is} glm::distance(b, camera.Position); });`,
    draw: `for (const glm::vec3& place : windows) { shader.setMat4("model", glm::translate(glm::mat4(1), place)); scene["pane"].draw(); }`,
  }),
  "places in a map by distance": (is) => ({
    ...atPlaces,
    sort: "std::map<float, glm::vec3> sorted; for (unsigned i = 0; i < windows.size(); i++) sorted[glm::length(camera.Position - windows[i])] = windows[i];",
    draw: `for (auto it = sorted.${is === ">" ? "rbegin(); it != sorted.rend" : "begin(); it != sorted.end"}(); ++it) { model = glm::translate(glm::mat4(1), it->second); glDrawArrays(GL_TRIANGLES, 0, 6); }`,
  }),
  "C arrays and a bubble sort": (is) => ({
    split: collect(
      "Model* later[16]; float far[16]; int n = 0;",
      `{ later[n] = &m; far[n] = ${gap("m.")}; n++; } else if (false)`,
    ),
    sort: `for (int i = 0; i < n; i++) for (int j = 1; j < n - i; j++)
      if (far[j] ${is} far[j - 1]) { std::swap(far[j], far[j - 1]); std::swap(later[j], later[j - 1]); }`,
    draw: "for (int i = 0; i < n; i++) later[i]->draw();",
  }),
  "a set that is given a range and a functor": (is) => ({
    types: `struct Order { glm::vec3 eye; bool operator()(Model* a, Model* b) const { return glm::distance(eye, a->origin) ${is} glm::distance(eye, b->origin); } };`,
    sort: "std::multiset<Model*, Order> sorted(later.begin(), later.end(), Order{ camera.Position });",
    draw: "for (auto* m : sorted) m->draw();",
  }),
  "squared distances": (is) => ({
    sort: sortBy(
      `auto p = a->origin - camera.Position, q = b->origin - camera.Position; return p.x * p.x + p.y * p.y + p.z * p.z ${is} glm::dot(q, q);`,
    ),
  }),
  "view-space depth": (is) => ({
    sort: `glm::mat4 v = camera.GetViewMatrix(); ${sortBy(`return -(v * a->model_matrix * glm::vec4(0, 0, 0, 1)).z ${is} -(v * glm::vec4(b->origin, 1.0f)).z;`)}`,
  }),
  "a distance cached by a method": (is) => ({
    model: `${usual.model} void measure(const glm::vec3& from) { gap = glm::length(from - origin); } float getGap() const { return gap; }`,
    sort: `for (auto m : later) m->measure(camera.Position); ${sortBy(`return a->getGap() ${is} b->getGap();`)}`,
  }),
  "a functor": (is) => ({
    types: `struct Farther { glm::vec3 from; Farther(glm::vec3 p) : from(p) {} bool operator()(Model* a, Model* b) const { return glm::length2(a->origin - from) ${is} glm::length2(b->origin - from); } };`,
    sort: "std::stable_sort(later.begin(), later.end(), Farther(camera.Position));",
  }),
  "a free function and a global": (is) => ({
    types: `glm::vec3 cameraPos; bool order(Model* a, Model* b) { return distance(cameraPos, a->origin) ${is} distance(cameraPos, b->origin); }`,
    sort: "sort(begin(later), end(later), order);",
  }),
  "operator< of a struct": (is) => ({
    types: `struct Entry { Model* model; float d; bool operator<(const Entry& o) const { return d ${is} o.d; } };`,
    split: collect("std::vector<Entry> later;", `later.push_back({&m, ${gap("m.")}})`),
    sort: "std::sort(later.begin(), later.end());",
    draw: "for (const Entry& e : later) e.model->draw();",
  }),
  "a local struct filled field by field": (is) => ({
    split: collect(
      "struct Item { float d; Model* m; }; std::vector<Item> later;",
      `{ Item i; i.m = &m; i.d = ${gap("m.")}; later.push_back(i); } else if (false)`,
    ),
    sort: sortBy(`return a.d ${is} b.d;`),
    draw: "for (auto& i : later) i.m->draw();",
  }),
  pairs: (is) => ({
    split: collect("std::vector<std::pair<float, Model*>> later;", `later.emplace_back(${gap("m.")}, &m)`),
    sort: is === ">" ? "std::sort(later.rbegin(), later.rend());" : "std::sort(later.begin(), later.end());",
    draw: "for (auto& [d, m] : later) m->draw();",
  }),
  "a map keyed by distance": (is) => ({
    split: collect("std::map<float, Model*> later;", `later[${gap("m.")}] = &m`),
    sort: "",
    draw: `for (auto it = later.${is === ">" ? "r" : ""}begin(); it != later.${is === ">" ? "r" : ""}end(); ++it) it->second->draw();`,
  }),
  "a multimap with a comparator": (is) => ({
    split: collect(
      `std::multimap<float, Model*, std::${is === ">" ? "greater" : "less"}<float>> later;`,
      `later.insert(std::make_pair(${gap("m.")}, &m))`,
    ),
    sort: "",
    draw: "for (auto& p : later) p.second->draw();",
  }),
  "a priority queue": (is) => ({
    split: collect(
      "std::priority_queue<std::pair<float, Model*>> later;",
      `later.push({${is === ">" ? "" : "-"}${gap("m.")}, &m})`,
    ),
    sort: "",
    draw: "while (!later.empty()) { later.top().second->draw(); later.pop(); }",
  }),
  "an index that counts down": (is) => ({
    sort: sortBy(`return ${gap("b->")} ${is} ${gap("a->")};`),
    draw: "for (size_t i = later.size(); i-- > 0;) later[i]->draw();",
  }),
  "std::reverse": (is) => ({
    sort: `${sortBy(`return ${gap("b->")} ${is} ${gap("a->")};`)} std::reverse(later.begin(), later.end());`,
  }),
  "ranges with a projection": (is) => ({
    sort: `std::ranges::sort(later, std::${is === ">" ? "greater" : "less"}{}, [&](Model* m) { return ${gap("m->")}; });`,
  }),
  "a bubble sort": (is) => ({
    sort: `for (int i = 0; i < later.size(); i++) for (int j = 0; j + 1 < later.size() - i; j++) if (${gap("later[j + 1]->")} ${is} ${gap("later[j]->")}) std::swap(later[j], later[j + 1]);`,
  }),
  "a list of names": (is) => ({
    split: collect("std::vector<std::string> later;", "later.push_back(name)"),
    sort: sortBy(`return ${gap("scene[a].")} ${is} ${gap("scene.at(b).")};`),
    draw: "for (auto& name : later) scene[name].draw();",
  }),
  "a list of indices": (is) => ({
    fields: "std::vector<Model> scene;",
    start: `scene.push_back(Model("a"));`,
    split:
      "std::vector<int> later; for (int i = 0; i < (int)scene.size(); ++i) { if (scene[i].transparent) { later.push_back(i); continue; } scene[i].draw(); }",
    sort: sortBy(`return ${gap("scene[a].")} ${is} ${gap("scene[b].")};`),
    draw: "for (int i : later) scene[i].draw();",
  }),
  partition: (is) => ({
    fields: "std::vector<std::shared_ptr<Model>> all;",
    start: `all.push_back(std::make_shared<Model>("a"));`,
    split:
      "auto mid = std::stable_partition(all.begin(), all.end(), [](auto& m) { return !m->transparent; }); std::for_each(all.begin(), mid, [](auto& m) { m->draw(); });",
    sort: `std::sort(mid, all.end(), [this](auto& a, auto& b) { return ${gap("a->")} ${is} ${gap("b->")}; });`,
    draw: "for (auto it = mid; it != all.end(); it++) (*it)->draw();",
  }),
  "two containers with plain names": (is) => ({
    model: "",
    fields: "std::vector<Model*> walls; std::vector<Model*> later;",
    start: `walls.push_back(new Model("a")); later.push_back(new Model("b"));`,
    split: "for (auto w : walls) w->draw();",
    sort: sortBy(`return ${gap("a->")} ${is} ${gap("b->")};`),
  }),
  "a container beside a scene with a flag": (is) => ({
    fields: "std::vector<Model*> models; std::list<Model*> transparent_objects;",
    start: `models.push_back(new Model("a")); transparent_objects.push_back(new Model("b"));`,
    split: "for (auto m : models) m->draw();",
    sort: `transparent_objects.sort([&](Model* a, Model* b) { return ${gap("a->")} ${is} ${gap("b->")}; });`,
    draw: "for (auto m : transparent_objects) m->draw();",
  }),
  "plain structs and a shared mesh": (is) => ({
    types: "struct Slab { glm::vec3 p; glm::vec4 kd; };",
    fields: "std::vector<Slab> slabs; Mesh cube;",
    start: "slabs.push_back({glm::vec3(0), glm::vec4(1)});",
    split: "std::vector<Slab> later; for (auto& s : slabs) if (s.kd.a < 1) later.push_back(s); else cube.draw();",
    sort: sortBy(`return glm::length(a.p - camera.Position) ${is} glm::length(b.p - camera.Position);`),
    draw: "for (auto& s : later) cube.draw();",
  }),
  "two instances of one layer class": (is) => ({
    types: "struct Layer { std::vector<Model> all; void draw() { for (auto& m : all) m.draw(); } };",
    fields: "Layer rocks, ice;",
    start: "rocks.all.push_back(Model()); ice.all.push_back(Model());",
    split: "rocks.draw(); auto& later = ice.all;",
    sort: sortBy(`return ${gap("a.")} ${is} ${gap("b.")};`),
    draw: "ice.draw();",
  }),
  "a scene graph": (is) => ({
    model: `${usual.model} std::vector<Model*> children; void walk(std::vector<Model*>& out) { if (transparent) out.push_back(this); else draw(); for (auto c : children) c->walk(out); }`,
    fields: "Model* root;",
    start: "root->children.push_back(new Model());",
    split: "std::vector<Model*> later; root->walk(later);",
    sort: sortBy(`return ${gap("a->")} ${is} ${gap("b->")};`),
  }),
  "entities that wrap a model": (is) => ({
    types: "struct Entity { std::shared_ptr<Model> model; glm::vec3 position; };",
    fields: "std::vector<Entity> entities;",
    start: "entities.push_back(Entity{load(), glm::vec3(0)});",
    split:
      "std::vector<Entity*> later; for (auto& e : entities) { if (!e.model) continue; if (e.model->transparent) later.push_back(&e); else e.model->draw(); }",
    sort: sortBy(`return glm::length(a->position - camera.Position) ${is} glm::length(b->position - camera.Position);`),
    draw: "for (auto e : later) e->model->draw();",
  }),
};

describe.each(Object.entries(orders))("sorting with %s", (_name, written) => {
  test("far to near is right", async () => expect(await verdicts(application(written(">")))).toEqual([]));
  test("near to far loses sort", async () => expect(await verdicts(application(written("<")))).toEqual(["sort"]));
});

const splitBy = (test) =>
  `std::vector<Model*> later; for (auto& [name, m] : scene) { if (${test}) later.push_back(&m); else m.draw(); }`;

test.each([
  ["an alpha", { model: "float alpha;", split: splitBy("m.alpha < 1.0f") }, []],
  ["a mesh's material", { model: "", split: splitBy("m.meshes[0].material.diffuse.a != 1") }, []],
  ["a name", { model: "", split: splitBy(`name.find("glass") != std::string::npos`) }, []],
  ["an enumerator", { model: "Kind kind;", split: splitBy("m.kind == Kind::Transparent") }, []],
  ["a flag under any name", { model: "bool xyz;", split: splitBy("m.xyz") }, []],
  [
    "a method that asks each mesh",
    {
      model: "bool odd() { for (auto& m : meshes) if (m.alpha < 1) return true; return false; }",
      split: splitBy("m.odd()"),
    },
    [],
  ],
  [
    "hidden objects skipped",
    { model: `${usual.model} bool visible;`, split: usual.split.replace("{ if", "{ if (!m.visible) continue; if") },
    [],
  ],
  [
    "a pass only if there is something in it",
    { enter: `if (!later.empty()) { ${usual.enter}`, leave: `${usual.leave} }` },
    [],
  ],
  [
    "a member list that is cleared",
    {
      fields: `${usual.fields} std::vector<Model*> later;`,
      split: usual.split.replace("std::vector<Model*> later;", "later.clear();"),
    },
    [],
  ],
  [
    "a guard object",
    {
      types: `struct Pass { Pass() { ${usual.enter} } ~Pass() { ${usual.leave} } };`,
      enter: "{ Pass pass;",
      leave: "}",
    },
    [],
  ],
  [
    "saved state",
    {
      enter: `GLboolean was = glIsEnabled(GL_CULL_FACE); ${usual.enter}`,
      leave: "glDisable(GL_BLEND); glDepthMask(1); if (was) glEnable(GL_CULL_FACE);",
    },
    [],
  ],
  [
    "a helper with a flag",
    {
      types:
        "void mode(bool on) { if (on) glEnable(GL_BLEND); else glDisable(GL_BLEND); glDepthMask(on ? GL_FALSE : GL_TRUE); on ? glDisable(GL_CULL_FACE) : glEnable(GL_CULL_FACE); }",
      enter: "mode(true);",
      leave: "mode(false);",
    },
    [],
  ],
  [
    "a skybox and an overlay",
    {
      fields: `${usual.fields} Model skybox, hud;`,
      split: `glDepthMask(GL_FALSE); skybox.draw(); glDepthMask(GL_TRUE); ${usual.split}`,
      after: "if (showHud) { glDisable(GL_DEPTH_TEST); hud.draw(); glEnable(GL_DEPTH_TEST); }",
    },
    [],
  ],
  [
    "a menu that comes first",
    {
      types: "enum class Mode { Menu, Play }; Mode mode = Mode::Menu; void key() { mode = Mode::Play; }",
      fields: `${usual.fields} Model title;`,
      split: `if (mode == Mode::Menu) { title.draw(); glfwSwapBuffers(window); continue; } ${usual.split}`,
    },
    [],
  ],
  [
    "a debugging switch that starts off",
    { types: "bool xray = false; void key() { xray = !xray; }", split: `if (xray) glEnable(GL_BLEND); ${usual.split}` },
    [],
  ],
  [
    "a shadow pass",
    {
      split: `glBindFramebuffer(GL_FRAMEBUFFER, shadows); for (auto& p : scene) p.second.draw(); glBindFramebuffer(GL_FRAMEBUFFER, 0); ${usual.split}`,
    },
    [],
  ],
  [
    "one object with a state of its own",
    {
      split: usual.split.replace(
        "m.draw();",
        `{ if (name == "dome" || name == "sea") { glDepthMask(GL_FALSE); m.draw(); glDepthMask(GL_TRUE); } else m.draw(); }`,
      ),
    },
    [],
  ],
  [
    "objects removed when they collide",
    {
      fields: `${usual.fields} std::vector<Model> shots;`,
      start: `${usual.start} shots.push_back(Model());`,
      after:
        "for (auto& s : shots) for (auto it = scene.begin(); it != scene.end();) { if (glm::distance(s.origin, it->second.origin) < 1) it = scene.erase(it); else ++it; }",
    },
    [],
  ],
  [
    "a pass behind a callback that is not followed",
    { types: `void glass() { ${usual.enter} }`, enter: "engine.schedule(glass);", leave: "" },
    ["blend?", "depth-mask?", "culling?"],
  ],
  [
    "no split at all, with blending always on",
    {
      model: "",
      fields: "Model a, b;",
      start: "glEnable(GL_BLEND);",
      split: "a.draw(); b.draw();",
      sort: "",
      enter: "",
      draw: "",
      leave: "",
    },
    ["opaque-first", "sort", "blend", "depth-mask", "culling"],
  ],
  [
    "a sort of things that cannot be recognised",
    {
      split: "terrain.draw(); for (auto& p : scene) p.second.draw(); auto later = engine.batches();",
      draw: "for (auto b : later) glDrawArrays(GL_TRIANGLES, 0, b->count);",
    },
    ["sort?"],
  ],
  [
    "passes behind a virtual method",
    {
      types: `struct Step { virtual void go() = 0; }; struct On : Step { void go() { glEnable(GL_BLEND); } }; struct Rest : Step { void go() { glDepthMask(GL_FALSE); glDisable(GL_CULL_FACE); } };`,
      before: "std::vector<Step*> steps; steps.push_back(new On()); steps.push_back(new Rest());",
      enter: "for (auto step : steps) step->go();",
    },
    [],
  ],
  [
    "static helpers that call each other",
    {
      types: "struct Gl { static void set(GLenum what) { glEnable(what); } static void blend() { set(GL_BLEND); } };",
      enter: usual.enter.replace("glEnable(GL_BLEND)", "Gl::blend()"),
    },
    [],
  ],
  ["a map that is filled only by indexing", { start: `scene["crate"].load("crate.obj");` }, []],
  ["no sort", { sort: "" }, ["sort"]],
  ["a sort in a comment and under #if 0", { sort: `/* ${usual.sort} */\n#if 0\n${usual.sort}\n#endif` }, ["sort"]],
  ["a sort of a copy", { sort: `auto other = later; ${usual.sort.replaceAll("later", "other")}` }, ["sort"]],
  ["a sort after the draws", { sort: "", after: usual.sort }, ["sort"]],
  ["a sort by z", { sort: sortBy("return a->origin.z < b->origin.z;") }, ["sort"]],
  [
    "a camera position from before the loop",
    { before: "glm::vec3 from = camera.Position;", sort: usual.sort.replaceAll("camera.Position", "from") },
    ["sort"],
  ],
  [
    "a sort at start-up only",
    {
      fields: `${usual.fields} std::vector<Model*> later;`,
      before: `for (auto& p : scene) if (p.second.transparent) later.push_back(&p.second); ${usual.sort}`,
      split: "for (auto& p : scene) if (!p.second.transparent) p.second.draw();",
      sort: "",
    },
    ["sort"],
  ],
  [
    "a list that is never emptied",
    { before: "std::vector<Model*> later;", split: usual.split.replace("std::vector<Model*> later;", "") },
    ["sort"],
  ],
  [
    "transparent objects drawn in both passes",
    { split: usual.split.replace("if (!m.transparent) m.draw(); else", "m.draw(); if (m.transparent)") },
    ["opaque-first", "sort", "blend", "depth-mask", "culling"],
  ],
  ["the ground drawn last", { fields: `${usual.fields} Model ground;`, after: "ground.draw();" }, ["opaque-first"]],
  [
    "the passes swapped",
    { split: usual.split.replace("!m.", "m.") },
    ["opaque-first", "sort", "blend", "depth-mask", "culling"],
  ],
  ["blending left on", { leave: "glDepthMask(GL_TRUE); glEnable(GL_CULL_FACE);" }, ["restore"]],
  ["depth writing left off", { leave: "glDisable(GL_BLEND); glEnable(GL_CULL_FACE);" }, ["restore"]],
  ["other factors", { enter: `${usual.enter} glBlendFunc(GL_SRC_ALPHA, GL_ONE);` }, ["blend"]],
  [
    "a draw method that turns culling back on",
    {
      model: `${usual.model} void show() { glEnable(GL_CULL_FACE); draw(); }`,
      draw: "for (auto* m : later) m->show();",
    },
    ["culling"],
  ],
  ["a face that GL refuses", { enter: "glEnable(GL_BLEND); glDepthMask(GL_FALSE); glCullFace(GL_NONE);" }, ["culling"]],
  ["a factor that GL refuses", { enter: `${usual.enter} glBlendFunc(GL_SRC_ALPHA, GL_BLEND);` }, []],
  [
    "a depth test that always passes",
    { enter: `${usual.enter} glDepthFunc(GL_ALWAYS);`, after: "glDepthFunc(GL_LESS);" },
    ["depth-mask"],
  ],
  [
    "places that are not sorted",
    { ...atPlaces, sort: "", draw: 'for (auto& place : windows) scene["pane"].draw();' },
    ["sort"],
  ],
  [
    "state in macros",
    {
      types: `#define CHECKED(call) do { call; report(#call); } while (0)
        #define ENTER CHECKED(glEnable(GL_BLEND)); \\
          CHECKED(glDepthMask(GL_FALSE)); glDisable(GL_CULL_FACE)`,
      enter: "ENTER;",
    },
    [],
  ],
  [
    "guards for one capability each",
    {
      types: `struct Cap { GLenum what; Cap(GLenum what, bool on) : what(what) { if (on) glEnable(what); else glDisable(what); } };`,
      enter: "Cap blend(GL_BLEND, true); Cap cull(GL_CULL_FACE, false); glDepthMask(GL_FALSE);",
    },
    [],
  ],
  [
    "a guard object without a name",
    { types: `struct Pass { Pass() { ${usual.enter} } ~Pass() { ${usual.leave} } };`, enter: "Pass();", leave: "" },
    ["blend", "depth-mask", "culling"],
  ],
  [
    "the depth mask taken for a capability",
    {
      enter:
        "glEnable(GL_BLEND); GLenum off[] = { GL_CULL_FACE, GL_DEPTH_WRITEMASK }; for (GLenum c : off) glDisable(c);",
    },
    ["depth-mask"],
  ],
  [
    "a pane that is animated before a named model is drawn in a loop",
    {
      fields: `${usual.fields} std::vector<Model> glass; Model wall;`,
      start: `${usual.start} glass.push_back(Model("pane.obj"));`,
      split: `glass[0].gap = 1; for (int x = 0; x < 2; x++) wall.draw(); std::vector<Model*> later; for (auto& m : glass) later.push_back(&m);`,
    },
    [],
  ],
  [
    "glm's length method, which counts components",
    { sort: sortBy("return (a->origin - camera.Position).length() > (b->origin - camera.Position).length();") },
    ["sort"],
  ],
  [
    "two lists sorted apart",
    {
      fields: `${usual.fields} std::vector<Model> glass;`,
      start: `${usual.start} glass.push_back(Model("pane.obj"));`,
      draw: `${usual.draw} later.clear(); for (auto& m : glass) later.push_back(&m); ${usual.sort} ${usual.draw}`,
    },
    ["sort?"],
  ],
  ["a sort by a library", { sort: "boost::sort::spreadsort(later.begin(), later.end());" }, ["sort?"]],
  [
    "culling that depends on a setting",
    { enter: `glEnable(GL_BLEND); glDepthMask(GL_FALSE); if (config.get("twoSided")) glDisable(GL_CULL_FACE);` },
    ["culling?"],
  ],
])("%s", async (_name, changes, expected) => {
  expect(await verdicts(application(changes))).toEqual(expected);
});

test("a colour may be kept in an array", async () => {
  const [{ frames, uniforms }] = await readLoop(
    application({
      types: "const float mist[4] = { 0.5f, 0.25f, 1, 1 };",
      before: `glClearColor(mist[0], mist[1], mist[2], mist[3]); shader.setUniform("fogColour", glm::make_vec3(mist));`,
    }),
    scene,
  );
  expect([frames[0].steps[0].colour, uniforms.get("fogColour")]).toEqual(Array(2).fill([0.5, 0.25, 1, 1]));
});

test("a division of whole numbers drops its fraction", async () => {
  const [{ frames }] = await readLoop(
    application({
      fields: `${usual.fields} int blue = 200;`,
      before: "glClearColor(51 / 255, 51 / 255.0f, blue / 255, 1);",
    }),
    scene,
  );
  expect(frames[0].steps[0].colour).toEqual([0, 0.2, 0, 1]);
});

test("without main, the start-up method and the loop are found", async () => {
  expect(await verdicts(application({}).slice(0, 3))).toEqual([]);
});

test("of one copy for each week, the furthest is read", async () => {
  const inFolder = (folder, changes) =>
    application(changes).map(({ path, text }) => textFile(`${folder}/${path}`, text));
  expect(await verdicts([...inFolder("week1", { sort: "", enter: "", leave: "" }), ...inFolder("week2", {})])).toEqual(
    [],
  );
});

test("an application whose loop cannot be found goes to review", async () => {
  const files = [textFile("main.cpp", "int main() { glfwCreateWindow(); engine::run(); }")];
  expect(await verdicts(files)).toEqual(Object.keys(checks).map((id) => `${id}?`));
});
