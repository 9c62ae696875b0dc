#include "Viewer.hpp"

bool Viewer::open() {
  glfwInit();
  window = glfwCreateWindow(800, 600, "Greenhouse", nullptr, nullptr);
  if (!window) return false;
  glfwMakeContextCurrent(window);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  shader = Shader("shaders/lit.vert", "shaders/lit.frag");
  props["bench"] = std::make_unique<Prop>("bench.obj", glm::vec3(0, 0, -3), 1.0f);
  props["roof"] = std::make_unique<Prop>("roof.obj", glm::vec3(0, 3, -3), 0.4f);
  return true;
}

void Viewer::drawProps() {
  std::vector<Prop*> later;
  for (auto& [name, prop] : props) {
    if (prop->isTransparent()) later.push_back(prop.get());
    else prop->draw(shader);
  }

  // Farthest first.
  auto away = [&](const Prop* prop) { return glm::distance(camera.getPosition(), glm::vec3(prop->placement[3])); };
  std::sort(later.begin(), later.end(), [&](Prop* a, Prop* b) { return away(a) > away(b); });

  glEnable(GL_BLEND);
  glDepthMask(GL_FALSE);
  glDisable(GL_CULL_FACE);
  for (Prop* prop : later) prop->draw(shader);
  glDisable(GL_BLEND);
  glDepthMask(GL_TRUE);
}

void Viewer::run() {
  while (!glfwWindowShouldClose(window)) {
    camera.follow(window);
    glClearColor(haze.r, haze.g, haze.b, 1.0f);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    shader.setUniform("uView", camera.getViewMatrix());
    shader.setUniform("uFogColour", haze);
    shader.setUniform("uFogDensity", 0.03f);
    drawProps();
    glfwSwapBuffers(window);
    glfwPollEvents();
  }
}
