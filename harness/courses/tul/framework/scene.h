// The starter's scene.h, on the grader's stand-ins for OpenGL and glm.
#pragma once
#include "glm.hpp"
#include "quick-algorithms.h"

struct Object {
  glm::vec3 position;
  bool transparent;

  void draw() const;
};

struct Camera {
  glm::vec3 position;
};

void init(const glm::vec3& fogColor);
void drawFrame(std::vector<Object>& objects, const Camera& camera);

namespace fragmark {
// Never called: it has the precompiled header instantiate what most hand-ins use.
template <class Item>
void useVector(Item item) {
  std::vector<Item> items;
  items.reserve(1);
  items.push_back(item);
  items.push_back(std::move(item));
  items.emplace_back(item);
  for (auto& each : items) each = items[items.end() - items.begin()];
  items.clear();
}

inline void useCommonTemplates(Object object, glm::vec3 point) {
  useVector(object);
  useVector(&object);
  useVector<const Object*>(&object);
  useVector(std::pair<float, Object*>());
  useVector(std::pair<float, const Object*>());
  point.x = glm::distance(point, point) + glm::length(point - point) + glm::dot(point, point);
}
}
