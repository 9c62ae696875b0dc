#version 460 core
in vec3 vertex;
in vec3 normal;
uniform mat4 projectionMatrix, modelViewMatrix;
out Corner { vec3 place; vec3 up; } corner;

void main() {
  corner.place = vertex;
  corner.up = normal;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(vertex, 1);
}
