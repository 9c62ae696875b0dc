#version 460 core

in vec4 color;
in vec3 eyePosition;

uniform vec4 fog_color;
uniform float near;
uniform float far;

out vec4 fragColor;

void main() {
  // TODO: move the colour toward fog_color as the depth grows.
  fragColor = color;
}
