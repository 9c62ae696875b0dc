#pragma once
#include "Shader.hpp"

class Prop {
 public:
  Prop(const char* file, glm::vec3 where, float alpha);

  bool isTransparent() const { return tint.a < 1.0f; }

  void draw(Shader& shader) const {
    shader.setUniform("uModel", placement);
    shader.setUniform("uTint", tint);
    glBindVertexArray(vao);
    glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_INT, nullptr);
  }

  glm::mat4 placement;

 private:
  glm::vec4 tint;
  GLuint vao, count;
};
