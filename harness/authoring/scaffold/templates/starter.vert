#version 330 core

layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 color;
layout(location = 3) in vec2 texCoord;

out vec4 vertexColour;

uniform mat4 modelViewProjectionMatrix;
uniform mat3 normalMatrix;
{{uniforms}}
void main() {
  vertexColour = vec4(color * normalize(normalMatrix * normal).z, 1.0);
  gl_Position = modelViewProjectionMatrix * vec4(vertex, 1.0);
}
