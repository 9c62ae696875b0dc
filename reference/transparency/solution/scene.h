// Given: do not change it. The grader compiles your code against its own copy.
#pragma once
#include <GL/glew.h>

#include <algorithm>
#include <glm/glm.hpp>
#include <vector>

struct Object {
  glm::vec3 position;
  bool transparent;

  // Draws the object under the GL state of the moment.
  void draw() const;
};

struct Camera {
  glm::vec3 position;
};

// You write these two, in transparency.cpp.
void init(const glm::vec3& fogColor);
void drawFrame(std::vector<Object>& objects, const Camera& camera);
