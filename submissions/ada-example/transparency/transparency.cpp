#include <map>
#include "scene.h"
using namespace std;

glm::vec3 sky;

void init(const glm::vec3& fogColor) {
  sky = fogColor;
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void seeThrough(bool on) {
  (on ? glEnable : glDisable)(GL_BLEND);
  (on ? glDisable : glEnable)(GL_CULL_FACE);
  glDepthMask(!on);
}

void drawFrame(vector<Object>& objects, const Camera& camera) {
  glClearColor(sky[0], sky[1], sky[2], 1);
  glClear(GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT);
  multimap<float, Object> byDistance;
  for (size_t i = 0; i < objects.size(); i++) {
    if (objects[i].transparent) byDistance.insert({glm::length(camera.position - objects[i].position), objects[i]});
    else objects[i].draw();
  }
  seeThrough(true);
  for (auto it = byDistance.rbegin(); it != byDistance.rend(); ++it) it->second.draw();
  seeThrough(false);
}
