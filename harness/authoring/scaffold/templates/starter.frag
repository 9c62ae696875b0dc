#version 330 core

in vec4 {{input}};
out vec4 fragColor;
{{uniforms}}
void main() {
  fragColor = {{input}};
}
