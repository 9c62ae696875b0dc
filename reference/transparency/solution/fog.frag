#version 460 core

in vec4 color;
in vec3 eyePosition;

uniform vec4 fog_color;

uniform float density = 0.04;

out vec4 fragColor;

void main() {
  float thickness = density * length(eyePosition);
  float visibility = exp(-thickness * thickness);
  fragColor = vec4(mix(fog_color.rgb, color.rgb, visibility), color.a);
}
