#version 460 core

in vec4 color;
in vec3 eyePosition;
uniform vec4 fog_color = vec4(0.0, 0.0, 0.0, 1.0);
const float start = 6.0, end = 30.0;
out vec4 result;

void main() {
  float clear = clamp((end + eyePosition.z) / (end - start), 0.0, 1.0);
  result = vec4(clear * color.rgb + (1.0 - clear) * fog_color.rgb, color.a);
}
