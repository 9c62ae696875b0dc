#include "scene.h"

static std::vector<Object> objects;
static std::vector<glm::vec3> positions;

// Students copy and reorder objects, so an object is known by where it stands.
void Object::draw() const {
  auto found = std::find(positions.begin(), positions.end(), position);
  if (found == positions.end()) fragmark::fail("The C++ draws an object that it has moved or made up");
  fragmark::drawObject(found - positions.begin());
}

FRAGMARK_ENTRY(addObject) void addObject(float x, float y, float z, int transparent) {
  positions.push_back({x, y, z});
  objects.push_back({positions.back(), transparent != 0});
}

FRAGMARK_ENTRY(start) void start(float red, float green, float blue) {
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  static const glm::vec3 fogColor(red, green, blue);
  init(fogColor);
}

FRAGMARK_ENTRY(frame) void frame(float x, float y, float z) {
  static Camera camera;
  camera.position = {x, y, z};
  drawFrame(objects, camera);
}
