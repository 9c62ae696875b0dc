#version 410 core

layout(location = 0) in vec3 aPos;
layout(location = 1) in vec3 aNormal;
uniform mat4 uModel, uView, uProjection;
out Surface { vec3 world; vec3 normal; } surface;

void main() {
  surface.world = (uModel * vec4(aPos, 1)).xyz;
  surface.normal = mat3(uModel) * aNormal;
  gl_Position = uProjection * uView * vec4(surface.world, 1);
}
