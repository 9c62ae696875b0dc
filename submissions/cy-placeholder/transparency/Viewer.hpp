#pragma once
#include <GLFW/glfw3.h>

#include "Camera.hpp"
#include "Prop.hpp"

class Viewer {
 public:
  bool open();
  void run();

 private:
  void drawProps();

  GLFWwindow* window = nullptr;
  Camera camera;
  Shader shader;
  glm::vec3 haze{0.6f, 0.7f, 0.8f};
  std::unordered_map<std::string, std::unique_ptr<Prop>> props;
};
