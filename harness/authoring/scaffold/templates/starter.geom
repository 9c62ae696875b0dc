#version 330 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 36) out;

in vec4 vertexColour[];
out vec4 geometryColour;
{{uniforms}}
void main() {
  for (int i = 0; i < 3; i++) {
    geometryColour = vertexColour[i];
    gl_Position = gl_in[i].gl_Position;
    EmitVertex();
  }
  EndPrimitive();
}
