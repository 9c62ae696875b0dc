#version 330 core
in vec3 vertex;
in vec3 normal;
out vec3 N;
uniform mat4 projectionMatrix, modelViewMatrix;

void main()
{
    N = (modelViewMatrix * vec4(normal, 0)).xyz;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(vertex, 1);
}
