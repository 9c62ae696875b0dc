#version 460 core

in vec4 color;
uniform vec4 fog_color = vec4(0.0, 0.0, 0.0, 1.0);
out vec4 result;

void main() {
  result = mix(fog_color, color, exp(-0.06 / gl_FragCoord.w));
  result.a = color.a;
}
