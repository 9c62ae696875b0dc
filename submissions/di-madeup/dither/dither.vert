#version 330 core

layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;

out float light;

uniform mat4 modelViewProjectionMatrix;
uniform mat3 normalMatrix;

void main() {
  light = normalize(normalMatrix * normal).z;
  gl_Position = modelViewProjectionMatrix * vec4(vertex, 1.0);
}
