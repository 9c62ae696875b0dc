#version 460 core

in vec4 color;
uniform vec4 fog_color = vec4(0.0, 0.0, 0.0, 1.0);
uniform float near = 0.1f;
uniform float far = 20.0f;
out vec4 result;

float sigmoid(float stored, float k = 0.4f, float middle = 12.0f) {
  float z = near * far / (far - stored * (far - near));
  return 1 / (1 + exp(k * (middle - z)));
}

void main() {
  result = mix(color, fog_color, sigmoid(gl_FragCoord.z));
}
