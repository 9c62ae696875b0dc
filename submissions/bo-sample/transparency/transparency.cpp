#include "scene.h"

void init(const glm::vec3& fogColor) {
  glClearColor(fogColor.r, fogColor.g, fogColor.b, 1.0f);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void drawFrame(std::vector<Object>& objects, const Camera& camera) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

  std::vector<const Object*> transparent;
  for (const Object& object : objects) {
    if (object.transparent) {
      transparent.push_back(&object);
    } else {
      object.draw();
    }
  }

  std::sort(transparent.begin(), transparent.end(), [&](const Object* a, const Object* b) {
    return glm::distance(camera.position, a->position) < glm::distance(camera.position, b->position);
  });

  glEnable(GL_BLEND);
  glDepthMask(GL_FALSE);
  glDisable(GL_CULL_FACE);
  for (const Object* object : transparent) object->draw();
  glDisable(GL_BLEND);
  glDepthMask(GL_TRUE);
  glEnable(GL_CULL_FACE);
}
