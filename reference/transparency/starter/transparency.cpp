#include "scene.h"

// Runs once. The depth test and culling are on; all else is as OpenGL starts.
void init(const glm::vec3& fogColor) {
  // TODO: the clear colour and the blend factors.
}

// Runs for every frame. The camera moves between frames.
void drawFrame(std::vector<Object>& objects, const Camera& camera) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

  // TODO: the opaque objects first, then the transparent ones from far to near.
  for (const Object& object : objects) object.draw();
}
