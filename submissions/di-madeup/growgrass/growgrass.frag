#version 330 core

in vec4 gfrontColor;
out vec4 fragColor;

void main() {
  fragColor = gfrontColor;
}
