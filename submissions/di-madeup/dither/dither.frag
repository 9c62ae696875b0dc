#version 330 core

in float light;
out vec4 fragColor;

uniform int mode = 1;

float offsetAt(ivec2 pixel) {
  bool oddX = pixel.x % 2 == 1;
  bool oddY = pixel.y % 2 == 1;
  if (oddX) return oddY ? -0.25 : 0.0;
  return oddY ? 0.25 : -0.5;
}

void main() {
  float level = lihgt;
  if (mode == 2) level += offsetAt(ivec2(gl_FragCoord.xy));
  fragColor = vec4(vec3(level < 0.5 ? 0.0 : 1.0), 1.0);
}
