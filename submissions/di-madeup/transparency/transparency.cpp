#include "scene.h"

static float squared(glm::vec3 v) { return glm::dot(v, v); }

void init(const glm::vec3& fog) { }

void drawFrame(std::vector<Object>& all, const Camera& eye) {
  glDepthMask(GL_TRUE);
  glDisable(GL_BLEND);
  glEnable(GL_CULL_FACE);
  glClear(GL_COLOR_BUFFER_BIT);
  glClear(GL_DEPTH_BUFFER_BIT);

  auto glass = std::partition(all.begin(), all.end(), [](Object& o) { return !o.transparent; });
  std::sort(glass, all.end(), [&](Object& a, Object& b) {
    return squared(b.position - eye.position) < squared(a.position - eye.position);
  });
  for (auto it = all.begin(); it != all.end(); ++it) {
    if (it == glass) {
      glEnable(GL_BLEND);
      glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ZERO);
      glDepthMask(false);
    }
    it->draw();
  }
}
